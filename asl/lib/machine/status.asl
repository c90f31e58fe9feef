// PSTATE and the floating-point control and status registers.

constant bits(2) EL0 = '00';
constant bits(2) EL1 = '01';
constant bits(2) EL2 = '10';
constant bits(2) EL3 = '11';

// Put together from three registers: nzcv, pstate and svcr. EL, UAO and PACM are always zero.
type ProcState = bits(64) {
    37:36 EL, 35 UAO, 34 PACM, 33 ZA, 32 SM, 31 N, 30 Z, 29 C, 28 V, 25 TCO, 24 DIT, 12 SSBS
};

ProcState PSTATE
    return 0<29:0> : _ReadRegister(_SVCR, 0, 2) : _ReadRegister(_NZCV, 0, 32)<31:28> : _ReadRegister(_PSTATE, 0, 28);

PSTATE = ProcState next
    if next<37:34> != '0000' then _NotModelled("changing PSTATE.EL, UAO or PACM");
    _WriteRegister(_NZCV, 0, next<31:28> : 0<27:0>);
    if next<33:32> != _ReadRegister(_SVCR, 0, 2) then _WriteRegister(_SVCR, 0, next<33:32>);
    if next<27:0> != _ReadRegister(_PSTATE, 0, 28) then _WriteRegister(_PSTATE, 0, next<27:0>);

boolean InStreamingMode()
    return _ReadRegister(_SVCR, 0, 1) == '1';

type FPCRType = bits(64) {
    26 AHP, 25 DN, 24 FZ, 23:22 RMode, 21:20 Stride, 19 FZ16, 18:16 Len, 15 IDE, 13 EBF,
    12 IXE, 11 UFE, 10 OFE, 9 DZE, 8 IOE, 2 NEP, 1 AH, 0 FIZ
};
type FPCR_Type = FPCRType;

// The controls of a feature that is switched off read as zero, so the arithmetic need not ask for the feature.
FPCRType FPCR
    constant FPCRType value = _ReadRegister(_FPCR, 0, 64);
    if value<15:0> == '0000000000000000' then return value;
    _RequireModelledFPCR(value);
    return value<63:16> : (value<15:0> AND _SettableBits(_FPCR)<15:0>);

FPCRType EffectiveFPCR()
    return FPCR;

FPCR = FPCRType value
    _WriteRegister(_FPCR, 0, value<31:0>);

type FPSRType = bits(64) { 27 QC, 7 IDC, 4 IXC, 3 UFC, 2 OFC, 1 DZC, 0 IOC };
type FPSR_Type = FPSRType;

FPSRType FPSR
    return _ReadRegister(_FPSR, 0, 64);

FPSR = FPSRType value
    _WriteRegister(_FPSR, 0, value<31:0>);

type FPMRType = bits(64) { 37:32 LSCALE2, 31:24 NSCALE, 22:16 LSCALE, 15 OSC, 14 OSM, 8:6 F8D, 5:3 F8S2, 2:0 F8S1 };
type FPMR_Type = FPMRType;

FPMRType FPMR
    return _ReadRegister(_FPMR, 0, 64);

FPMR = FPMRType value
    _WriteRegister(_FPMR, 0, value);

CheckFPMREnabled()
    _Require(FEAT_FPMR);

// One processor, in AArch64 at EL0, little-endian, with no hypervisor and no debugger.

boolean UsingAArch32()
    return FALSE;

boolean ELUsingAArch32(bits(2) el)
    return FALSE;

boolean HaveEL(bits(2) el)
    return el IN {EL0, EL1};

boolean EL2Enabled()
    return FALSE;

boolean IsHCRXEL2Enabled()
    return FALSE;

boolean IsInHost()
    return FALSE;

boolean ELIsInHost(bits(2) el)
    return FALSE;

boolean Halted()
    return FALSE;

boolean HaltingAllowed()
    return FALSE;

type _DebugStatus = bits(32) { 14 HDE };

_DebugStatus EDSCR
    return Zeros(32);

boolean AArch64.IsUnprivAccessPriv()
    return FALSE;
