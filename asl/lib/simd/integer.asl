// Helpers of the integer vector instructions.

enumeration CompareOp {CompareOp_GT, CompareOp_GE, CompareOp_EQ, CompareOp_LE, CompareOp_LT};
enumeration ImmediateOp {ImmediateOp_MOVI, ImmediateOp_MVNI, ImmediateOp_ORR, ImmediateOp_BIC};
enumeration VBitOp {VBitOp_VBIF, VBitOp_VBIT, VBitOp_VBSL, VBitOp_VEOR};

// The 64-bit pattern of MOVI, FMOV and their kin.
bits(64) AdvSIMDExpandImm(bit op, bits(4) cmode, bits(8) imm8)
    constant integer byte = UInt(imm8);
    case cmode : op of
        when '0xxx x' return Replicate((byte << (8 * UInt(cmode<2:1>)))<31:0>, 2);
        when '10xx x' return Replicate((byte << (8 * UInt(cmode<1>)))<15:0>, 4);
        when '110x x' return Replicate((((byte + 1) << (8 + 8 * UInt(cmode<0>))) - 1)<31:0>, 2);
        when '1110 0' return Replicate(imm8, 8);
        when '1110 1'
            bits(64) bytes;
            for i = 0 to 7
                Elem[bytes, i, 8] = Replicate(imm8<i>, 8);
            return bytes;
        when '1111 0' return Replicate(VFPExpandImm(imm8, 32), 2);
        when '1111 1' return VFPExpandImm(imm8, 64);

// Multiplication without carries.
bits(M+N) PolynomialMult(bits(M) a, bits(N) b)
    bits(M+N) product = Zeros(M + N);
    for i = 0 to M - 1
        if a<i> == '1' then product<i +: N> = product<i +: N> EOR b;
    return product;

// Adds to a 2x2 matrix of words the product of a 2x8 matrix of bytes and the transpose of another.
bits(N) MatMulAdd(bits(N) addend, bits(N) a, bits(N) b, boolean a_unsigned, boolean b_unsigned)
    assert N == 128;
    bits(N) sums;
    for cell = 0 to 3
        constant bits(64) row = Elem[a, cell DIV 2, 64];
        constant bits(64) column = Elem[b, cell MOD 2, 64];
        integer dot = 0;
        for k = 0 to 7
            dot = dot + Int(Elem[row, k, 8], a_unsigned) * Int(Elem[column, k, 8], b_unsigned);
        Elem[sums, cell, 32] = Elem[addend, cell, 32] + dot;
    return sums;
