// Flat, little-endian memory in which every address is mapped. Only alignment and tag checks can fault.

enumeration MemOp {MemOp_LOAD, MemOp_STORE, MemOp_PREFETCH};

enumeration AccessType {AccessType_GPR, AccessType_ASIMD, AccessType_SVE, AccessType_SME, AccessType_MOPS};

// `ordered` marks the acquire, release, exclusive and atomic accesses, which have an alignment rule.
type AccessDescriptor is (
    AccessType acctype, MemAtomicOp modop, boolean ordered, boolean tagchecked, boolean first, boolean ispair,
    boolean highestaddressfirst, boolean rcws
)

AccessDescriptor _Access(AccessType acctype, boolean ordered, boolean tagchecked)
    AccessDescriptor access;
    access.acctype = acctype;
    access.ordered = ordered;
    access.tagchecked = tagchecked;
    access.first = TRUE;
    access.ispair = FALSE;
    access.highestaddressfirst = FALSE;
    access.rcws = FALSE;
    return access;

boolean _BreaksOrderedAlignment(bits(64) address, integer size)
    constant integer unit = if IsFeatureImplemented(FEAT_LSE2) then Max(size, 16) else size;
    return UInt(address) MOD unit + size > unit;

_AlignmentTrap(bits(64) address)
    _Trap(_Trap_Alignment, "alignment fault", address);

_CheckOrderedAlignment(bits(64) address, integer size)
    if _BreaksOrderedAlignment(address, size) then _AlignmentTrap(address);

bits(8*size) Mem[bits(64) address, integer size, AccessDescriptor access]
    if access.ordered then _CheckOrderedAlignment(address, size);
    if _ReadRegister(_TAGCHECK, 0, 1) == '1' then _CheckTags(address, size, access);
    return _ReadMemory(address, size);

Mem[bits(64) address, integer size, AccessDescriptor access] = bits(8*size) value
    if access.ordered then _CheckOrderedAlignment(address, size);
    if _ReadRegister(_TAGCHECK, 0, 1) == '1' then _CheckTags(address, size, access);
    _WriteMemory(address, size, value);

bits(8*size) Mem[bits(64) address, integer size, AccessDescriptor access, boolean ispair]
    return Mem[address, size, access];

Mem[bits(64) address, integer size, AccessDescriptor access, boolean ispair] = bits(8*size) value
    Mem[address, size, access] = value;

Mem[bits(64) address, integer size, AccessDescriptor access, boolean ispair, boolean highfirst] = bits(8*size) value
    Mem[address, size, access] = value;

bits(8*size) AArch64.MemSingle[bits(64) address, integer size, AccessDescriptor access, boolean aligned]
    return Mem[address, size, access];

AArch64.MemSingle[bits(64) address, integer size, AccessDescriptor access, boolean aligned] = bits(8*size) value
    Mem[address, size, access] = value;

bits(64) AddressAdd(bits(64) base, bits(64) offset, AccessDescriptor access)
    return base + offset;

bits(64) AddressAdd(bits(64) base, integer offset, AccessDescriptor access)
    return base + offset;

bits(64) AddressIncrement(bits(64) base, bits(64) offset, AccessDescriptor access)
    return base + offset;

bits(64) AddressIncrement(bits(64) base, integer offset, AccessDescriptor access)
    return base + offset;

// Of the checks of alignment and of pointer arithmetic that system software can turn on, there is only that of SP.

boolean AlignmentEnforced()
    return FALSE;

boolean _StackMisaligned()
    return _ReadRegister(_SPCHECK, 0, 1) == '1' && _ReadRegister(_SP, 0, 4) != '0000';

CheckSPAlignment()
    if _StackMisaligned() then _Trap(_Trap_StackAlignment, "SP alignment fault", _ReadRegister(_SP, 0, 64));

bits(64) PointerAddCheck(bits(64) result, bits(64) base)
    return result;

bits(64) PointerMultiplyAddCheck(bits(64) result, bits(64) base, boolean overflow)
    return result;

boolean BigEndian(AccessType acctype)
    return FALSE;

boolean BigEndian()
    return FALSE;

// An alignment fault is the only kind that pages make, so a record need only say whether there was one, and where.
type FaultRecord is (boolean faulted, bits(64) vaddress)
type AddressDescriptor is (FaultRecord fault, bits(64) vaddress)
type PhysMemRetStatus is (boolean faulted)

FaultRecord AlignmentFault(AccessDescriptor access, bits(64) address)
    FaultRecord fault;
    fault.faulted = TRUE;
    fault.vaddress = address;
    return fault;

FaultRecord AlignmentFault(AccessDescriptor access)
    return AlignmentFault(access, Zeros(64));

AArch64.Abort(FaultRecord fault)
    _AlignmentTrap(fault.vaddress);

AArch64.Abort(bits(64) address, FaultRecord fault)
    _AlignmentTrap(address);

// Armv8.6 describes an access by its type alone.

enumeration AccType {
    AccType_NORMAL, AccType_VEC, AccType_STREAM, AccType_VECSTREAM, AccType_UNPRIV, AccType_NONFAULT,
    AccType_CNOTFIRST, AccType_ATOMIC, AccType_ATOMICRW, AccType_ORDERED, AccType_ORDEREDRW, AccType_ORDEREDATOMIC,
    AccType_ORDEREDATOMICRW, AccType_LIMITEDORDERED, AccType_SVE, AccType_SVESTREAM, AccType_SME, AccType_SMESTREAM
};

SetTagCheckedInstruction(boolean checked)
    return;

SetNotTagCheckedInstruction(boolean unchecked)
    return;

// What those two were told is not kept, so these pages cannot have their tags checked.
boolean _OldTagChecked()
    if _ReadRegister(_TAGCHECK, 0, 1) == '1' then _NotModelled("tag checks with pages from before 2022-12");
    return FALSE;

AccessDescriptor _AccessOfType(AccType acctype)
    constant boolean ordered = acctype IN {AccType_ATOMIC, AccType_ATOMICRW, AccType_ORDERED, AccType_ORDEREDRW,
                                           AccType_ORDEREDATOMIC, AccType_ORDEREDATOMICRW, AccType_LIMITEDORDERED};
    return _Access(AccessType_GPR, ordered, _OldTagChecked());

bits(8*size) Mem[bits(64) address, integer size, AccType acctype]
    return Mem[address, size, _AccessOfType(acctype)];

Mem[bits(64) address, integer size, AccType acctype] = bits(8*size) value
    Mem[address, size, _AccessOfType(acctype)] = value;

bits(8*size) AArch64.MemSingle[bits(64) address, integer size, AccType acctype, boolean aligned]
    return _ReadMemory(address, size);

AArch64.MemSingle[bits(64) address, integer size, AccType acctype, boolean aligned] = bits(8*size) value
    _WriteMemory(address, size, value);

boolean BigEndian(AccType acctype)
    return FALSE;

boolean AArch64.CheckAlignment(bits(64) address, integer size, AccType acctype, boolean iswrite)
    if _AccessOfType(acctype).ordered then _CheckOrderedAlignment(address, size);
    return IsAligned(address, size);

FaultRecord AArch64.AlignmentFault(AccType acctype, boolean iswrite, boolean secondstage)
    return AlignmentFault(_AccessOfType(acctype));
