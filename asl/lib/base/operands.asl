// Shifted registers, extended registers and bit-mask immediates.

enumeration ShiftType {ShiftType_LSL, ShiftType_LSR, ShiftType_ASR, ShiftType_ROR};

ShiftType DecodeShift(bits(2) op)
    if op<1> == '0' then return if op<0> == '0' then ShiftType_LSL else ShiftType_LSR;
    return if op<0> == '0' then ShiftType_ASR else ShiftType_ROR;

bits(N) ShiftReg(integer n, ShiftType kind, integer amount, integer N)
    case kind of
        when ShiftType_LSL return LSL(X[n, N], amount);
        when ShiftType_LSR return LSR(X[n, N], amount);
        when ShiftType_ASR return ASR(X[n, N], amount);
        when ShiftType_ROR return ROR(X[n, N], amount);

bits(N) ShiftReg(integer n, ShiftType kind, integer amount)
    return ShiftReg(n, kind, amount, N);

enumeration ExtendType {
    ExtendType_UXTB, ExtendType_UXTH, ExtendType_UXTW, ExtendType_UXTX,
    ExtendType_SXTB, ExtendType_SXTH, ExtendType_SXTW, ExtendType_SXTX
};

ExtendType DecodeRegExtend(bits(3) op)
    constant boolean signed = op<2> == '1';
    case op<1:0> of
        when '00' return if signed then ExtendType_SXTB else ExtendType_UXTB;
        when '01' return if signed then ExtendType_SXTH else ExtendType_UXTH;
        when '10' return if signed then ExtendType_SXTW else ExtendType_UXTW;
        when '11' return if signed then ExtendType_SXTX else ExtendType_UXTX;

bits(N) ExtendReg(integer n, ExtendType kind, integer shift, integer N)
    constant integer width = if kind IN {ExtendType_UXTB, ExtendType_SXTB} then 8
                             elsif kind IN {ExtendType_UXTH, ExtendType_SXTH} then 16
                             elsif kind IN {ExtendType_UXTW, ExtendType_SXTW} then 32
                             else 64;
    constant boolean unsigned = kind IN {ExtendType_UXTB, ExtendType_UXTH, ExtendType_UXTW, ExtendType_UXTX};
    return (Int(X[n, Min(width, N)], unsigned) << shift)<0 +: N>;

bits(N) ExtendReg(integer n, ExtendType kind, integer shift)
    return ExtendReg(n, kind, shift, N);

// The leading one of immN:NOT(imms) gives the size of a pattern that fills M bits. The first mask is a run of
// imms + 1 ones rotated right by immr; the second, for bit-field moves, covers the pattern up to where that run ends.
(bits(M), bits(M)) DecodeBitMasks(bit immN, bits(6) imms, bits(6) immr, boolean immediate, integer M)
    constant integer size = FloorPow2(UInt(immN : NOT imms));
    if size < 2 then UNDEFINED;
    constant integer run = UInt(imms) MOD size + 1;
    if immediate && run == size then UNDEFINED;
    constant integer reach = (UInt(imms) - UInt(immr)) MOD size + 1;
    return (Replicate(ROR((2^run - 1)<0 +: size>, UInt(immr)), M DIV size),
            Replicate((2^reach - 1)<0 +: size>, M DIV size));

(bits(M), bits(M)) DecodeBitMasks(bit immN, bits(6) imms, bits(6) immr, boolean immediate)
    return DecodeBitMasks(immN, imms, immr, immediate, M);
