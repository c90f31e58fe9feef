// Branches. No page of memory is guarded, so branch targets are never checked and their types are not kept.

enumeration BranchType {
    BranchType_DIR, BranchType_DIRCALL, BranchType_INDIR, BranchType_INDCALL, BranchType_RET, BranchType_ERET
};

enumeration GCSInstruction {GCSInstType_PRET, GCSInstType_PRETAA, GCSInstType_PRETAB};

BranchTo(bits(64) target, BranchType kind)
    _WriteRegister(_PC, 0, target);

BranchTo(bits(64) target, BranchType kind, boolean conditional)
    BranchTo(target, kind);

BranchNotTaken(BranchType kind, boolean conditional)
    return;

boolean InGuardedPage
    return FALSE;

BTypeNext = bits(2) btype
    return;

SetBTypeNext(bits(2) btype)
    return;

BTypeCompatible = boolean compatible
    return;

SetBTypeCompatible(boolean compatible)
    return;

boolean BTypeCompatible_BTI(bits(2) targets)
    return TRUE;

boolean BTypeCompatible_PACIXSP()
    return TRUE;
