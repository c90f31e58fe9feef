// Four instructions outside the core, in just the forms that the benchmark times. Pages given with --spec replace them.

__instruction bench_add
    __encoding bench_add_64
        __instruction_set A64
        __field Rm 16 +: 5
        __field Rn 5 +: 5
        __field Rd 0 +: 5
        __opcode '10001011 000xxxxx 000000xx xxxxxxxx'
        __guard TRUE
        __decode
            constant integer width = 64;
    __execute
        constant (sum, -) = AddWithCarry(X[UInt(Rn), width], X[UInt(Rm), width], '0');
        X[UInt(Rd), width] = sum;

__instruction bench_load
    __encoding bench_load_64
        __instruction_set A64
        __field imm12 10 +: 12
        __field Rn 5 +: 5
        __field Rt 0 +: 5
        __opcode '11111001 01xxxxxx xxxxxxxx xxxxxxxx'
        __guard TRUE
        __decode
            constant integer offset = 8 * UInt(imm12);
    __execute
        constant bits(64) base = if Rn == '11111' then SP[64] else X[UInt(Rn), 64];
        X[UInt(Rt), 64] = Mem[base + offset, 8, AccType_NORMAL];

__instruction bench_predicated_add
    __encoding bench_predicated_add_lanes
        __instruction_set A64
        __field size 22 +: 2
        __field Pg 10 +: 3
        __field Zm 5 +: 5
        __field Zdn 0 +: 5
        __opcode '00000100 xx000000 000xxxxx xxxxxxxx'
        __guard TRUE
        __decode
            constant integer width = 8 << UInt(size);
    __execute
        CheckSVEEnabled();
        constant integer VL = CurrentVL;
        constant bits(VL) addends = Z[UInt(Zm), VL];
        bits(VL) lanes = Z[UInt(Zdn), VL];
        for lane = 0 to VL DIV width - 1
            if ActivePredicateElement(P[UInt(Pg), VL DIV 8], lane, width) then
                Elem[lanes, lane, width] = Elem[lanes, lane, width] + Elem[addends, lane, width];
        Z[UInt(Zdn), VL] = lanes;

__instruction bench_float_add
    __encoding bench_float_add_single
        __instruction_set A64
        __field Rm 16 +: 5
        __field Rn 5 +: 5
        __field Rd 0 +: 5
        __opcode '00011110 001xxxxx 001010xx xxxxxxxx'
        __guard TRUE
        __decode
            constant integer width = 32;
    __execute
        CheckFPEnabled64();
        V[UInt(Rd), width] = FPAdd(V[UInt(Rn), width], V[UInt(Rm), width], FPCR);
