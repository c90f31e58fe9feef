// SME's storage, its two modes and its enable checks.

integer CurrentSVL
    return _StreamingVectorLength();

integer MaxImplementedSVL()
    return _StreamingVectorLength();

// Whether streaming mode allows every instruction.
boolean IsFullA64Enabled()
    return IsFeatureImplemented(FEAT_SME_FA64);

// A row of ZA.
bits(width) ZAvector[integer index, integer width]
    return _ReadRegister(_ZA, index, width);

ZAvector[integer index, integer width] = bits(width) value
    _WriteRegister(_ZA, index, value);

bits(width) ZT0[integer width]
    return _ReadRegister(_ZT0, 0, width);

ZT0[integer width] = bits(width) value
    _WriteRegister(_ZT0, 0, value);

AccessDescriptor CreateAccDescSME(MemOp memop, boolean nontemporal, boolean contiguous, boolean tagchecked)
    return _Access(AccessType_SME, FALSE, tagchecked);

// Entering or leaving streaming mode zeroes the vector state and FPMR, and sets every flag in FPSR.
SetPSTATE_SM(bit value)
    constant bits(64) svcr = _ReadRegister(_SVCR, 0, 64);
    if svcr<0> == value then return;
    _WriteRegister(_SVCR, 0, svcr<63:1> : value);
    for n = 0 to 31
        _WriteRegister(_Z, n, '0');
    for n = 0 to 15
        _WriteRegister(_P, n, '0');
    _WriteRegister(_FFR, 0, '0');
    _WriteRegister(_FPMR, 0, '0');
    _WriteRegister(_FPSR, 0, 0x0800009F<31:0>);

// Turning ZA on or off zeroes it and ZT0.
SetPSTATE_ZA(bit value)
    constant bits(64) svcr = _ReadRegister(_SVCR, 0, 64);
    if svcr<1> == value then return;
    _WriteRegister(_SVCR, 0, svcr<63:2> : value : svcr<0>);
    for row = 0 to CurrentSVL DIV 8 - 1
        _WriteRegister(_ZA, row, '0');
    _WriteRegister(_ZT0, 0, '0');

CheckSMEAccess()
    _CheckUnit(_Unit_SME);

CheckSMEEnabled()
    CheckSMEAccess();
    _CheckUnit(_Unit_FP);

CheckStreamingSVEEnabled()
    CheckSMEEnabled();
    if !InStreamingMode() then
        _Trap(_Trap_Disabled, "the instruction needs streaming mode (set bit 0 of svcr)");

_CheckZAActive()
    if _ReadRegister(_SVCR, 0, 2)<1> == '0' then
        _Trap(_Trap_Disabled, "the instruction needs ZA to be on (set bit 1 of svcr)");

CheckSMEAndZAEnabled()
    CheckSMEEnabled();
    _CheckZAActive();

CheckStreamingSVEAndZAEnabled()
    CheckStreamingSVEEnabled();
    _CheckZAActive();

CheckSMEZT0Enabled()
    _CheckZAActive();
