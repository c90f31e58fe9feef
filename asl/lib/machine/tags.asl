// Memory tagging. Every granule of memory has an allocation tag, and a pointer carries a logical tag in bits 59 to 56.

constant integer LOG2_TAG_GRANULE = 4;
constant integer TAG_GRANULE = 16;

boolean IsMTEEnabled(bits(2) el)
    return IsFeatureImplemented(FEAT_MTE2);

boolean AArch64.AllocationTagAccessIsEnabled(bits(2) el)
    return IsMTEEnabled(el);

bits(4) AArch64.AllocationTagFromAddress(bits(64) pointer)
    return pointer<56 +: 4>;

bits(64) AArch64.AddressWithAllocationTag(bits(64) pointer, bits(4) tag)
    bits(64) tagged = pointer;
    tagged<56 +: 4> = tag;
    return tagged;

// Storage. Without FEAT_MTE2 there is none: tags read as zero and ignore writes.

AccessDescriptor CreateAccDescLDGSTG(MemOp memop)
    return _Access(AccessType_GPR, FALSE, FALSE);

AccessDescriptor CreateAccDescLDGSTG(MemOp memop, boolean stzgm)
    return CreateAccDescLDGSTG(memop);

AccessDescriptor CreateAccDescSTGMOPS(boolean privileged, boolean nontemporal)
    return _Access(AccessType_MOPS, FALSE, FALSE);

_WriteTags(bits(64) address, integer size, bits(4) tag)
    if address<3:0> != '0000' then _AlignmentTrap(address);
    if !IsMTEEnabled(EL0) then return;
    for granule = 0 to size DIV TAG_GRANULE - 1
        _WriteTag(address + granule * TAG_GRANULE, tag);

bits(4) AArch64.MemTag[bits(64) address, AccessDescriptor access]
    return if IsMTEEnabled(EL0) then _ReadTag(address) else '0000';

AArch64.MemTag[bits(64) address, AccessDescriptor access] = bits(4) tag
    _WriteTags(address, TAG_GRANULE, tag);

// Checks. The caller has found bit 0 of `tagcheck` set. Only addresses in the lower half carry a tag.

boolean _TagMismatch(bits(64) address, integer size, AccessDescriptor access)
    if !access.tagchecked || address<55> == '1' || PSTATE.TCO == '1' || !IsMTEEnabled(EL0) then return FALSE;
    for granule = 0 to (UInt(address<3:0>) + size - 1) DIV TAG_GRANULE
        constant bits(64) inside = address + granule * TAG_GRANULE;
        if _Tagged(inside) && _ReadTag(inside) != AArch64.AllocationTagFromAddress(address) then return TRUE;
    return FALSE;

_CheckTags(bits(64) address, integer size, AccessDescriptor access)
    if _TagMismatch(address, size, access) then _Trap(_Trap_TagCheck, "tag check fault", address);

// Making tags

type _TagControl = bits(64) { 16 RRND, 15:0 Exclude };
type _TagSeed = bits(64) { 23:8 SEED, 3:0 TAG };

_TagControl GCR_EL1
    return _ReadRegister(_GCR_EL1, 0, 64);

_TagSeed RGSR_EL1
    return _ReadRegister(_RGSR_EL1, 0, 64);

RGSR_EL1 = _TagSeed value
    _WriteRegister(_RGSR_EL1, 0, value);

// The allowed tag that has `rank` allowed ones below it, counting round and round. Zero if none is allowed.
bits(4) _AllowedTag(integer rank, bits(16) exclude)
    if IsOnes(exclude) then return '0000';
    constant integer wanted = rank MOD BitCount(NOT exclude);
    bits(4) found = '0000';
    for tag = 1 to 15
        if BitCount(NOT exclude<0 +: tag>) <= wanted then found = tag<3:0>;
    return found;

// `offset` allowed tags on from `start`. An excluded start counts as lying between its allowed neighbours.
bits(4) AArch64.ChooseNonExcludedTag(bits(4) start, bits(4) offset, bits(16) exclude)
    constant integer below = BitCount(NOT exclude AND NOT LSL(Ones(16), UInt(start)));
    constant boolean takesAStep = offset != '0000' && exclude<UInt(start)> == '1';
    return _AllowedTag(below + UInt(offset) - (if takesAStep then 1 else 0), exclude);

bits(4) ChooseRandomNonExcludedTag(bits(16) exclude)
    return _AllowedTag(if BitCount(exclude) >= 15 then 0 else UInt(_DrawRandom()<63:48>), exclude);

// With GCR_EL1.RRND clear, four new bits of the shift register x^16 + x^14 + x^13 + x^11 + 1.
bits(4) AArch64.RandomTag()
    constant bits(16) seed = RGSR_EL1.SEED;
    constant bits(4) fresh = seed<0 +: 4> EOR seed<2 +: 4> EOR seed<3 +: 4> EOR seed<5 +: 4>;
    RGSR_EL1.SEED = fresh : seed<15:4>;
    return fresh;
