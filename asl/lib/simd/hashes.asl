// The round functions of SHA-1 and SHA-256 (FIPS 180-4), and SM4's substitution.

bits(N) SHAchoose(bits(N) x, bits(N) y, bits(N) z)
    return (x AND y) OR (NOT x AND z);

bits(N) SHAmajority(bits(N) x, bits(N) y, bits(N) z)
    return (x AND y) OR (x AND z) OR (y AND z);

bits(N) SHAparity(bits(N) x, bits(N) y, bits(N) z)
    return x EOR y EOR z;

bits(32) SHAhashSIGMA0(bits(32) x)
    return SHAparity(ROR(x, 2), ROR(x, 13), ROR(x, 22));

bits(32) SHAhashSIGMA1(bits(32) x)
    return SHAparity(ROR(x, 6), ROR(x, 11), ROR(x, 25));

// Four rounds on the working variables, with a and e in the lowest words. Gives the new a to d, or e to h.
bits(128) SHA256hash(bits(128) abcd_in, bits(128) efgh_in, bits(128) schedule, boolean first_half)
    bits(128) abcd = abcd_in;
    bits(128) efgh = efgh_in;
    for round = 0 to 3
        constant bits(32) t1 = efgh<127:96> + SHAhashSIGMA1(efgh<31:0>) + Elem[schedule, round, 32] +
                               SHAchoose(efgh<31:0>, efgh<63:32>, efgh<95:64>);
        constant bits(32) t2 = SHAhashSIGMA0(abcd<31:0>) + SHAmajority(abcd<31:0>, abcd<63:32>, abcd<95:64>);
        efgh = efgh<95:0> : (abcd<127:96> + t1);
        abcd = abcd<95:0> : (t1 + t2);
    return if first_half then abcd else efgh;

bits(8) Sbox(bits(8) x)
    return Elem[_SM4Box, UInt(x), 8];
