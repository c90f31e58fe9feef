// Hints, prefetches, barriers and waits. On one processor with no caches they have no effect, and a wait may always
// end at once.

enumeration SystemHintOp {
    SystemHintOp_NOP, SystemHintOp_YIELD, SystemHintOp_WFE, SystemHintOp_WFI, SystemHintOp_SEV, SystemHintOp_SEVL,
    SystemHintOp_DGH, SystemHintOp_ESB, SystemHintOp_PSB, SystemHintOp_TSB, SystemHintOp_BTI, SystemHintOp_CSDB,
    SystemHintOp_CLRBHB, SystemHintOp_GCSB, SystemHintOp_CHKFEAT, SystemHintOp_STSHH, SystemHintOp_SHUH,
    SystemHintOp_STCPH
};
enumeration PrefetchHint {Prefetch_READ, Prefetch_WRITE, Prefetch_EXEC};
enumeration MBReqDomain {
    MBReqDomain_Nonshareable, MBReqDomain_InnerShareable, MBReqDomain_OuterShareable, MBReqDomain_FullSystem
};
enumeration MBReqTypes {MBReqTypes_Reads, MBReqTypes_Writes, MBReqTypes_All};
enumeration DSBAlias {DSBAlias_SSBB, DSBAlias_PSSBB, DSBAlias_DSB};
enumeration WFxType {WFxType_WFE, WFxType_WFI, WFxType_WFET, WFxType_WFIT};

// CHKFEAT clears the bit of each feature that is enabled, and the only one it knows, GCS, is absent.
bits(64) AArch64.ChkFeat(bits(64) features)
    return features;

Hint_Yield()
    return;

Hint_DGH()
    return;

Hint_CLRBHB()
    return;

Hint_StoreShared(boolean stream)
    return;

Hint_Prefetch(bits(64) address, PrefetchHint hint, integer level, boolean stream)
    return;

Prefetch(bits(64) address, bits(5) operation)
    return;

Hint_RangePrefetch(bits(64) address, integer length, integer stride, integer count, integer reuse, bits(6) operation)
    return;

DataMemoryBarrier(MBReqDomain domain, MBReqTypes types)
    return;

DataSynchronizationBarrier(MBReqDomain domain, MBReqTypes types)
    return;

DataSynchronizationBarrier(MBReqDomain domain, MBReqTypes types, boolean nXS)
    return;

InstructionSynchronizationBarrier()
    return;

SpeculationBarrier()
    return;

SpeculativeStoreBypassBarrierToVA()
    return;

SpeculativeStoreBypassBarrierToPA()
    return;

ConsumptionOfSpeculativeDataBarrier()
    return;

SendEvent()
    return;

SendEventLocal()
    return;

Hint_WFE()
    return;

Hint_WFE(integer timeout, WFxType kind)
    return;

Hint_WFET(integer timeout)
    return;

Hint_WFI()
    return;

Hint_WFI(integer timeout, WFxType kind)
    return;

Hint_WFIT(integer timeout)
    return;
