// No real instruction. The build runs it once, so that the bytecode it saves covers what a current release needs.
__instruction warm_up
    __encoding warm_up
        __instruction_set A64
        __field Rm 16 +: 5
        __field Rn 5 +: 5
        __field Rd 0 +: 5
        __opcode '00000011 111xxxxx 000000xx xxxxxxxx'
        __guard TRUE
        __decode
            if !IsFeatureImplemented(FEAT_FP) then EndOfDecode(Decode_UNDEF); end;
            let width : integer{} = 16 << UInt(Rm[1:0]);
    __execute
        AArch64_CheckFPEnabled();
        var lanes : bits(128) = V{}(UInt(Rn));
        for lane = 0 to (128 DIV width) - 1 do
            lanes[lane*:width] = FPAdd{width}(lanes[lane*:width], FPOne{width}('0'), FPCR());
        end;
        V{128}(UInt(Rd)) = lanes;
