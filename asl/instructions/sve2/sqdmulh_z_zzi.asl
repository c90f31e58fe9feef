// The high half of twice the product of each lane and one lane of its 128-bit segment, saturated.
// @title SQDMULH (indexed)
// @group sve2
__instruction sqdmulh_z_zzi
    __encoding sqdmulh_z_zzi_h
        // @asm SQDMULH <Zd>.H, <Zn>.H, <Zm>.H[<imm>]
        // @symbol <Zd> register Z Zd
        // @symbol <Zn> register Z Zn
        // @symbol <Zm> register Z Zm
        // @symbol <imm> number i3h:i3l
        __instruction_set A64
        __field i3h 22 +: 1
        __field i3l 19 +: 2
        __field Zm 16 +: 3
        __field Zn 5 +: 5
        __field Zd 0 +: 5
        __opcode '01000100 0x1xxxxx 111100xx xxxxxxxx'
        __guard TRUE
        __decode
            if !IsFeatureImplemented(FEAT_SVE2) && !IsFeatureImplemented(FEAT_SME) then UNDEFINED;
            constant integer width = 16;
            constant integer index = UInt(i3h:i3l);

    __encoding sqdmulh_z_zzi_s
        // @asm SQDMULH <Zd>.S, <Zn>.S, <Zm>.S[<imm>]
        // @symbol <Zd> register Z Zd
        // @symbol <Zn> register Z Zn
        // @symbol <Zm> register Z Zm
        // @symbol <imm> number i2
        __instruction_set A64
        __field i2 19 +: 2
        __field Zm 16 +: 3
        __field Zn 5 +: 5
        __field Zd 0 +: 5
        __opcode '01000100 101xxxxx 111100xx xxxxxxxx'
        __guard TRUE
        __decode
            if !IsFeatureImplemented(FEAT_SVE2) && !IsFeatureImplemented(FEAT_SME) then UNDEFINED;
            constant integer width = 32;
            constant integer index = UInt(i2);

    __encoding sqdmulh_z_zzi_d
        // @asm SQDMULH <Zd>.D, <Zn>.D, <Zm>.D[<imm>]
        // @symbol <Zd> register Z Zd
        // @symbol <Zn> register Z Zn
        // @symbol <Zm> register Z Zm
        // @symbol <imm> number i1
        __instruction_set A64
        __field i1 20 +: 1
        __field Zm 16 +: 4
        __field Zn 5 +: 5
        __field Zd 0 +: 5
        __opcode '01000100 111xxxxx 111100xx xxxxxxxx'
        __guard TRUE
        __decode
            if !IsFeatureImplemented(FEAT_SVE2) && !IsFeatureImplemented(FEAT_SME) then UNDEFINED;
            constant integer width = 64;
            constant integer index = UInt(i1);

    __execute
        CheckSVEEnabled();
        constant integer VL = CurrentVL;
        constant bits(VL) first = Z[UInt(Zn), VL];
        constant bits(VL) second = Z[UInt(Zm), VL];
        bits(VL) lanes;
        for lane = 0 to VL DIV width - 1
            constant bits(128) segment = Elem[second, lane * width DIV 128, 128];
            constant integer doubled = 2 * SInt(Elem[first, lane, width]) * SInt(Elem[segment, index, width]);
            Elem[lanes, lane, width] = SignedSat(doubled >> width, width);
        Z[UInt(Zd), VL] = lanes;
