// The names that releases before 2023 give to the feature tests.

boolean Have128BitDescriptorExt()
    return IsFeatureImplemented(FEAT_D128);

boolean HaveAESExt()
    return IsFeatureImplemented(FEAT_AES);

boolean HaveAtomicExt()
    return IsFeatureImplemented(FEAT_LSE);

boolean HaveBF16Ext()
    return IsFeatureImplemented(FEAT_BF16);

boolean HaveBRBExt()
    return IsFeatureImplemented(FEAT_BRBE);

boolean HaveBTIExt()
    return IsFeatureImplemented(FEAT_BTI);

boolean HaveBit128PMULLExt()
    return IsFeatureImplemented(FEAT_PMULL);

boolean HaveCRCExt()
    return IsFeatureImplemented(FEAT_CRC32);

boolean HaveCSSC()
    return IsFeatureImplemented(FEAT_CSSC);

boolean HaveDGHExt()
    return IsFeatureImplemented(FEAT_DGH);

boolean HaveDITExt()
    return IsFeatureImplemented(FEAT_DIT);

boolean HaveDOTPExt()
    return IsFeatureImplemented(FEAT_DotProd);

boolean HaveDoubleFaultExt()
    return IsFeatureImplemented(FEAT_DoubleFault);

boolean HaveFCADDExt()
    return IsFeatureImplemented(FEAT_FCMA);

boolean HaveFJCVTZSExt()
    return IsFeatureImplemented(FEAT_JSCVT);

boolean HaveFP16Ext()
    return IsFeatureImplemented(FEAT_FP16);

boolean HaveFP16MulNoRoundingToFP32Ext()
    return IsFeatureImplemented(FEAT_FHM);

boolean HaveFeatCLRBHB()
    return IsFeatureImplemented(FEAT_CLRBHB);

boolean HaveFeatEBEP()
    return IsFeatureImplemented(FEAT_EBEP);

boolean HaveFeatHBC()
    return IsFeatureImplemented(FEAT_HBC);

boolean HaveFeatLS64()
    return IsFeatureImplemented(FEAT_LS64);

boolean HaveFeatLS64_ACCDATA()
    return IsFeatureImplemented(FEAT_LS64_ACCDATA);

boolean HaveFeatLS64_V()
    return IsFeatureImplemented(FEAT_LS64_V);

boolean HaveFeatMOPS()
    return IsFeatureImplemented(FEAT_MOPS);

boolean HaveFeatNMI()
    return IsFeatureImplemented(FEAT_NMI);

boolean HaveFeatWFxT()
    return IsFeatureImplemented(FEAT_WFxT);

boolean HaveFeatXS()
    return IsFeatureImplemented(FEAT_XS);

boolean HaveFlagFormatExt()
    return IsFeatureImplemented(FEAT_FlagM2);

boolean HaveFlagManipulateExt()
    return IsFeatureImplemented(FEAT_FlagM);

boolean HaveFrintExt()
    return IsFeatureImplemented(FEAT_FRINTTS);

boolean HaveGCS()
    return IsFeatureImplemented(FEAT_GCS);

boolean HaveIESB()
    return IsFeatureImplemented(FEAT_IESB);

boolean HaveInt8MatMulExt()
    return IsFeatureImplemented(FEAT_I8MM);

boolean HaveLSE128()
    return IsFeatureImplemented(FEAT_LSE128);

boolean HaveLSE2Ext()
    return IsFeatureImplemented(FEAT_LSE2);

boolean HaveMTE2Ext()
    return IsFeatureImplemented(FEAT_MTE2);

boolean HaveMTEExt()
    return IsFeatureImplemented(FEAT_MTE);

boolean HaveNVExt()
    return IsFeatureImplemented(FEAT_NV);

boolean HavePACExt()
    return IsFeatureImplemented(FEAT_PAuth);

boolean HavePANExt()
    return IsFeatureImplemented(FEAT_PAN);

boolean HaveQRDMLAHExt()
    return IsFeatureImplemented(FEAT_RDM);

boolean HaveRASExt()
    return IsFeatureImplemented(FEAT_RAS);

boolean HaveSBExt()
    return IsFeatureImplemented(FEAT_SB);

boolean HaveSHA1Ext()
    return IsFeatureImplemented(FEAT_SHA1);

boolean HaveSHA256Ext()
    return IsFeatureImplemented(FEAT_SHA256);

boolean HaveSHA3Ext()
    return IsFeatureImplemented(FEAT_SHA3);

boolean HaveSHA512Ext()
    return IsFeatureImplemented(FEAT_SHA512);

boolean HaveSM3Ext()
    return IsFeatureImplemented(FEAT_SM3);

boolean HaveSM4Ext()
    return IsFeatureImplemented(FEAT_SM4);

boolean HaveSME()
    return IsFeatureImplemented(FEAT_SME);

boolean HaveSME2()
    return IsFeatureImplemented(FEAT_SME2);

boolean HaveSME2p1()
    return IsFeatureImplemented(FEAT_SME2p1);

boolean HaveSMEB16B16()
    return IsFeatureImplemented(FEAT_SME_B16B16);

boolean HaveSMEF16F16()
    return IsFeatureImplemented(FEAT_SME_F16F16);

boolean HaveSMEF64F64()
    return IsFeatureImplemented(FEAT_SME_F64F64);

boolean HaveSMEI16I64()
    return IsFeatureImplemented(FEAT_SME_I16I64);

boolean HaveSSBSExt()
    return IsFeatureImplemented(FEAT_SSBS);

boolean HaveSVE()
    return IsFeatureImplemented(FEAT_SVE);

boolean HaveSVE2()
    return IsFeatureImplemented(FEAT_SVE2);

boolean HaveSVE2AES()
    return IsFeatureImplemented(FEAT_SVE_AES);

boolean HaveSVE2BitPerm()
    return IsFeatureImplemented(FEAT_SVE_BitPerm);

boolean HaveSVE2FP8DOT2()
    return IsFeatureImplemented(FEAT_FP8DOT2);

boolean HaveSVE2FP8DOT4()
    return IsFeatureImplemented(FEAT_FP8DOT4);

boolean HaveSVE2FP8FMA()
    return IsFeatureImplemented(FEAT_FP8FMA);

boolean HaveSVE2PMULL128()
    return IsFeatureImplemented(FEAT_SVE_PMULL128);

boolean HaveSVE2SHA3()
    return IsFeatureImplemented(FEAT_SVE_SHA3);

boolean HaveSVE2SM4()
    return IsFeatureImplemented(FEAT_SVE_SM4);

boolean HaveSVE2p1()
    return IsFeatureImplemented(FEAT_SVE2p1);

boolean HaveSVEB16B16()
    return IsFeatureImplemented(FEAT_SVE_B16B16);

boolean HaveSVEFP32MatMulExt()
    return IsFeatureImplemented(FEAT_F32MM);

boolean HaveSVEFP64MatMulExt()
    return IsFeatureImplemented(FEAT_F64MM);

boolean HaveSelfHostedTrace()
    return IsFeatureImplemented(FEAT_TRF);

boolean HaveStatisticalProfiling()
    return IsFeatureImplemented(FEAT_SPE);

boolean HaveSysInstr128()
    return IsFeatureImplemented(FEAT_SYSINSTR128);

boolean HaveSysReg128()
    return IsFeatureImplemented(FEAT_SYSREG128);

boolean HaveTHExt()
    return IsFeatureImplemented(FEAT_THE);

boolean HaveTME()
    return IsFeatureImplemented(FEAT_TME);

boolean HaveUAOExt()
    return IsFeatureImplemented(FEAT_UAO);

boolean HaveVirtHostExt()
    return IsFeatureImplemented(FEAT_VHE);

boolean HaveAltFP()
    return IsFeatureImplemented(FEAT_AFP);

boolean HaveEBF16()
    return IsFeatureImplemented(FEAT_EBF16);

boolean HaveFeatRPRES()
    return IsFeatureImplemented(FEAT_RPRES);
