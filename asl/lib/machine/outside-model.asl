// Names in Arm's pages that the model knowingly lacks. Reaching one is an error that names it, and `asl check` gives
// a warning for it where an unknown name would be an error. PSTATE_X stands for the field PSTATE.X.

enumeration _OutsideModel {
    _ChooseRandomNonExcludedTag, AArch64.AddressWithAllocationTag, AArch64.AllocationTagAccessIsEnabled,
    AArch64.AllocationTagFromAddress, AArch64.CallHypervisor, AArch64.CallSecureMonitor, AArch64.CheckDAIFAccess,
    AArch64.CheckForERetTrap, AArch64.CheckForSMCUndefOrTrap, AArch64.CheckForWFxTrap, AArch64.ChooseNonExcludedTag,
    AArch64.dESBOperation, AArch64.ESBOperation, AArch64.ExceptionReturn, AArch64.GetMinELSecurityState, AArch64.MemTag,
    AArch64.RandomTag, AArch64.SysInstr, AArch64.SysInstr128, AArch64.SysInstrWithResult, AArch64.SysRegRead128,
    AArch64.SysRegWrite128, AArch64.SystemAccessTrap, AArch64.TakeException, AArch64.vESBOperation, ACCDATA_EL1,
    AddGCSRecord, AddPACDA, AddPACDB, AddPACGA, AddPACIA, AddPACIA2, AddPACIB, AddPACIB2, ArchMaxMOPSSETGSize, AuthDA,
    AuthDB, AuthIA, AuthIA2, AuthIB, AuthIB2, BFConvertFP8, BRBEBranchOnISB, BRBEISB, CheckFPMREnabled,
    CheckGCSSTREnabled, CheckGCSSTRTrap, CheckST64BV0Enabled, CheckST64BVEnabled, ChooseRandomNonExcludedTag,
    ClearEventRegister, CommitTransactionalWrites, CreateAccDescGCS, CreateAccDescLDGSTG, CreateAccDescRCW,
    CreateAccDescSTGMOPS, CurrentSecurityState, DCPSInstruction, DCZID_EL0, DebugHalt_HaltInstruction, DRPSInstruction,
    EDSCR, ELR, ELR_ELx, Exception_LDST64BTrap, ExceptionRecord, ExceptionSyndrome, FailTransaction, FP8ConvertBF,
    FP8ConvertFP, FP8DotAddFP, FP8MatMulAddFP, FP8MulAddFP, FPConvertFP8, FPMR, GCR_EL1, GCSPCREnabled,
    GCSSynchronizationBarrier, GetCurrentGCSPointer, GMID_EL1, Halt, HandleExternalAbort, HCR_EL2, HCRX_EL2,
    HFGITR2_EL2, HFGITR_EL2, InterruptPending, IsD128Enabled, IsEventRegisterSet, IsFault, IsPACMEnabled, IsSecure,
    IsSecureEL2Enabled, IsTMEEnabled, LoadCheckGCSRecord, LOG2_TAG_GRANULE, MemAtomicRCW, MemStore64BWithRet, NoFault,
    ProfilingSynchronizationBarrier, PSTATE_A, PSTATE_ALLINT, PSTATE_D, PSTATE_DIT, PSTATE_F, PSTATE_I, PSTATE_PAN,
    PSTATE_PM, PSTATE_SP, PSTATE_SSBS, PSTATE_TCO, RGSR_EL1, S1TranslationRegime, SCR_EL3, SCTLR_EL1, SCTLR_EL2,
    SCTLR_EL3, SetCurrentGCSPointer, SETGOptionA, SPSR, SPSR_ELx, SS_Secure, StartTrackingTransactionalReadsWrites,
    Strip, SynchronizeErrors, TAG_GRANULE, TakeTransactionCheckpoint, TakeUnmaskedSErrorInterrupts, TMFailure_CNCL,
    TMFailure_ERR, TMFailure_NEST, TMFailure_TRIVIAL, TraceSynchronizationBarrier, TransactionStartTrap, TSTATE,
    WaitForEvent, WaitForInterrupt
};
