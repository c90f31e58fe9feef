// Arithmetic in half, single and double precision. A function that takes F serves BFloat16 too.

// Under FPCR.AH these leave a NaN as it is.

bits(N) FPNeg(bits(N) op, FPCRType fpcr)
    return if fpcr.AH == '1' && _IsNaN(op, _FractionBits(N)) then op else (NOT op<N-1>) : op<N-2:0>;

bits(N) FPNeg(bits(N) op)
    return FPNeg(op, FPCR);

bits(N) FPAbs(bits(N) op, FPCRType fpcr)
    return if fpcr.AH == '1' && _IsNaN(op, _FractionBits(N)) then op else '0' : op<N-2:0>;

bits(N) FPAbs(bits(N) op)
    return FPAbs(op, FPCR);

bits(N) FPAdd(bits(N) op1, bits(N) op2, FPCRType fpcr)
    constant integer F = _FractionBits(N);
    return _Result(_Sum(_Unpack(op1, fpcr, F), _Unpack(op2, fpcr, F), fpcr), op1, op2, fpcr, F);

bits(N) FPSub(bits(N) op1, bits(N) op2, FPCRType fpcr)
    constant integer F = _FractionBits(N);
    return _Result(_Sum(_Unpack(op1, fpcr, F), _Negated(_Unpack(op2, fpcr, F)), fpcr), op1, op2, fpcr, F);

bits(N) FPMul(bits(N) op1, bits(N) op2, FPCRType fpcr)
    constant integer F = _FractionBits(N);
    return _Result(_Product(_Unpack(op1, fpcr, F), _Unpack(op2, fpcr, F), fpcr), op1, op2, fpcr, F);

// As FPMul, but 0 × ∞ is 2.
bits(N) FPMulX(bits(N) op1, bits(N) op2, FPCRType fpcr)
    constant integer F = _FractionBits(N);
    constant _Float product = _Product(_Unpack(op1, fpcr, F), _Unpack(op2, fpcr, F), fpcr);
    return if product.kind == _Invalid then FPTwo(product.sign, N) else _Result(product, op1, op2, fpcr, F);

// addend + op1 × op2, rounded once.
bits(N) _MultiplyAdd(bits(N) addend, bits(N) op1, bits(N) op2, FPCRType fpcr, integer F)
    constant _Float sum = _ProductSum(_Unpack(addend, fpcr, F), _Unpack(op1, fpcr, F), _Unpack(op2, fpcr, F), fpcr);
    if fpcr.AH == '1' && sum.kind <= _Infinite then _ReportUse(addend, fpcr, F);
    return _Result(sum, op1, op2, fpcr, F);

bits(N) FPMulAdd(bits(N) addend, bits(N) op1, bits(N) op2, FPCRType fpcr)
    return _MultiplyAdd(addend, op1, op2, fpcr, _FractionBits(N));

// The same, with factors of half the width.
bits(N) FPMulAddH(bits(N) addend, bits(N DIV 2) op1, bits(N DIV 2) op2, FPCRType fpcr)
    constant _Float sum = _ProductSum(_Unpack(addend, fpcr), _Unpack(op1, fpcr), _Unpack(op2, fpcr), fpcr);
    return _Result(sum, addend, addend, fpcr, _FractionBits(N));

// Dividing by zero does not count as using the dividend.
bits(N) FPDiv(bits(N) op1, bits(N) op2, FPCRType fpcr)
    constant integer F = _FractionBits(N);
    constant _Float dividend = _Unpack(op1, fpcr, F);
    constant _Float quotient = _Quotient(dividend, _Unpack(op2, fpcr, F), fpcr, F);
    if quotient.kind == _Infinite && dividend.kind == _Finite then
        _RaiseFlags(_FlagDivideByZero);
        return FPInfinity(quotient.sign, N);
    return _Result(quotient, op1, op2, fpcr, F);

bits(N) FPSqrt(bits(N) op, FPCRType fpcr)
    constant integer F = _FractionBits(N);
    return _Result(_SquareRoot(_Unpack(op, fpcr, F), F), op, op, fpcr, F);

// Arm's older FPScale computes 2.0^scale whatever the scale, which may be as large as 2^63.
constant string _MustCall_FPScale = "FPClampScale";

// op × 2^scale.
bits(N) FPScale(bits(N) op, integer scale, FPCRType fpcr)
    return _Result(_Scaled(_Unpack(op, fpcr), scale), op, op, fpcr, _FractionBits(N));

// The exponent of the leading bit, as a signed integer.
bits(N) FPLogB(bits(N) op, FPCRType fpcr)
    constant _Float x = _Unpack(op, fpcr);
    if fpcr.AH == '1' then _ReportUse(op, fpcr, _FractionBits(N));
    if x.kind == _Infinite then return '0' : Ones(N - 1);
    if x.kind == _Finite && x.significand != 0 then return _LeadingExponent(x)<N-1:0>;
    _RaiseFlags(_FlagInvalid);
    return '1' : Zeros(N - 1);

// Under FPCR.AH the estimates, their steps, and BFloat16's conversion and widening multiply-add behave as x86's do.
// They raise no flag, and with these controls they flush denormals and round to nearest.
FPCRType _ApproximateControls(FPCRType fpcr)
    FPCRType controls = fpcr;
    controls.<FZ,FIZ,RMode> = '1100';
    return controls;
