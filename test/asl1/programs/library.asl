func main() => integer
begin
    println FloorLog2(9), CeilLog2(9), CeilLog2(8), CeilLog2(1);   //> 3430
    println FloorPow2(9), CeilPow2(9), CeilPow2(1), CeilPow2(0);   //> 81611
    println ILog2(-0.3), " ", RoundTowardsZero(-2.5);              //> -2 -2
    println SqrtRounded(2.25, 4), " ", SqrtRounded(2.0, 3);        //> 3/2 11/8
    println SqrtRounded(0.125, 4), " ", SqrtRounded(0.0, 1);       //> 23/64 0
    println AlignDownSize(14, 6), AlignUpSize(14, 6), AlignUpP2(5, 2), AlignDownP2(5, 2);  //> 121884
    println IsAlignedSize(14, 7), IsAlignedP2('0100', 3);          //> TRUEFALSE
    println AlignUp('1101', 2), AlignDown('1101', 2), AlignUpSize('0100', 3);  //> 0x00xc0x6
    println Replicate{6}('10'), ReplicateBit{3}(FALSE), Len('101');  //> 0x2a0x73
    println ROL('1000', 5), ROR('1000', 5), ROR('', 1);            //> 0x10x40x
    println ROL_C('1000', 1).item1, ROR_C('0001', 1).item1;        //> 0x10x1
    println SignExtend{8}('10'), Extend{4, 2}('10', TRUE);         //> 0xfe0x2

    // Routines written in ASL0, with their widths as parameters
    println SignedSat{8}(300), SatQ{4}(-1, TRUE).item1;            //> 0x7fTRUE
    X{32}(3) = Ones{32};
    println X{64}(3);                                              //> 0x00000000ffffffff
    let access = CreateAccDescGPR(MemOp_STORE, FALSE, FALSE, FALSE, 3);
    Mem{16}(Zeros{64}, access) = 0x1234[:16];
    println Mem{8}(Zeros{64} + 1, access);                         //> 0x12
    AArch64_CheckFPEnabled();
    FPSR().QC = '1';
    PSTATE.[N, Z] = '10';
    println FPSR()[27], PSTATE.N, CurrentVL();                     //> 0x10x1128
    println FPConvert{32, 16}(0x3c00[:16], FPCR());                //> 0x3f800000
    return 0;
end;
