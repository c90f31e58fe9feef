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
    case rmode of
        when '00' return FPRounding_TIEEVEN;
        when '01' return FPRounding_POSINF;
        when '10' return FPRounding_NEGINF;
        when '11' return FPRounding_ZERO;

FPRounding FPRoundingMode(FPCRType fpcr)
    return FPDecodeRounding(fpcr.RMode);

// Whether a scalar result keeps the other elements of its register. Only FPCR.NEP asks for that.
boolean IsMerging(FPCRType fpcr)
    _RequireModelledFPCR(fpcr);
    return FALSE;
