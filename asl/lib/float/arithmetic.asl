// Arithmetic in half, single and double precision.

bits(N) FPNeg(bits(N) op, FPCRType fpcr)
    _RequireModelledFPCR(fpcr);
    return (NOT op<N-1>) : op<N-2:0>;

bits(N) FPNeg(bits(N) op)
    return FPNeg(op, FPCR);

bits(N) FPAbs(bits(N) op, FPCRType fpcr)
    _RequireModelledFPCR(fpcr);
    return '0' : op<N-2:0>;

bits(N) FPAbs(bits(N) op)
    return FPAbs(op, FPCR);

bits(N) FPAdd(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return _Pack(_Sum(_Unpack(op1, fpcr), _Unpack(op2, fpcr), fpcr), fpcr, N);

bits(N) FPSub(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return _Pack(_Sum(_Unpack(op1, fpcr), _Negated(_Unpack(op2, fpcr)), fpcr), fpcr, N);

bits(N) FPMul(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return _Pack(_Product(_Unpack(op1, fpcr), _Unpack(op2, fpcr)), fpcr, N);

// As FPMul, but 0 × ∞ is 2.
bits(N) FPMulX(bits(N) op1, bits(N) op2, FPCRType fpcr)
    constant _Float product = _Product(_Unpack(op1, fpcr), _Unpack(op2, fpcr));
    return if product.kind == _Invalid then FPTwo(product.sign, N) else _Pack(product, fpcr, N);

// addend + op1 × op2, rounded once.
bits(N) FPMulAdd(bits(N) addend, bits(N) op1, bits(N) op2, FPCRType fpcr)
    return _Pack(_ProductSum(_Unpack(addend, fpcr), _Unpack(op1, fpcr), _Unpack(op2, fpcr), fpcr), fpcr, N);

// The same, with factors of half the width.
bits(N) FPMulAddH(bits(N) addend, bits(N DIV 2) op1, bits(N DIV 2) op2, FPCRType fpcr)
    return _Pack(_ProductSum(_Unpack(addend, fpcr), _Unpack(op1, fpcr), _Unpack(op2, fpcr), fpcr), fpcr, N);

bits(N) FPDiv(bits(N) op1, bits(N) op2, FPCRType fpcr)
    constant _Float dividend = _Unpack(op1, fpcr);
    constant _Float quotient = _Quotient(dividend, _Unpack(op2, fpcr), _FractionBits(N));
    if quotient.kind == _Infinite && dividend.kind == _Finite then _RaiseFlags(_FlagDivideByZero);
    return _Pack(quotient, fpcr, N);

bits(N) FPSqrt(bits(N) op, FPCRType fpcr)
    return _Pack(_SquareRoot(_Unpack(op, fpcr), _FractionBits(N)), fpcr, N);

// The exponent of the leading bit, as a signed integer.
bits(N) FPLogB(bits(N) op, FPCRType fpcr)
    constant _Float x = _Unpack(op, fpcr);
    if x.kind == _Infinite then return '0' : Ones(N - 1);
    if x.kind == _Finite && x.significand != 0 then return _LeadingExponent(x)<N-1:0>;
    _RaiseFlags(_FlagInvalid);
    return '1' : Zeros(N - 1);
