integer Inner(bits(8) x)
    return UInt(x<9:0>);

integer Outer()
    return Inner(Zeros(8));

x = Outer();
