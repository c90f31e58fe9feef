// Subtracts the high half of twice the product of two lanes, rounding and saturating only the total.
// @title SQRDMLSH (vectors)
// @group sve2
__instruction sqrdmlsh_z_zzz
    __encoding sqrdmlsh_z_zzz_
        // @asm SQRDMLSH <Zda>.<T>, <Zn>.<T>, <Zm>.<T>
        // @symbol <Zda> register Z Zda
        // @symbol <Zn> register Z Zn
        // @symbol <Zm> register Z Zm
        // @symbol <T> table size 00=B; 01=H; 10=S; 11=D
        __instruction_set A64
        __field size 22 +: 2
        __field Zm 16 +: 5
        __field Zn 5 +: 5
        __field Zda 0 +: 5
        __opcode '01000100 xx0xxxxx 011101xx xxxxxxxx'
        __guard TRUE
        __decode
            if !IsFeatureImplemented(FEAT_SVE2) && !IsFeatureImplemented(FEAT_SME) then UNDEFINED;
            constant integer width = 8 << UInt(size);

    __execute
        CheckSVEEnabled();
        constant integer VL = CurrentVL;
        constant bits(VL) first = Z[UInt(Zn), VL];
        constant bits(VL) second = Z[UInt(Zm), VL];
        bits(VL) lanes = Z[UInt(Zda), VL];
        for lane = 0 to VL DIV width - 1
            constant integer doubled = 2 * SInt(Elem[first, lane, width]) * SInt(Elem[second, lane, width]);
            constant integer total = (SInt(Elem[lanes, lane, width]) << width) - doubled;
            Elem[lanes, lane, width] = SignedSat(RShr(total, width, TRUE), width);
        Z[UInt(Zda), VL] = lanes;
