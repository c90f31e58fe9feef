// The average of two unsigned lanes, rounded up.
// @title URHADD
// @group advsimd
__instruction urhadd_advsimd
    __encoding URHADD_asimdsame_only
        // @asm URHADD <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
        // @symbol <Vd> register V Rd
        // @symbol <Vn> register V Rn
        // @symbol <Vm> register V Rm
        // @symbol <T> table size:Q 000=8B; 001=16B; 010=4H; 011=8H; 100=2S; 101=4S
        __instruction_set A64
        __field Q 30 +: 1
        __field size 22 +: 2
        __field Rm 16 +: 5
        __field Rn 5 +: 5
        __field Rd 0 +: 5
        __opcode '0x101110 xx1xxxxx 000101xx xxxxxxxx'
        __guard TRUE
        __decode
            if size == '11' then UNDEFINED;
            constant integer width = 8 << UInt(size);
            constant integer length = 64 << UInt(Q);

    __execute
        CheckFPAdvSIMDEnabled64();
        constant bits(length) first = V[UInt(Rn), length];
        constant bits(length) second = V[UInt(Rm), length];
        bits(length) lanes;
        for lane = 0 to length DIV width - 1
            Elem[lanes, lane, width] = Average(Elem[first, lane, width], Elem[second, lane, width]);
        V[UInt(Rd), length] = lanes;

bits(N) Average(bits(N) a, bits(N) b)
    return (UInt(a) + UInt(b) + 1)<N:1>;
