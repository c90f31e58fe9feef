// Ways for an instruction to end early, the enable checks, and CONSTRAINED UNPREDICTABLE choices.

enumeration DecodeType {Decode_UNDEF, Decode_NOP, Decode_OK};

EndOfDecode(DecodeType reason)
    if reason == Decode_UNDEF then UNDEFINED;
    if reason == Decode_NOP then EndOfInstruction();

ExecuteAsNOP()
    EndOfInstruction();

Undefined()
    UNDEFINED;

UnallocatedEncoding()
    UNDEFINED;

ReservedEncoding()
    UNDEFINED;

ReservedValue()
    UNDEFINED;

_Trap(_TrapCause cause, string message)
    _Trap(cause, message, Zeros(64));

_Trap(string message)
    _Trap(_Trap_Other, message);

AArch64.CheckForSVCTrap(bits(16) immediate)
    return;

AArch64.CallSupervisor(bits(16) immediate)
    _Trap(_Trap_SupervisorCall, "SVC");

AArch64.CheckForSMCUndefOrTrap(bits(16) immediate)
    UNDEFINED;

AArch64.SoftwareBreakpoint(bits(16) immediate)
    _Trap(_Trap_Breakpoint, "BRK");

_CheckUnit(_Unit unit)
    if _Disabled(unit) then
        case unit of
            when _Unit_FP _Trap(_Trap_Disabled, "floating point and Advanced SIMD are disabled");
            when _Unit_SVE _Trap(_Trap_Disabled, "SVE is disabled");
            when _Unit_SME _Trap(_Trap_Disabled, "SME is disabled");

_CheckLegalInStreamingMode()
    if InStreamingMode() && !IsFullA64Enabled() then
        _Trap(_Trap_Disabled, "this instruction is illegal in streaming mode without FEAT_SME_FA64");

CheckFPEnabled64()
    _CheckUnit(_Unit_FP);

CheckFPAdvSIMDEnabled64()
    _CheckUnit(_Unit_FP);
    _CheckLegalInStreamingMode();

AArch64.CheckFPEnabled()
    CheckFPEnabled64();

AArch64.CheckFPAdvSIMDEnabled()
    CheckFPAdvSIMDEnabled64();

CheckSVEEnabled()
    if InStreamingMode() then
        _CheckUnit(_Unit_SME);
    elsif _SwitchedOff(FEAT_SVE) then
        _Trap(_Trap_Disabled, "with SME but no SVE, this instruction needs streaming mode");
    else
        _CheckUnit(_Unit_SVE);
    _CheckUnit(_Unit_FP);

CheckNonStreamingSVEEnabled()
    CheckSVEEnabled();
    _CheckLegalInStreamingMode();

enumeration Unpredictable {
    Unpredictable_EXCLUSIVEFAULT,
    Unpredictable_WBOVERLAPLD, Unpredictable_WBOVERLAPST, Unpredictable_LDPOVERLAP, Unpredictable_BASEOVERLAP,
    Unpredictable_DATAOVERLAP, Unpredictable_LSE128OVERLAP, Unpredictable_MOPSOVERLAP31, Unpredictable_MOPS_R31,
    Unpredictable_MOPSSTAGES, Unpredictable_CHECKSPNONEACTIVE, Unpredictable_SVELDNFDATA, Unpredictable_SVELDNFZERO,
    Unpredictable_NONFAULT, Unpredictable_WFxTDEBUG, Unpredictable_IESBinDebug, Unpredictable_SMD
};

enumeration Constraint {
    Constraint_NONE, Constraint_UNKNOWN, Constraint_UNDEF, Constraint_NOP, Constraint_WBSUPPRESS,
    Constraint_TRUE, Constraint_FALSE
};

Constraint ConstrainUnpredictable(Unpredictable which)
    _NoteUnpredictable(which);
    case which of
        when Unpredictable_WBOVERLAPLD return Constraint_WBSUPPRESS;
        when Unpredictable_WBOVERLAPST return Constraint_NONE;
        when Unpredictable_LDPOVERLAP, Unpredictable_DATAOVERLAP, Unpredictable_LSE128OVERLAP return Constraint_UNKNOWN;
        otherwise return Constraint_UNDEF;

boolean ConstrainUnpredictableBool(Unpredictable which)
    // Whether SP is checked makes a difference only if it would fail.
    if which != Unpredictable_CHECKSPNONEACTIVE || _StackMisaligned() then _NoteUnpredictable(which);
    return which == Unpredictable_SVELDNFDATA || which == Unpredictable_SVELDNFZERO;
