// The enumerations that floating-point instructions decode into.

enumeration FPRounding {
    FPRounding_TIEEVEN, FPRounding_POSINF, FPRounding_NEGINF, FPRounding_ZERO, FPRounding_TIEAWAY, FPRounding_ODD
};
enumeration FPConvOp {
    FPConvOp_CVT_FtoI, FPConvOp_CVT_ItoF, FPConvOp_MOV_FtoI, FPConvOp_MOV_ItoF, FPConvOp_CVT_FtoI_JS
};
enumeration FPMaxMinOp {FPMaxMinOp_MAX, FPMaxMinOp_MIN, FPMaxMinOp_MAXNUM, FPMaxMinOp_MINNUM};
enumeration FPUnaryOp {FPUnaryOp_ABS, FPUnaryOp_MOV, FPUnaryOp_NEG, FPUnaryOp_SQRT};

FPRounding FPDecodeRounding(bits(2) rmode)
    if rmode == '00' then return FPRounding_TIEEVEN;
    if rmode == '11' then return FPRounding_ZERO;
    return if rmode<0> == '1' then FPRounding_POSINF else FPRounding_NEGINF;

FPRounding FPRoundingMode(FPCRType controls)
    return FPDecodeRounding(controls<23:22>);

// Whether a scalar result keeps the other elements of its register.
boolean IsMerging(FPCRType fpcr)
    return fpcr.NEP == '1' && (IsFullA64Enabled() || !InStreamingMode());
