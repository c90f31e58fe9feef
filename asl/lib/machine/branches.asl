// Branches, and the types by which their targets are checked.

enumeration BranchType {
    BranchType_DIR, BranchType_DIRCALL, BranchType_INDIR, BranchType_INDCALL, BranchType_RET, BranchType_ERET
};

enumeration GCSInstruction {GCSInstType_PRET, GCSInstType_PRETAA, GCSInstType_PRETAB};

// A pointer into the lower half of memory may carry a tag in its top byte, which the program counter does not keep.
BranchTo(bits(64) target, BranchType kind)
    if kind IN {BranchType_DIR, BranchType_DIRCALL} then
        _WriteRegister(_PC, 0, target);
    else
        _WriteRegister(_PC, 0, (target<63:56> AND Replicate(target<55>, 8)) : target<55:0>);

BranchTo(bits(64) target, BranchType kind, boolean conditional)
    BranchTo(target, kind);

BranchNotTaken(BranchType kind, boolean conditional)
    return;

// Only a program has guarded pages. Its operating system learns what a branch or a target does by running it with
// BranchCheck set: bit 0 asks, bit 1 puts it in a guarded page, and bits 3 and 2 are PSTATE.BTYPE.

boolean InGuardedPage
    return _ReadRegister(_BranchCheck, 0, 2)<1> == '1';

bits(2) _BType()
    return _ReadRegister(_BranchCheck, 0, 4)<3:2>;

SetBTypeNext(bits(2) btype)
    if _ReadRegister(_BranchCheck, 0, 1) == '1' then _NoteBranchType(btype);

BTypeNext = bits(2) btype
    SetBTypeNext(btype);

// A target that accepts the branch clears its type.
SetBTypeCompatible(boolean compatible)
    if compatible then SetBTypeNext('00');

BTypeCompatible = boolean compatible
    SetBTypeCompatible(compatible);

// Bit 0 of `targets` accepts calls, which have type 10, and bit 1 jumps, which have 11. Either accepts type 01.
boolean BTypeCompatible_BTI(bits(2) targets)
    case _BType() of
        when '00' return TRUE;
        when '01' return targets != '00';
        when '10' return targets<0> == '1';
        when '11' return targets<1> == '1';

// As with SCTLR_EL1.BT0 set, which is how Linux has it.
boolean BTypeCompatible_PACIXSP()
    return _BType() != '11';
