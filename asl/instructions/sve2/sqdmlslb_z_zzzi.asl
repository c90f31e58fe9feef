// Subtracts twice the product of each even lane and one lane of its 128-bit segment, saturating product and total.
// @title SQDMLSLB (indexed)
// @group sve2
__instruction sqdmlslb_z_zzzi
    __encoding sqdmlslb_z_zzzi_s
        // @asm SQDMLSLB <Zda>.S, <Zn>.H, <Zm>.H[<imm>]
        // @symbol <Zda> register Z Zda
        // @symbol <Zn> register Z Zn
        // @symbol <Zm> register Z Zm
        // @symbol <imm> number i3h:i3l
        __instruction_set A64
        __field i3h 19 +: 2
        __field Zm 16 +: 3
        __field i3l 11 +: 1
        __field Zn 5 +: 5
        __field Zda 0 +: 5
        __opcode '01000100 101xxxxx 0011x0xx xxxxxxxx'
        __guard TRUE
        __decode
            if !IsFeatureImplemented(FEAT_SVE2) && !IsFeatureImplemented(FEAT_SME) then UNDEFINED;
            constant integer narrow = 16;
            constant integer index = UInt(i3h:i3l);

    __encoding sqdmlslb_z_zzzi_d
        // @asm SQDMLSLB <Zda>.D, <Zn>.S, <Zm>.S[<imm>]
        // @symbol <Zda> register Z Zda
        // @symbol <Zn> register Z Zn
        // @symbol <Zm> register Z Zm
        // @symbol <imm> number i2h:i2l
        __instruction_set A64
        __field i2h 20 +: 1
        __field Zm 16 +: 4
        __field i2l 11 +: 1
        __field Zn 5 +: 5
        __field Zda 0 +: 5
        __opcode '01000100 111xxxxx 0011x0xx xxxxxxxx'
        __guard TRUE
        __decode
            if !IsFeatureImplemented(FEAT_SVE2) && !IsFeatureImplemented(FEAT_SME) then UNDEFINED;
            constant integer narrow = 32;
            constant integer index = UInt(i2h:i2l);

    __execute
        CheckSVEEnabled();
        constant integer VL = CurrentVL;
        constant bits(VL) first = Z[UInt(Zn), VL];
        constant bits(VL) second = Z[UInt(Zm), VL];
        bits(VL) lanes = Z[UInt(Zda), VL];
        constant integer wide = 2 * narrow;
        for lane = 0 to VL DIV wide - 1
            constant bits(128) segment = Elem[second, lane * wide DIV 128, 128];
            constant integer a = SInt(Elem[first, 2 * lane, narrow]);
            constant integer b = SInt(Elem[segment, index, narrow]);
            constant integer doubled = SInt(SignedSat(2 * a * b, wide));
            Elem[lanes, lane, wide] = SignedSat(SInt(Elem[lanes, lane, wide]) - doubled, wide);
        Z[UInt(Zda), VL] = lanes;
