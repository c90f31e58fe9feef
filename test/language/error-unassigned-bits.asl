bits(8) result;
result<3:0> = '1111';
low = UInt(result<3:0>);
all = UInt(result);
