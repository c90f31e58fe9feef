// Read-check-write: an atomic update of a translation table entry, which is stored only if it passes two checks.
// Bit 0 of an entry marks it valid. The flags tell what happened: 0010 if it was stored, N if a comparison failed, Z
// if the check of protected entries did, and no C if the software check did.

// D128 chooses entries of 128 bits, and so the pair forms. PnCH gives those of 64 bits a Protected bit.
type _TranslationControl = bits(64) { 5 D128, 0 PnCH };

_TranslationControl TCR2_EL1
    return _ReadRegister(_TCR2_EL1, 0, 64);

boolean IsD128Enabled(bits(2) el)
    return IsFeatureImplemented(FEAT_D128) && TCR2_EL1.D128 == '1';

// The Protected bit in its place, or zero where entries have none.
bits(N) _ProtectedBit(integer N)
    if N == 128 then return (1 << 114)<0 +: N>;
    return (UInt(TCR2_EL1.PnCH) << 52)<0 +: N>;

// The bits that a mask register lets change. One of its bits stands for the whole output address, and some fields
// can never change.
bits(N) _Changeable(_Bank register, integer N)
    constant bits(128) mask = _ReadRegister(register, 0, 128);
    if N == 64 then return (mask<127:50> : Replicate(mask<17>, 33) : mask<16:1> : '0')<0 +: N>;
    constant bits(128) never = 0x61800FE0_07FFFFFF_FF000000_00000003<127:0>;
    return ((mask<127:56> : Replicate(mask<16>, 40) : mask<15:0>) AND NOT never)<0 +: N>;

// No entry may gain or lose protection. A protected one keeps its validity, and while valid obeys RCWMASK_EL1.
boolean _PassesProtection(bits(N) entry, bits(N) changes)
    constant bits(N) protection = _ProtectedBit(N);
    if !IsZero(changes AND protection) then return FALSE;
    if IsZero(entry AND protection) then return TRUE;
    return if entry<0> == '1' then IsZero(changes AND NOT _Changeable(_RCWMASK_EL1, N)) else changes<0> == '0';

// A valid entry obeys RCWSMASK_EL1. An invalid one stays so, unless it is protected and so left to the other check.
boolean _PassesSoftwareCheck(bits(N) entry, bits(N) changes)
    constant bits(N) protection = _ProtectedBit(N);
    if entry<0> == '1' then return IsZero(changes AND (protection OR NOT _Changeable(_RCWSMASK_EL1, N)));
    return changes<0> == '0' || !IsZero(entry AND protection);

AccessDescriptor CreateAccDescRCW(MemAtomicOp modop, boolean soft, boolean acquire, boolean release, boolean tagchecked)
    AccessDescriptor access = _AtomicAccess(modop, tagchecked);
    access.rcws = soft;
    return access;

// Gives the flags, and the value that memory held.
(bits(4), bits(N)) MemAtomicRCW(bits(64) address, bits(N) expected, bits(N) operand, AccessDescriptor access)
    constant bits(N) entry = Mem[address, N DIV 8, access];
    if access.modop == MemAtomicOp_CAS && entry != expected then return ('1010', entry);
    constant bits(N) updated = _AtomicResult(access.modop, entry, operand);
    bits(4) flags = '0010';
    if !_PassesProtection(entry, entry EOR updated) then flags<2> = '1';
    if access.rcws && !_PassesSoftwareCheck(entry, entry EOR updated) then flags<1> = '0';
    if flags == '0010' then _WriteMemory(address, N DIV 8, updated);
    return (flags, entry);
