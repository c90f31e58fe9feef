// Subtracts the full signed products of the lanes in one half of two vectors, wrapping around.
// @title SMLSL, SMLSL2 (vector)
// @group advsimd
__instruction smlsl_advsimd_vec
    __encoding SMLSL_asimddiff_L
        // @asm SMLSL<2> <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.<Tb>
        // @symbol <2> table Q 0=; 1=2
        // @symbol <Vd> register V Rd
        // @symbol <Vn> register V Rn
        // @symbol <Vm> register V Rm
        // @symbol <Ta> table size 00=8H; 01=4S; 10=2D
        // @symbol <Tb> table size:Q 000=8B; 001=16B; 010=4H; 011=8H; 100=2S; 101=4S
        __instruction_set A64
        __field Q 30 +: 1
        __field U 29 +: 1
        __field size 22 +: 2
        __field Rm 16 +: 5
        __field o1 13 +: 1
        __field Rn 5 +: 5
        __field Rd 0 +: 5
        __opcode '0x001110 xx1xxxxx 101000xx xxxxxxxx'
        __guard TRUE
        __decode
            if !IsFeatureImplemented(FEAT_AdvSIMD) then UNDEFINED;
            if size == '11' then UNDEFINED;
            constant integer narrow = 8 << UInt(size);

    __execute
        CheckFPAdvSIMDEnabled64();
        constant integer wide = 2 * narrow;
        constant bits(64) first = Vpart[UInt(Rn), UInt(Q), 64];
        constant bits(64) second = Vpart[UInt(Rm), UInt(Q), 64];
        bits(128) lanes = V[UInt(Rd), 128];
        for lane = 0 to 64 DIV narrow - 1
            constant integer product = SInt(Elem[first, lane, narrow]) * SInt(Elem[second, lane, narrow]);
            Elem[lanes, lane, wide] = Elem[lanes, lane, wide] - product;
        V[UInt(Rd), 128] = lanes;
