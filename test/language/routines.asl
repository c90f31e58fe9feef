(integer, bit) Split(bits(N) x)
    return (UInt(x<N-1:1>), x<0>);

integer Twice(integer x)
    return 2 * x;

bits(2*N) Twice(bits(N) x)
    return x : x;

bit Top[bits(N) x]
    return x<N-1>;

Top[bits(N) &x] = bit value
    x<N-1> = value;

integer Answer
    return 42;

Swap(integer &a, integer &b)
    (a, b) = (b, a);

(rest, -) = Split('1101');
overloads = (Twice(4), Twice('01'));
bits(4) x = '0000';
(rest, Top[x]) = Split('011');
plain_getter = Answer + Answer[];
integer p = 1, q = 2;
Swap(p, q);
