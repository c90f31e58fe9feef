// The full unsigned product of each even lane and one lane of its 128-bit segment.
// @title UMULLB (indexed)
// @group sve2
__instruction umullb_z_zzi
    __encoding umullb_z_zzi_s
        // @asm UMULLB <Zd>.S, <Zn>.H, <Zm>.H[<imm>]
        // @symbol <Zd> register Z Zd
        // @symbol <Zn> register Z Zn
        // @symbol <Zm> register Z Zm
        // @symbol <imm> number i3h:i3l
        __instruction_set A64
        __field i3h 19 +: 2
        __field Zm 16 +: 3
        __field i3l 11 +: 1
        __field Zn 5 +: 5
        __field Zd 0 +: 5
        __opcode '01000100 101xxxxx 1101x0xx xxxxxxxx'
        __guard TRUE
        __decode
            if !IsFeatureImplemented(FEAT_SVE2) && !IsFeatureImplemented(FEAT_SME) then UNDEFINED;
            constant integer narrow = 16;
            constant integer index = UInt(i3h:i3l);

    __encoding umullb_z_zzi_d
        // @asm UMULLB <Zd>.D, <Zn>.S, <Zm>.S[<imm>]
        // @symbol <Zd> register Z Zd
        // @symbol <Zn> register Z Zn
        // @symbol <Zm> register Z Zm
        // @symbol <imm> number i2h:i2l
        __instruction_set A64
        __field i2h 20 +: 1
        __field Zm 16 +: 4
        __field i2l 11 +: 1
        __field Zn 5 +: 5
        __field Zd 0 +: 5
        __opcode '01000100 111xxxxx 1101x0xx xxxxxxxx'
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
        bits(VL) lanes;
        constant integer wide = 2 * narrow;
        for lane = 0 to VL DIV wide - 1
            constant bits(128) segment = Elem[second, lane * wide DIV 128, 128];
            constant integer a = UInt(Elem[first, 2 * lane, narrow]);
            constant integer b = UInt(Elem[segment, index, narrow]);
            Elem[lanes, lane, wide] = (a * b)<0 +: wide>;
        Z[UInt(Zd), VL] = lanes;
