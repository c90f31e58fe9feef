// Subtracts the full unsigned product of each lane in one half of a vector and one chosen lane, wrapping around.
// @title UMLSL, UMLSL2 (by element)
// @group advsimd
__instruction umlsl_advsimd_elt
    __encoding UMLSL_asimdelem_L
        // @asm UMLSL<2> <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.<Ts>[<index>]
        // @symbol <2> table Q 0=; 1=2
        // @symbol <Vd> register V Rd
        // @symbol <Vn> register V Rn
        // @symbol <Ta> table size 01=4S; 10=2D
        // @symbol <Tb> table size:Q 010=4H; 011=8H; 100=2S; 101=4S
        // @symbol <Vm> table size 01=V{Rm}; 10=V{M:Rm}
        // @symbol <Ts> table size 01=H; 10=S
        // @symbol <index> table size 01={H:L:M}; 10={H:L}
        __instruction_set A64
        __field Q 30 +: 1
        __field U 29 +: 1
        __field size 22 +: 2
        __field L 21 +: 1
        __field M 20 +: 1
        __field Rm 16 +: 4
        __field o2 14 +: 1
        __field H 11 +: 1
        __field Rn 5 +: 5
        __field Rd 0 +: 5
        __opcode '0x101111 xxxxxxxx 0110x0xx xxxxxxxx'
        __guard TRUE
        __decode
            if !IsFeatureImplemented(FEAT_AdvSIMD) then UNDEFINED;
            if size IN {'00', '11'} then UNDEFINED;
            constant integer narrow = 8 << UInt(size);
            // With 16-bit lanes, M is the index's low bit; otherwise it is the register's high bit.
            constant integer index = if narrow == 16 then UInt(H:L:M) else UInt(H:L);
            constant integer m = if narrow == 16 then UInt(Rm) else UInt(M:Rm);

    __execute
        CheckFPAdvSIMDEnabled64();
        constant integer wide = 2 * narrow;
        constant bits(64) first = Vpart[UInt(Rn), UInt(Q), 64];
        constant integer b = UInt(Elem[V[m, 128], index, narrow]);
        bits(128) lanes = V[UInt(Rd), 128];
        for lane = 0 to 64 DIV narrow - 1
            constant integer product = UInt(Elem[first, lane, narrow]) * b;
            Elem[lanes, lane, wide] = Elem[lanes, lane, wide] - product;
        V[UInt(Rd), 128] = lanes;
