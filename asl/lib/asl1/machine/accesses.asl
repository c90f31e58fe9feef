// Signatures that are new in the ASL1 releases. They tell an access descriptor more, such as the numbers of the
// registers transferred, none of which makes a difference here.

AccessDescriptor CreateAccDescGPR(MemOp memop, boolean nontemporal, boolean privileged, boolean tagchecked, integer t)
    return CreateAccDescGPR(memop, nontemporal, privileged, tagchecked);

AccessDescriptor CreateAccDescGPR(MemOp memop, boolean nontemporal, boolean privileged, boolean tagchecked,
                                  boolean ispair, integer t, integer t2)
    return CreateAccDescGPR(memop, nontemporal, privileged, tagchecked, ispair);

AccessDescriptor CreateAccDescAcqRel(MemOp memop, boolean tagchecked, boolean acquire, integer t)
    return CreateAccDescAcqRel(memop, tagchecked);

AccessDescriptor CreateAccDescAcqRel(MemOp memop, boolean tagchecked, boolean ispair, boolean acquire, integer t,
                                     integer t2)
    return CreateAccDescAcqRel(memop, tagchecked, ispair);

AccessDescriptor CreateAccDescLDAcqPC(boolean tagchecked, boolean acquire, integer t)
    return CreateAccDescLDAcqPC(tagchecked);

AccessDescriptor CreateAccDescLDAcqPC(boolean tagchecked, boolean ispair, boolean acquire, integer t, integer t2)
    return CreateAccDescLDAcqPC(tagchecked, ispair);

AccessDescriptor CreateAccDescLOR(MemOp memop, boolean tagchecked, boolean acquire, integer t)
    return CreateAccDescLOR(memop, tagchecked);

AccessDescriptor CreateAccDescExLDST(MemOp memop, boolean acqrel, boolean tagchecked, boolean privileged, integer t)
    return CreateAccDescExLDST(memop, acqrel, tagchecked, privileged);

AccessDescriptor CreateAccDescExLDST(MemOp memop, boolean acqrel, boolean tagchecked, boolean privileged,
                                     boolean ispair, integer t, integer t2)
    return CreateAccDescExLDST(memop, acqrel, tagchecked, privileged);

AccessDescriptor CreateAccDescAtomicOp(MemAtomicOp modop, boolean acquire, boolean release, boolean tagchecked,
                                       boolean privileged, integer t, integer s)
    return CreateAccDescAtomicOp(modop, acquire, release, tagchecked, privileged);

AccessDescriptor CreateAccDescAtomicOp(MemAtomicOp modop, boolean acquire, boolean release, boolean tagchecked,
                                       boolean privileged, integer t, integer t2, integer s, integer s2)
    return CreateAccDescAtomicOp(modop, acquire, release, tagchecked, privileged);

AccessDescriptor CreateAccDescSVE(MemOp memop, boolean nontemporal, boolean contiguous, boolean predicated,
                                  boolean tagchecked)
    return CreateAccDescSVE(memop, nontemporal, contiguous, tagchecked);

AArch64.SetExclusiveMonitors(bits(64) address, integer size, AccessDescriptor access)
    AArch64.SetExclusiveMonitors(address, size);

AccessDescriptor CreateAccDescLDGSTG(MemOp memop, boolean stzgm, integer t)
    return CreateAccDescLDGSTG(memop);

AccessDescriptor CreateAccDescLDGSTG(MemOp memop, boolean stzgm, boolean ispair, integer t, integer t2)
    return CreateAccDescLDGSTG(memop);

AccessDescriptor CreateAccDescRCW(MemAtomicOp modop, boolean soft, boolean acquire, boolean release, boolean tagchecked,
                                  integer t, integer s)
    return CreateAccDescRCW(modop, soft, acquire, release, tagchecked);

AccessDescriptor CreateAccDescRCW(MemAtomicOp modop, boolean soft, boolean acquire, boolean release, boolean tagchecked,
                                  integer t, integer t2, integer s, integer s2)
    return CreateAccDescRCW(modop, soft, acquire, release, tagchecked);
