// The high half of twice the product of two lanes, rounded and saturated. Saturation sets QC.
// @title SQRDMULH (vector)
// @group advsimd
__instruction sqrdmulh_advsimd_vec
    __encoding SQRDMULH_asisdsame_only
        // @asm SQRDMULH <V><d>, <V><n>, <V><m>
        // @symbol <V> table size 01=H; 10=S
        // @symbol <d> number Rd
        // @symbol <n> number Rn
        // @symbol <m> number Rm
        __instruction_set A64
        __field U 29 +: 1
        __field size 22 +: 2
        __field Rm 16 +: 5
        __field Rn 5 +: 5
        __field Rd 0 +: 5
        __opcode '01111110 xx1xxxxx 101101xx xxxxxxxx'
        __guard TRUE
        __decode
            if !IsFeatureImplemented(FEAT_AdvSIMD) then UNDEFINED;
            if size IN {'00', '11'} then UNDEFINED;
            constant integer width = 8 << UInt(size);
            constant integer length = width;

    __encoding SQRDMULH_asimdsame_only
        // @asm SQRDMULH <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
        // @symbol <Vd> register V Rd
        // @symbol <Vn> register V Rn
        // @symbol <Vm> register V Rm
        // @symbol <T> table size:Q 010=4H; 011=8H; 100=2S; 101=4S
        __instruction_set A64
        __field Q 30 +: 1
        __field U 29 +: 1
        __field size 22 +: 2
        __field Rm 16 +: 5
        __field Rn 5 +: 5
        __field Rd 0 +: 5
        __opcode '0x101110 xx1xxxxx 101101xx xxxxxxxx'
        __guard TRUE
        __decode
            if !IsFeatureImplemented(FEAT_AdvSIMD) then UNDEFINED;
            if size IN {'00', '11'} then UNDEFINED;
            constant integer width = 8 << UInt(size);
            constant integer length = 64 << UInt(Q);

    __execute
        CheckFPAdvSIMDEnabled64();
        constant bits(length) first = V[UInt(Rn), length];
        constant bits(length) second = V[UInt(Rm), length];
        bits(length) lanes;
        boolean saturated;
        for lane = 0 to length DIV width - 1
            constant integer doubled = 2 * SInt(Elem[first, lane, width]) * SInt(Elem[second, lane, width]);
            (Elem[lanes, lane, width], saturated) = SignedSatQ(RShr(doubled, width, TRUE), width);
            if saturated then FPSR.QC = '1';
        V[UInt(Rd), length] = lanes;
