// The high half of twice the product of two lanes, saturated.
// @title SQDMULH (vectors)
// @group sve2
__instruction sqdmulh_z_zz
    __encoding sqdmulh_z_zz_
        // @asm SQDMULH <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
        // @symbol <Zd> register Z Zd
        // @symbol <Zn> register Z Zn
        // @symbol <Zm> register Z Zm
        // @symbol <T> table size 00=B; 01=H; 10=S; 11=D
        __instruction_set A64
        __field size 22 +: 2
        __field Zm 16 +: 5
        __field Zn 5 +: 5
        __field Zd 0 +: 5
        __opcode '00000100 xx1xxxxx 011100xx xxxxxxxx'
        __guard TRUE
        __decode
            if !IsFeatureImplemented(FEAT_SVE2) && !IsFeatureImplemented(FEAT_SME) then UNDEFINED;
            constant integer width = 8 << UInt(size);

    __execute
        CheckSVEEnabled();
        constant integer VL = CurrentVL;
        constant bits(VL) first = Z[UInt(Zn), VL];
        constant bits(VL) second = Z[UInt(Zm), VL];
        bits(VL) lanes;
        for lane = 0 to VL DIV width - 1
            constant integer doubled = 2 * SInt(Elem[first, lane, width]) * SInt(Elem[second, lane, width]);
            Elem[lanes, lane, width] = SignedSat(doubled >> width, width);
        Z[UInt(Zd), VL] = lanes;
