// Descriptions of an access, in each release's signature. With one processor and flat memory, only whether an
// access is ordered, and what an atomic one does, makes a difference.

AccessDescriptor CreateAccDescGPR(MemOp memop, boolean nontemporal, boolean privileged, boolean tagchecked)
    return _Access(AccessType_GPR, FALSE);

AccessDescriptor CreateAccDescGPR(MemOp memop, boolean nontemporal, boolean privileged, boolean tagchecked,
                                  boolean ispair)
    return _AsPair(_Access(AccessType_GPR, FALSE), ispair);

AccessDescriptor CreateAccDescASIMD(MemOp memop, boolean nontemporal, boolean tagchecked)
    return _Access(AccessType_ASIMD, FALSE);

AccessDescriptor CreateAccDescASIMD(MemOp memop, boolean nontemporal, boolean tagchecked, boolean privileged)
    return _Access(AccessType_ASIMD, FALSE);

AccessDescriptor CreateAccDescASIMD(MemOp memop, boolean nontemporal, boolean tagchecked, boolean privileged,
                                    boolean ispair)
    return _AsPair(_Access(AccessType_ASIMD, FALSE), ispair);

AccessDescriptor CreateAccDescASIMDAcqRel(MemOp memop, boolean tagchecked)
    return _Access(AccessType_ASIMD, TRUE);

AccessDescriptor CreateAccDescAcqRel(MemOp memop, boolean tagchecked)
    return _Access(AccessType_GPR, TRUE);

AccessDescriptor CreateAccDescAcqRel(MemOp memop, boolean tagchecked, boolean ispair)
    return _AsPair(_Access(AccessType_GPR, TRUE), ispair);

AccessDescriptor CreateAccDescLDAcqPC(boolean tagchecked)
    return _Access(AccessType_GPR, TRUE);

AccessDescriptor CreateAccDescLDAcqPC(boolean tagchecked, boolean ispair)
    return _AsPair(_Access(AccessType_GPR, TRUE), ispair);

AccessDescriptor CreateAccDescLOR(MemOp memop, boolean tagchecked)
    return _Access(AccessType_GPR, TRUE);

AccessDescriptor CreateAccDescExLDST(MemOp memop, boolean acqrel, boolean tagchecked)
    return _Access(AccessType_GPR, TRUE);

AccessDescriptor CreateAccDescExLDST(MemOp memop, boolean acqrel, boolean tagchecked, boolean privileged)
    return _Access(AccessType_GPR, TRUE);

AccessDescriptor CreateAccDescLS64(MemOp memop, boolean tagchecked)
    return _Access(AccessType_GPR, TRUE);

AccessDescriptor CreateAccDescLS64(MemOp memop, boolean withstatus, boolean tagchecked)
    return _Access(AccessType_GPR, TRUE);

AccessDescriptor CreateAccDescMOPS(MemOp memop, boolean privileged, boolean nontemporal)
    return _Access(AccessType_MOPS, FALSE);

AccessDescriptor _AsPair(AccessDescriptor single, boolean ispair)
    AccessDescriptor access = single;
    access.ispair = ispair;
    return access;

AccessDescriptor _AtomicAccess(MemAtomicOp modop)
    AccessDescriptor access = _Access(AccessType_GPR, TRUE);
    access.modop = modop;
    return access;

AccessDescriptor CreateAccDescAtomicOp(MemAtomicOp modop, boolean acquire, boolean release, boolean tagchecked)
    return _AtomicAccess(modop);

AccessDescriptor CreateAccDescAtomicOp(MemAtomicOp modop, boolean acquire, boolean release, boolean tagchecked,
                                       boolean privileged)
    return _AtomicAccess(modop);

AccessDescriptor CreateAccDescFPAtomicOp(MemAtomicOp modop, boolean acquire, boolean release, boolean tagchecked)
    return _AtomicAccess(modop);
