// Comparisons, maxima and minima.

// NZCV: 0110 equal, 1000 less, 0010 greater, 0011 unordered. A quiet NaN is invalid only if `signal_nans`.
bits(4) FPCompare(bits(N) op1, bits(N) op2, boolean signal_nans, FPCRType fpcr)
    constant _Float a = _Unpack(op1, fpcr);
    constant _Float b = _Unpack(op2, fpcr);
    if a.kind > _Infinite || b.kind > _Infinite then
        if signal_nans || a.kind == _SignallingNaN || b.kind == _SignallingNaN then _RaiseFlags(_FlagInvalid);
        return '0011';
    constant integer excess = _Excess(a, b);
    return if excess == 0 then '0110' elsif excess < 0 then '1000' else '0010';

boolean FPCompareEQ(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return FPCompare(op1, op2, FALSE, fpcr) == '0110';

boolean FPCompareNE(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return FPCompare(op1, op2, FALSE, fpcr) != '0110';

boolean FPCompareUN(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return FPCompare(op1, op2, FALSE, fpcr) == '0011';

boolean FPCompareGT(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return FPCompare(op1, op2, TRUE, fpcr) == '0010';

boolean FPCompareGE(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return FPCompare(op1, op2, TRUE, fpcr) IN {'0010', '0110'};

bits(N) FPMax(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return _Pack(_Extreme(_Unpack(op1, fpcr), _Unpack(op2, fpcr), TRUE), fpcr, N);

bits(N) FPMin(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return _Pack(_Extreme(_Unpack(op1, fpcr), _Unpack(op2, fpcr), FALSE), fpcr, N);

bits(N) FPMaxNum(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return _Pack(_ExtremeNumber(_Unpack(op1, fpcr), _Unpack(op2, fpcr), TRUE), fpcr, N);

bits(N) FPMinNum(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return _Pack(_ExtremeNumber(_Unpack(op1, fpcr), _Unpack(op2, fpcr), FALSE), fpcr, N);

// The larger or the smaller magnitude. Nothing is flushed, and a NaN keeps its sign.
bits(N) _ExtremeMagnitude(bits(N) op1, bits(N) op2, boolean larger, FPCRType fpcr)
    FPCRType controls = fpcr;
    controls.FZ = '0';
    controls.FZ16 = '0';
    _Float a = _Unpack(op1, controls);
    _Float b = _Unpack(op2, controls);
    if a.kind <= _Infinite then a.sign = '0';
    if b.kind <= _Infinite then b.sign = '0';
    return _Pack(_Extreme(a, b, larger), controls, N);

bits(N) FPAbsMax(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return _ExtremeMagnitude(op1, op2, TRUE, fpcr);

bits(N) FPAbsMin(bits(N) op1, bits(N) op2, FPCRType fpcr)
    return _ExtremeMagnitude(op1, op2, FALSE, fpcr);
