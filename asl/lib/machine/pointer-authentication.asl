// Pointer authentication as FEAT_PAuth first defined it, for the address space that Linux gives a program: addresses
// have 48 bits, bit 55 tells the lower half from the upper, and the top byte is ignored in the lower half only.

// The bits of a pointer that hold its code.
bits(64) _CodeBits(bits(64) pointer)
    return Replicate(pointer<55>, 8) : '01111111' : Zeros(48);

bits(64) Strip(bits(64) pointer, boolean data)
    return if pointer<55> == '1' then pointer OR _CodeBits(pointer) else pointer AND NOT _CodeBits(pointer);

bits(64) _Code(_Bank key, bits(64) value, bits(64) modifier)
    constant bits(128) halves = _ReadRegister(key, 0, 128);
    return ComputePAC(value, modifier, halves<127:64>, halves<63:0>);

// Bits 0 to 3 of KeysOff switch off the keys IA, IB, DA and DB, which then leave a pointer as it is.
boolean _KeyOff(_Bank key)
    constant bits(4) off = _ReadRegister(_KeysOff, 0, 4);
    case key of
        when _APIAKEY return off<0> == '1';
        when _APIBKEY return off<1> == '1';
        when _APDAKEY return off<2> == '1';
        when _APDBKEY return off<3> == '1';

// A pointer whose code bits are already in use gets a wrong code, so that it can never pass a check.
bits(64) _Signed(_Bank key, bits(64) pointer, bits(64) modifier)
    if _KeyOff(key) then return pointer;
    constant bits(64) plain = Strip(pointer, FALSE);
    bits(64) code = _Code(key, plain, modifier);
    if plain != pointer then code = code EOR ('0' : pointer<55> : Zeros(7) : NOT pointer<55> : Zeros(54));
    return (code AND _CodeBits(pointer)) OR (pointer AND NOT _CodeBits(pointer));

// A failed check leaves an address that cannot be mapped, with two bits that tell key A from key B. Memory here would
// accept that address, so a load that authenticates takes its fault at once.
bits(64) _Authenticated(_Bank key, bits(64) pointer, bits(64) modifier, boolean loads)
    if _KeyOff(key) then return pointer;
    bits(64) plain = Strip(pointer, FALSE);
    if IsZero((_Code(key, plain, modifier) EOR pointer) AND _CodeBits(pointer)) then return plain;
    constant bits(2) mark = if key IN {_APIAKEY, _APDAKEY} then '01' else '10';
    if pointer<55> == '1' then plain<62:61> = mark; else plain<54:53> = mark;
    if loads then _Trap(_Trap_Authentication, "translation fault: the pointer failed authentication", plain);
    return plain;

bits(64) AddPACIA(bits(64) pointer, bits(64) modifier)
    return _Signed(_APIAKEY, pointer, modifier);

bits(64) AddPACIB(bits(64) pointer, bits(64) modifier)
    return _Signed(_APIBKEY, pointer, modifier);

bits(64) AddPACDA(bits(64) pointer, bits(64) modifier)
    return _Signed(_APDAKEY, pointer, modifier);

bits(64) AddPACDB(bits(64) pointer, bits(64) modifier)
    return _Signed(_APDBKEY, pointer, modifier);

bits(64) AddPACGA(bits(64) value, bits(64) modifier)
    return _Code(_APGAKEY, value, modifier) AND 0xFFFFFFFF00000000<63:0>;

bits(64) AuthIA(bits(64) pointer, bits(64) modifier, boolean combined)
    return _Authenticated(_APIAKEY, pointer, modifier, FALSE);

bits(64) AuthIB(bits(64) pointer, bits(64) modifier, boolean combined)
    return _Authenticated(_APIBKEY, pointer, modifier, FALSE);

bits(64) AuthDA(bits(64) pointer, bits(64) modifier, boolean combined)
    return _Authenticated(_APDAKEY, pointer, modifier, combined);

bits(64) AuthDB(bits(64) pointer, bits(64) modifier, boolean combined)
    return _Authenticated(_APDBKEY, pointer, modifier, combined);

// FEAT_PAuth_LR signs with both the stack pointer and the address of the signing instruction, 32 bits of each.

bits(64) _JointModifier(bits(64) stack, bits(64) place)
    return place<5 +: 32> : stack<4 +: 32>;

bits(64) AddPACIA2(bits(64) pointer, bits(64) stack, bits(64) place)
    return AddPACIA(pointer, _JointModifier(stack, place));

bits(64) AddPACIB2(bits(64) pointer, bits(64) stack, bits(64) place)
    return AddPACIB(pointer, _JointModifier(stack, place));

bits(64) AuthIA2(bits(64) pointer, bits(64) stack, bits(64) place, boolean combined)
    return AuthIA(pointer, _JointModifier(stack, place), combined);

bits(64) AuthIB2(bits(64) pointer, bits(64) stack, bits(64) place, boolean combined)
    return AuthIB(pointer, _JointModifier(stack, place), combined);

// The architecture lets PACM do nothing, and so it does here.
boolean IsPACMEnabled()
    return FALSE;
