// The round steps of AES (FIPS 197). Byte 4*column + row of a vector is that cell of the state.

bits(128) _Substitute(bits(128) state, bits(2048) box)
    bits(128) next;
    for i = 0 to 15
        Elem[next, i, 8] = Elem[box, UInt(Elem[state, i, 8]), 8];
    return next;

bits(128) AESSubBytes(bits(128) state)
    return _Substitute(state, _AESBox);

bits(128) AESInvSubBytes(bits(128) state)
    return _Substitute(state, _AESInverseBox);

// Row r moves left by r * direction columns.
bits(128) _RotateRows(bits(128) state, integer direction)
    bits(128) next;
    for i = 0 to 15
        Elem[next, i, 8] = Elem[state, (i + 4 * direction * (i MOD 4)) MOD 16, 8];
    return next;

bits(128) AESShiftRows(bits(128) state)
    return _RotateRows(state, 1);

bits(128) AESInvShiftRows(bits(128) state)
    return _RotateRows(state, -1);

// Multiplies each byte by x in AES's field.
bits(32) _DoubleBytes(bits(32) column)
    constant bits(32) high = column AND 0x80808080<31:0>;
    return LSL(column EOR high, 1) EOR (UInt(high<31:7>) * 0x1b)<31:0>;

bits(128) AESMixColumns(bits(128) state)
    bits(128) next;
    for c = 0 to 3
        constant bits(32) column = Elem[state, c, 32];
        constant bits(32) below = ROR(column, 8);
        Elem[next, c, 32] = _DoubleBytes(column EOR below) EOR below EOR ROR(column EOR below, 16);
    return next;

// The inverse matrix is the forward one times that of the polynomial 4x^2 + 5.
bits(128) AESInvMixColumns(bits(128) state)
    bits(128) scaled;
    for c = 0 to 3
        constant bits(32) column = Elem[state, c, 32];
        Elem[scaled, c, 32] = column EOR _DoubleBytes(_DoubleBytes(column EOR ROR(column, 16)));
    return AESMixColumns(scaled);
