// Flags and conditions.

(bits(N), bits(4)) AddWithCarry(bits(N) x, bits(N) y, bit carry_in)
    constant bits(N+1) wide = ('0' : x) + ('0' : y) + UInt(carry_in);
    constant bits(N) sum = wide<0 +: N>;
    // Overflow: the sum's sign is that of neither operand.
    constant bit overflow = (sum<N-1> EOR x<N-1>) AND (sum<N-1> EOR y<N-1>);
    return (sum, sum<N-1> : IsZeroBit(sum) : wide<N> : overflow);

boolean ConditionHolds(bits(4) cond)
    constant ProcState flags = PSTATE;
    case cond of
        when '0000' return flags.Z == '1';                          // EQ
        when '0001' return flags.Z == '0';                          // NE
        when '0010' return flags.C == '1';                          // CS
        when '0011' return flags.C == '0';                          // CC
        when '0100' return flags.N == '1';                          // MI
        when '0101' return flags.N == '0';                          // PL
        when '0110' return flags.V == '1';                          // VS
        when '0111' return flags.V == '0';                          // VC
        when '1000' return flags.<C,Z> == '10';                     // HI
        when '1001' return flags.<C,Z> != '10';                     // LS
        when '1010' return flags.N == flags.V;                      // GE
        when '1011' return flags.N != flags.V;                      // LT
        when '1100' return flags.N == flags.V && flags.Z == '0';    // GT
        when '1101' return flags.N != flags.V || flags.Z == '1';    // LE
        when '111x' return TRUE;                                    // AL, NV

// The remainder of `data` divided by the polynomial x^32 + poly, for CRC.
bits(32) Poly32Mod2(bits(N) data, bits(32) poly)
    bits(32) remainder = data<N-32 +: 32>;
    for position = N - 33 downto 0
        constant bits(33) shifted = remainder : data<position>;
        remainder = if shifted<32> == '1' then shifted<31:0> EOR poly else shifted<31:0>;
    return remainder;

enumeration LogicalOp {LogicalOp_AND, LogicalOp_EOR, LogicalOp_ORR};
enumeration MoveWideOp {MoveWideOp_N, MoveWideOp_Z, MoveWideOp_K};
enumeration CountOp {CountOp_CLZ, CountOp_CLS, CountOp_CNT};
