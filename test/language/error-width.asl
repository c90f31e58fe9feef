integer n = 16;
bits(32) wide;
wide = Zeros(n);
