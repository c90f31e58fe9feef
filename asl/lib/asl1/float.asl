// A signature that is new in the ASL1 releases.

(bits(32), bit) FPToFixedJS(bits(64) op, FPCRType fpcr)
    return FPToFixedJS(op, fpcr, 32);
