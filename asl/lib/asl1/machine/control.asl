// What the ASL1 releases add to decoding, branch targets, hints and the memory set instructions.

// ASL1 has no SEE statement, so the pages call this.
See(string other_encoding)
    SEE;

enumeration PACInstType {PACIxSP, PACIxSPPC};

boolean BTypeCompatible_PAC(PACInstType instruction)
    return BTypeCompatible_PACIXSP();

Hint_SharedUpdate(boolean priority)
    return;

Hint_StoreConcurrentPriority()
    return;

CheckSETConstrainedUnpredictable(SETParams operation)
    CheckSETConstrainedUnpredictable(operation.n, operation.d, operation.s);
