// @title GATHER
__instruction gather
    __encoding gather_only
        __instruction_set A64
        __field Rn 5 +: 5
        __opcode '00000011 11100000 000001xx xxx00000'
        // @asm GATHER <Xn>
        // @symbol <Xn> register X Rn
        __decode
            integer n = UInt(Rn);
    __execute
        constant AccessDescriptor access = CreateAccDescLDGSTG(MemOp_LOAD, FALSE);
        AArch64.MemTag[X[n, 64] + 16, access] = NOT(AArch64.MemTag[X[n, 64], access]);
        ZAvector[2, CurrentSVL] = NOT(ZAvector[1, CurrentSVL]);
        ZT0[512] = LSL(ZT0[512], 8);
        X[0, 64] = FPMR;
        X[2, 64] = AddPACIA(X[n, 64], Zeros(64));
