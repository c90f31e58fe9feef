// Subtracts twice the product of each lane and one chosen lane, saturating product and total. Saturation sets QC.
// @title SQDMLSL, SQDMLSL2 (by element)
// @group advsimd
__instruction sqdmlsl_advsimd_elt
    __encoding SQDMLSL_asisdelem_L
        // @asm SQDMLSL <Va><d>, <Vb><n>, <Vm>.<Ts>[<index>]
        // @symbol <Va> table size 01=S; 10=D
        // @symbol <Vb> table size 01=H; 10=S
        // @symbol <d> number Rd
        // @symbol <n> number Rn
        // @symbol <Vm> table size 01=V{Rm}; 10=V{M:Rm}
        // @symbol <Ts> table size 01=H; 10=S
        // @symbol <index> table size 01={H:L:M}; 10={H:L}
        __instruction_set A64
        __field U 29 +: 1
        __field size 22 +: 2
        __field L 21 +: 1
        __field M 20 +: 1
        __field Rm 16 +: 4
        __field o2 14 +: 1
        __field H 11 +: 1
        __field Rn 5 +: 5
        __field Rd 0 +: 5
        __opcode '01011111 xxxxxxxx 0111x0xx xxxxxxxx'
        __guard TRUE
        __decode
            if !IsFeatureImplemented(FEAT_AdvSIMD) then UNDEFINED;
            if size IN {'00', '11'} then UNDEFINED;
            constant integer narrow = 8 << UInt(size);
            constant integer length = narrow;
            constant integer half = 0;

    __encoding SQDMLSL_asimdelem_L
        // @asm SQDMLSL<2> <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.<Ts>[<index>]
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
        __opcode '0x001111 xxxxxxxx 0111x0xx xxxxxxxx'
        __guard TRUE
        __decode
            if !IsFeatureImplemented(FEAT_AdvSIMD) then UNDEFINED;
            if size IN {'00', '11'} then UNDEFINED;
            constant integer narrow = 8 << UInt(size);
            constant integer length = 64;
            constant integer half = UInt(Q);

    __postdecode
        // With 16-bit lanes, M is the index's low bit; otherwise it is the register's high bit.
        constant integer index = if narrow == 16 then UInt(H:L:M) else UInt(H:L);
        constant integer m = if narrow == 16 then UInt(Rm) else UInt(M:Rm);

    __execute
        CheckFPAdvSIMDEnabled64();
        constant integer wide = 2 * narrow;
        constant bits(length) first = Vpart[UInt(Rn), half, length];
        constant integer b = SInt(Elem[V[m, 128], index, narrow]);
        bits(2 * length) lanes = V[UInt(Rd), 2 * length];
        for lane = 0 to length DIV narrow - 1
            constant (doubled, productSaturated) = SignedSatQ(2 * SInt(Elem[first, lane, narrow]) * b, wide);
            constant (total, totalSaturated) = SignedSatQ(SInt(Elem[lanes, lane, wide]) - SInt(doubled), wide);
            Elem[lanes, lane, wide] = total;
            if productSaturated || totalSaturated then FPSR.QC = '1';
        V[UInt(Rd), 2 * length] = lanes;
