// BFloat16 arithmetic that rounds as FPCR says. It follows the single-precision controls: FZ, not FZ16.

_Float _UnpackBFloat(bits(16) op, FPCRType fpcr)
    return _Unpack(op, fpcr, 7);

bits(16) _PackBFloat(_Float x, FPCRType fpcr)
    return _Pack(x, fpcr, FPRoundingMode(fpcr), 16, 7);

bits(N) BFZero(bit sign, integer N)
    return FPZero(sign, N);

bits(16) BFNeg(bits(16) op)
    return FPNeg(op);

// The second argument matters only under FPCR.AH.
bits(16) BFNeg(bits(16) op, boolean honor_altfp)
    return FPNeg(op);

bits(16) FPConvertBF(bits(32) op, FPCRType fpcr)
    return _PackBFloat(_Unpack(op, fpcr), fpcr);

bits(16) BFAdd(bits(16) op1, bits(16) op2, FPCRType fpcr)
    return _PackBFloat(_Sum(_UnpackBFloat(op1, fpcr), _UnpackBFloat(op2, fpcr), fpcr), fpcr);

bits(16) BFSub(bits(16) op1, bits(16) op2, FPCRType fpcr)
    return _PackBFloat(_Sum(_UnpackBFloat(op1, fpcr), _Negated(_UnpackBFloat(op2, fpcr)), fpcr), fpcr);

bits(16) BFMul(bits(16) op1, bits(16) op2, FPCRType fpcr)
    return _PackBFloat(_Product(_UnpackBFloat(op1, fpcr), _UnpackBFloat(op2, fpcr)), fpcr);

bits(16) BFMax(bits(16) op1, bits(16) op2, FPCRType fpcr)
    return _PackBFloat(_Extreme(_UnpackBFloat(op1, fpcr), _UnpackBFloat(op2, fpcr), TRUE), fpcr);

bits(16) BFMin(bits(16) op1, bits(16) op2, FPCRType fpcr)
    return _PackBFloat(_Extreme(_UnpackBFloat(op1, fpcr), _UnpackBFloat(op2, fpcr), FALSE), fpcr);

bits(16) BFMaxNum(bits(16) op1, bits(16) op2, FPCRType fpcr)
    return _PackBFloat(_ExtremeNumber(_UnpackBFloat(op1, fpcr), _UnpackBFloat(op2, fpcr), TRUE), fpcr);

bits(16) BFMinNum(bits(16) op1, bits(16) op2, FPCRType fpcr)
    return _PackBFloat(_ExtremeNumber(_UnpackBFloat(op1, fpcr), _UnpackBFloat(op2, fpcr), FALSE), fpcr);

bits(16) BFMulAdd(bits(16) addend, bits(16) op1, bits(16) op2, FPCRType fpcr)
    constant _Float start = _UnpackBFloat(addend, fpcr);
    return _PackBFloat(_ProductSum(start, _UnpackBFloat(op1, fpcr), _UnpackBFloat(op2, fpcr), fpcr), fpcr);

// Into a single-precision addend.
bits(32) BFMulAddH(bits(32) addend, bits(16) op1, bits(16) op2, FPCRType fpcr)
    return FPMulAdd(addend, op1 : Zeros(16), op2 : Zeros(16), fpcr);
