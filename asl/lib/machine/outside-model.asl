// Names in Arm's pages that the model knowingly lacks. Reaching one is an error that names it, and `asl check` gives
// a warning for it where an unknown name would be an error. PSTATE_X stands for the field PSTATE.X.

enumeration _OutsideModel {
    _ChooseRandomNonExcludedTag, AArch64.CallHypervisor, AArch64.CallSecureMonitor, AArch64.CheckForERetTrap,
    AArch64.CheckForWFxTrap, AArch64.dESBOperation, AArch64.ESBOperation, AArch64.ExceptionReturn,
    AArch64.GetMinELSecurityState, AArch64.OtherInstrTrap, AArch64.TakeException, AArch64.vESBOperation, ACCDATA_EL1,
    AddGCSRecord, BRBEBranchOnISB, BRBEISB, CheckGCSSTREnabled, CheckGCSSTRTrap, ClearEventRegister,
    CommitTransactionalWrites, CreateAccDescGCS, CurrentSecurityState, DCPSInstruction, DCZID_EL0,
    DebugHalt_HaltInstruction, DRPSInstruction, ELR, ELR_ELx, Exception_LDST64BTrap, ExceptionRecord, ExceptionSyndrome,
    FailTransaction, GCSPCREnabled, GCSSynchronizationBarrier, GetCurrentGCSPointer, GMID_EL1, Halt,
    HandleExternalAbort, HCR_EL2, HCRX_EL2, HFGITR2_EL2, HFGITR_EL2, InterruptPending, IsEventRegisterSet, IsFault,
    IsSecure, IsSecureEL2Enabled, IsTMEEnabled, LoadCheckGCSRecord, MemStore64BWithRet, NoFault,
    ProfilingSynchronizationBarrier, PSTATE_A, PSTATE_ALLINT, PSTATE_D, PSTATE_F, PSTATE_I, PSTATE_PAN, PSTATE_PM,
    PSTATE_SP, S1TranslationRegime, SCR_EL3, SCTLR_EL2, SCTLR_EL3, SetCurrentGCSPointer, SPSR, SPSR_ELx, SS_Secure,
    StartTrackingTransactionalReadsWrites, SynchronizeErrors, TakeTransactionCheckpoint, TakeUnmaskedSErrorInterrupts,
    TMFailure_CNCL, TMFailure_ERR, TMFailure_NEST, TMFailure_TRIVIAL, TraceSynchronizationBarrier, TransactionStartTrap,
    TSTATE, WaitForEvent, WaitForInterrupt
};
