// General and vector registers. A form with no width argument takes the width from its context.

// Arm's signatures name this for the size of an element or a register. The accessors here check their own widths.
type ESize = integer;

// Register 31 reads as zero and ignores writes. A write zeroes the bits above it.
bits(width) X[integer n, integer width]
    return if n == 31 then Zeros(width) else _ReadRegister(_X, n, width);

X[integer n, integer width] = bits(width) value
    if n != 31 then _WriteRegister(_X, n, value);

bits(width) X[integer n]
    return X[n, width];

X[integer n] = bits(width) value
    X[n, width] = value;

bits(width) SP[integer width]
    return _ReadRegister(_SP, 0, width);

SP[integer width] = bits(width) value
    _WriteRegister(_SP, 0, value);

bits(width) SP[]
    return _ReadRegister(_SP, 0, width);

SP[] = bits(width) value
    _WriteRegister(_SP, 0, value);

// The address of the instruction being executed.
bits(64) PC64
    return _ReadRegister(_PC, 0, 64);

bits(64) PC[]
    return PC64;

bits(N) ThisInstrAddr(integer N)
    return _ReadRegister(_PC, 0, N);

bits(N) NextInstrAddr(integer N)
    return ThisInstrAddr(N) + 4;

// The low part of Z. A write zeroes the rest of Z.
bits(width) V[integer n, integer width]
    assert width <= 128;
    return _ReadRegister(_Z, n, width);

V[integer n, integer width] = bits(width) value
    assert width <= 128;
    _WriteRegister(_Z, n, value);

bits(width) V[integer n]
    return V[n, width];

V[integer n] = bits(width) value
    V[n, width] = value;

// Part 0 is the low `width` bits of V, and part 1 the `width` bits above those. Writing part 1 keeps part 0.
bits(width) Vpart[integer n, integer part, integer width]
    assert part IN {0, 1};
    return V[n, (part + 1) * width]<part *: width>;

Vpart[integer n, integer part, integer width] = bits(width) value
    assert part == 0 || (part == 1 && width == 64);
    if part == 0 then
        V[n, width] = value;
    else
        V[n, 2 * width] = value : V[n, width];

bits(width) Vpart[integer n, integer part]
    return Vpart[n, part, width];

Vpart[integer n, integer part] = bits(width) value
    Vpart[n, part, width] = value;

integer CurrentVL
    return if InStreamingMode() then _StreamingVectorLength() else _VectorLength();

integer VL
    return CurrentVL;

bits(width) Z[integer n, integer width]
    assert width == CurrentVL;
    return _ReadRegister(_Z, n, width);

Z[integer n, integer width] = bits(width) value
    assert width == CurrentVL;
    _WriteRegister(_Z, n, value);

bits(CurrentVL) Z[integer n]
    return _ReadRegister(_Z, n, CurrentVL);

Z[integer n] = bits(width) value
    Z[n, width] = value;
