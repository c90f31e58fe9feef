// Dot products and matrix multiplies. In each 2 × 2 result, element 2i + j takes row i of op1 and row j of op2.

// a0 × b0 + a1 × b1, rounded once to single precision. NaNs take precedence in the order of the arguments, whatever
// FPCR.AH says.
bits(32) _FusedDot(bits(16) a0, bits(16) a1, bits(16) b0, bits(16) b1, FPCRType fpcr, integer F)
    constant _Float x0 = _Unpack(a0, fpcr, F);
    constant _Float x1 = _Unpack(a1, fpcr, F);
    constant _Float y0 = _Unpack(b0, fpcr, F);
    constant _Float y1 = _Unpack(b1, fpcr, F);
    constant _Float sum = _Sum(_Product(x0, y0, fpcr), _Product(x1, y1, fpcr), fpcr);
    return _Pack(if sum.kind < _QuietNaN then sum else _Dominant(_Dominant(x0, x1), _Dominant(y0, y1)), fpcr, 32);

bits(32) _HalfDot(bits(32) a, bits(32) b, FPCRType fpcr)
    return _FusedDot(a<15:0>, a<31:16>, b<15:0>, b<31:16>, fpcr, 10);

bits(32) FPDotAdd(bits(32) addend, bits(16) a0, bits(16) a1, bits(16) b0, bits(16) b1, FPCRType fpcr)
    return FPAdd(addend, _HalfDot(a1 : a0, b1 : b0, fpcr), fpcr);

// Rows of two elements; every product and sum is rounded.
bits(N) FPMatMulAdd(bits(N) addend, bits(N) op1, bits(N) op2, integer esize, FPCRType fpcr)
    bits(N) result;
    for e = 0 to 3
        constant bits(2*esize) a = Elem[op1, e DIV 2, 2 * esize];
        constant bits(2*esize) b = Elem[op2, e MOD 2, 2 * esize];
        constant bits(esize) dot = FPAdd(FPMul(Elem[a, 0, esize], Elem[b, 0, esize], fpcr),
                                         FPMul(Elem[a, 1, esize], Elem[b, 1, esize], fpcr), fpcr);
        Elem[result, e, esize] = FPAdd(Elem[addend, e, esize], dot, fpcr);
    return result;

// Rows of four half-precision elements: two fused pairs, summed before they are accumulated.
bits(128) FPMatMulAddH(bits(128) addend, bits(128) op1, bits(128) op2, FPCRType fpcr)
    bits(128) result;
    for e = 0 to 3
        constant bits(64) a = Elem[op1, e DIV 2, 64];
        constant bits(64) b = Elem[op2, e MOD 2, 64];
        constant bits(32) dot = FPAdd(_HalfDot(a<31:0>, b<31:0>, fpcr), _HalfDot(a<63:32>, b<63:32>, fpcr), fpcr);
        Elem[result, e, 32] = FPAdd(Elem[addend, e, 32], dot, fpcr);
    return result;

// BFloat16 dot products give the default NaN and raise no flag. Unless FPCR.EBF is set, each step flushes denormals and
// rounds to odd, but overflows to infinity.

// Only AH is kept, for the default NaN's sign. FIZ, FZ and DN are set.
FPCRType _BFloatDotControls(FPCRType fpcr)
    return 0x03000001<63:2> : fpcr.AH : '1';

bits(32) _PackBFloatDotStep(_Float x, FPCRType controls)
    constant boolean overflows = x.kind == _Finite && x.significand != 0 && _LeadingExponent(x) > 127;
    return _Pack(if overflows then _SignedInfinity(x.sign) else x, controls, FPRounding_ODD, 32, 23);

bits(32) _BFloatDotMultiply(bits(16) op1, bits(16) op2, FPCRType controls)
    return _PackBFloatDotStep(_Product(_UnpackBFloat(op1, controls), _UnpackBFloat(op2, controls), controls), controls);

bits(32) _BFloatDotAdd(bits(32) op1, bits(32) op2, FPCRType controls)
    return _PackBFloatDotStep(_Sum(_Unpack(op1, controls), _Unpack(op2, controls), controls), controls);

bits(32) BFDotAdd(bits(32) addend, bits(16) a0, bits(16) a1, bits(16) b0, bits(16) b1, FPCRType fpcr)
    constant bits(32) flags = _SaveFlags();
    if fpcr.EBF == '1' then
        constant FPCRType extended = _WithDefaultNaN(fpcr);
        return _RestoringFlags(FPAdd(addend, _FusedDot(a0, a1, b0, b1, extended, _BFloatFraction), extended), flags);
    constant FPCRType fixed = _BFloatDotControls(fpcr);
    constant bits(32) dot = _BFloatDotAdd(_BFloatDotMultiply(a0, b0, fixed), _BFloatDotMultiply(a1, b1, fixed), fixed);
    return _RestoringFlags(_BFloatDotAdd(addend, dot, fixed), flags);

// Rows of four BFloat16 elements, accumulated a pair at a time.
bits(128) BFMatMulAddH(bits(128) addend, bits(128) op1, bits(128) op2, FPCRType fpcr)
    bits(128) result;
    for e = 0 to 3
        constant bits(64) a = Elem[op1, e DIV 2, 64];
        constant bits(64) b = Elem[op2, e MOD 2, 64];
        constant bits(32) partial = BFDotAdd(Elem[addend, e, 32], a<15:0>, a<31:16>, b<15:0>, b<31:16>, fpcr);
        Elem[result, e, 32] = BFDotAdd(partial, a<47:32>, a<63:48>, b<47:32>, b<63:48>, fpcr);
    return result;

// Rows of two BFloat16 elements; every product and sum is rounded. With 128 bits, it is BFMatMulAddH's earlier name.
bits(N) BFMatMulAdd(bits(N) addend, bits(N) op1, bits(N) op2, FPCRType fpcr)
    assert N IN {64, 128};
    if N == 128 then return BFMatMulAddH(addend, op1, op2, fpcr);
    bits(N) result;
    for e = 0 to 3
        constant bits(32) a = Elem[op1, e DIV 2, 32];
        constant bits(32) b = Elem[op2, e MOD 2, 32];
        constant bits(16) dot = BFAdd(BFMul(a<15:0>, b<15:0>, fpcr), BFMul(a<31:16>, b<31:16>, fpcr), fpcr);
        Elem[result, e, 16] = BFAdd(Elem[addend, e, 16], dot, fpcr);
    return result;

// The names in earlier releases.

bits(128) BFMatMulAdd(bits(128) addend, bits(128) op1, bits(128) op2)
    return BFMatMulAddH(addend, op1, op2, FPCR);

bits(32) BFMul(bits(16) op1, bits(16) op2)
    constant bits(32) flags = _SaveFlags();
    return _RestoringFlags(_BFloatDotMultiply(op1, op2, _BFloatDotControls(FPCR)), flags);

bits(32) BFAdd(bits(32) op1, bits(32) op2)
    constant bits(32) flags = _SaveFlags();
    return _RestoringFlags(_BFloatDotAdd(op1, op2, _BFloatDotControls(FPCR)), flags);
