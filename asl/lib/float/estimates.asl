// Estimates of 1/x and 1/√x, and the Newton-Raphson steps that refine them.
// An estimate depends on the nine leading bits of x: it is the function's value at the middle of the interval that they
// select, rounded to nine bits.

// 256/x, for x = leading/512 in [1/2, 1).
integer _ReciprocalOfInterval(integer leading)
    return (2 ^ 18 + leading) DIV (2 * leading + 1);

// 256/√x, for x = leading/512 in [1/4, 1). From 1/2 up, the intervals are twice as wide.
integer _ReciprocalRootOfInterval(integer leading)
    constant integer middle = if leading < 256 then 2 * leading + 1 else 4 * (leading DIV 2) + 2;
    return (_SquareRootFloor((2 ^ 28 - 1) DIV middle) + 1) DIV 2;

// The `count` highest bits of the significand.
integer _LeadingBits(_Float x, integer count)
    return (x.significand << count) >> _BitLength(x.significand);

_Float _ReciprocalOfZero(bit sign)
    _RaiseFlags(_FlagDivideByZero);
    return _SignedInfinity(sign);

// Nine bits are exact even in a denormal result, so packing only flushes or overflows.
bits(N) FPRecipEstimate(bits(N) op, FPCRType fpcr)
    _Float x = _Unpack(op, fpcr);
    if x.kind == _Infinite then return FPZero(x.sign, N);
    if _IsZeroFloat(x) then
        x = _ReciprocalOfZero(x.sign);
    elsif x.kind == _Finite then
        x = _MakeFloat(_Finite, x.sign, _ReciprocalOfInterval(_LeadingBits(x, 9)), -_LeadingExponent(x) - 9);
    return _Pack(x, fpcr, N);

bits(N) FPRSqrtEstimate(bits(N) op, FPCRType fpcr)
    constant _Float x = _Unpack(op, fpcr);
    if x.kind > _Infinite then return _Pack(x, fpcr, N);
    if _IsZeroFloat(x) then return _Pack(_ReciprocalOfZero(x.sign), fpcr, N);
    if x.sign == '1' then return _Pack(_InvalidResult('0'), fpcr, N);
    if x.kind == _Infinite then return FPZero('0', N);
    constant integer leading = _LeadingExponent(x);
    constant integer estimate = _ReciprocalRootOfInterval(_LeadingBits(x, 8 + leading MOD 2));
    return _Pack(_FromInteger(estimate, -(leading DIV 2) - 9), fpcr, N);

// The operand is a fraction below 1, and the result has one bit before the point.
bits(N) UnsignedRecipEstimate(bits(N) op)
    constant integer leading = UInt(op<N-1:N-9>);
    return if leading < 256 then Ones(N) else _ReciprocalOfInterval(leading)<8:0> : Zeros(N - 9);

bits(N) UnsignedRSqrtEstimate(bits(N) op)
    constant integer leading = UInt(op<N-1:N-9>);
    return if leading < 128 then Ones(N) else _ReciprocalRootOfInterval(leading)<8:0> : Zeros(N - 9);

// A power of two near 1/op: the exponent field inverted.
bits(N) FPRecpX(bits(N) op, FPCRType fpcr)
    constant _Float x = _Unpack(op, fpcr);
    if x.kind > _Infinite then return _Pack(x, fpcr, N);
    constant integer F = _FractionBits(N);
    return x.sign : (NOT Max(UInt(op<N-2:F>), 1)<N-F-2:0>) : Zeros(F);

// minuend - op1 × op2, where 0 × ∞ is 0. A NaN in op1 changes sign.
_Float _NewtonStep(integer minuend, bits(N) op1, bits(N) op2, FPCRType fpcr)
    constant _Float product = _Product(_Unpack(FPNeg(op1, fpcr), fpcr), _Unpack(op2, fpcr));
    constant _Float whole = _FromInteger(minuend, 0);
    return if product.kind == _Invalid then whole else _Sum(whole, product, fpcr);

// 2 - op1 × op2.
bits(N) FPRecipStepFused(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return _Pack(_NewtonStep(2, op1, op2, fpcr), fpcr, N);

bits(N) FPRecipStepFused(bits(N) op1, bits(N) op2)
    return FPRecipStepFused(op1, op2, FPCR);

// (3 - op1 × op2) / 2.
bits(N) FPRSqrtStepFused(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return _Pack(_Scaled(_NewtonStep(3, op1, op2, fpcr), -1), fpcr, N);

bits(N) FPRSqrtStepFused(bits(N) op1, bits(N) op2)
    return FPRSqrtStepFused(op1, op2, FPCR);
