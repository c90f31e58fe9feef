// BFloat16 arithmetic that rounds as FPCR says. It follows the single-precision controls: FZ, not FZ16.

constant integer _BFloatFraction = 7;

_Float _UnpackBFloat(bits(16) op, FPCRType fpcr)
    return _Unpack(op, fpcr, _BFloatFraction);

// BFloat16 is the upper half of single precision.
bits(32) _AsSingle(bits(16) op)
    return op : 0<15:0>;

bits(N) BFZero(bit sign, integer N)
    return sign : 0<N-2:0>;

bits(16) BFNeg(bits(16) op)
    return if FPCR.AH == '1' && _IsNaN(op, _BFloatFraction) then op else op EOR 0x8000<15:0>;

bits(16) BFNeg(bits(16) op, boolean heeds_ah)
    return if heeds_ah then BFNeg(op) else op EOR 0x8000<15:0>;

bits(16) _NarrowToBFloat(bits(32) op, FPCRType fpcr)
    return _Pack(_Unpack(op, fpcr), fpcr, FPRoundingMode(fpcr), 16, _BFloatFraction);

bits(16) FPConvertBF(bits(32) op, FPCRType fpcr)
    if fpcr.AH == '0' then return _NarrowToBFloat(op, fpcr);
    constant bits(32) flags = _SaveFlags();
    return _RestoringFlags(_NarrowToBFloat(op, _ApproximateControls(fpcr)), flags);

bits(16) BFAdd(bits(16) op1, bits(16) op2, FPCRType fpcr)
    return _Result(_Sum(_UnpackBFloat(op1, fpcr), _UnpackBFloat(op2, fpcr), fpcr), op1, op2, fpcr, _BFloatFraction);

bits(16) BFSub(bits(16) op1, bits(16) op2, FPCRType fpcr)
    constant _Float difference = _Sum(_UnpackBFloat(op1, fpcr), _Negated(_UnpackBFloat(op2, fpcr)), fpcr);
    return _Result(difference, op1, op2, fpcr, _BFloatFraction);

bits(16) BFMul(bits(16) op1, bits(16) op2, FPCRType fpcr)
    return _Result(_Product(_UnpackBFloat(op1, fpcr), _UnpackBFloat(op2, fpcr), fpcr), op1, op2, fpcr, _BFloatFraction);

bits(16) BFMax(bits(16) op1, bits(16) op2, FPCRType fpcr)
    return _MaxOrMin(op1, op2, TRUE, fpcr, _BFloatFraction);

bits(16) BFMin(bits(16) op1, bits(16) op2, FPCRType fpcr)
    return _MaxOrMin(op1, op2, FALSE, fpcr, _BFloatFraction);

bits(16) BFMaxNum(bits(16) op1, bits(16) op2, FPCRType fpcr)
    return _MaxOrMinNumber(op1, op2, TRUE, fpcr, _BFloatFraction);

bits(16) BFMinNum(bits(16) op1, bits(16) op2, FPCRType fpcr)
    return _MaxOrMinNumber(op1, op2, FALSE, fpcr, _BFloatFraction);

bits(16) BFMulAdd(bits(16) addend, bits(16) op1, bits(16) op2, FPCRType fpcr)
    return _MultiplyAdd(addend, op1, op2, fpcr, _BFloatFraction);

// Into a single-precision addend.
bits(32) BFMulAddH(bits(32) addend, bits(16) op1, bits(16) op2, FPCRType fpcr)
    if fpcr.AH == '0' then return FPMulAdd(addend, _AsSingle(op1), _AsSingle(op2), fpcr);
    constant bits(32) flags = _SaveFlags();
    return _RestoringFlags(FPMulAdd(addend, _AsSingle(op1), _AsSingle(op2), _ApproximateControls(fpcr)), flags);

bits(16) BFScale(bits(16) op, integer scale, FPCRType fpcr)
    return _Result(_Scaled(_UnpackBFloat(op, fpcr), scale), op, op, fpcr, _BFloatFraction);
