// Shifts and rotations. A form ending in _C also gives the last bit shifted out.

bits(N) LSL(bits(N) x, integer shift)
    assert shift >= 0;
    return (UInt(x) << Min(shift, N))<0 +: N>;

bits(N) LSR(bits(N) x, integer shift)
    assert shift >= 0;
    return UInt(x)<shift +: N>;

bits(N) ASR(bits(N) x, integer shift)
    assert shift >= 0;
    return SInt(x)<shift +: N>;

bits(N) ROR(bits(N) x, integer shift)
    assert shift >= 0;
    return (x : x)<shift MOD N +: N>;

bits(N) ROL(bits(N) x, integer shift)
    assert shift >= 0 && shift <= N;
    return (x : x)<N - shift +: N>;

(bits(N), bit) LSL_C(bits(N) x, integer shift)
    assert shift > 0;
    return (LSL(x, shift), if shift <= N then x<N - shift> else '0');

(bits(N), bit) LSR_C(bits(N) x, integer shift)
    assert shift > 0;
    return (LSR(x, shift), UInt(x)<shift - 1>);

(bits(N), bit) ASR_C(bits(N) x, integer shift)
    assert shift > 0;
    return (ASR(x, shift), SInt(x)<shift - 1>);

(bits(N), bit) ROR_C(bits(N) x, integer shift)
    assert shift != 0;
    constant bits(N) rotated = ROR(x, shift MOD N);
    return (rotated, rotated<N-1>);

// Shifts right, rounding down, or with `round` to nearest with ties upward.
integer RShr(integer value, integer shift, boolean round)
    assert shift > 0;
    return (if round then value + (1 << (shift - 1)) else value) >> shift;

// Clamps a signed shift count to the range in which it still affects an esize-bit lane.
integer ShiftSat(integer shift, integer esize)
    return Max(-(esize + 1), Min(shift, esize + 1));
