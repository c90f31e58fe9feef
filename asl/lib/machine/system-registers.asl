// MRS and MSR, as a program under Linux sees them. A register's key is op0:op1:CRn:CRm:op2.

// The pages ask this first, but it is the access itself that refuses a register here.
AArch64.CheckSystemAccess(bits(2) op0, bits(3) op1, bits(4) crn, bits(4) crm, bits(3) op2, bits(5) rt, bit read)
    return;

AArch64.CheckSystemAccess(bits(2) op0, bits(3) op1, bits(4) crn, bits(4) crm, bits(3) op2, integer t, bit read)
    return;

_Require(Feature feature)
    if !IsFeatureImplemented(feature) then UNDEFINED;

// Marks an outcome that another implementation need not share, by reading the register that tells them apart.
_DependsOnImplementation()
    - = _ReadRegister(_MIDR_EL1, 0, 64);

_KeptFromUser(string what)
    _DependsOnImplementation();
    _Trap(_Trap_Privileged, what);

// Each read takes one tick, so that a loop which waits for the counter ends.
bits(64) _ReadCounter()
    constant bits(64) now = _ReadRegister(_CNTVCT_EL0, 0, 64);
    _WriteRegister(_CNTVCT_EL0, 0, now + 1);
    return now;

// SplitMix64, so that the same seed always gives the same numbers.
bits(64) _DrawRandom()
    constant bits(64) draws = _ReadRegister(_Draws, 0, 64) + 0x9E3779B97F4A7C15;
    _WriteRegister(_Draws, 0, draws);
    bits(64) z = draws + _ReadRegister(_RGSR_EL1, 0, 64);
    z = (UInt(z EOR LSR(z, 30)) * 0xBF58476D1CE4E5B9)<63:0>;
    z = (UInt(z EOR LSR(z, 27)) * 0x94D049BB133111EB)<63:0>;
    return z EOR LSR(z, 31);

// DIT, SSBS and TCO are each one bit of PSTATE, and have the same place in their registers as they have there.
integer _PlaceInPSTATE(bits(3) op2)
    case op2 of
        when '101' _Require(FEAT_DIT); return 24;
        when '110' _Require(FEAT_SSBS); return 12;
        when '111' _Require(FEAT_MTE); return 25;

// The registers that EL0 can both read and write, each after its checks.
_Bank _WritableBank(bits(16) key)
    case key of
        when '11 011 0100 0010 000' return _NZCV;
        when '11 011 1101 0000 010' return _TPIDR_EL0;
        when '11 011 0100 0100 000' _Require(FEAT_FP); _CheckUnit(_Unit_FP); return _FPCR;
        when '11 011 0100 0100 001' _Require(FEAT_FP); _CheckUnit(_Unit_FP); return _FPSR;
        when '11 011 0100 0100 010' _Require(FEAT_FPMR); _CheckUnit(_Unit_FP); return _FPMR;
        when '11 011 0100 0010 010' _Require(FEAT_SME); _CheckUnit(_Unit_SME); return _SVCR;
        when '11 011 1101 0000 101' _Require(FEAT_SME); _CheckUnit(_Unit_SME); return _TPIDR2_EL0;
        when '11 011 0100 0010 001' _KeptFromUser("DAIF is closed to EL0");
        when '11 011 1110 001x 000', '11 011 1110 001x 001', '11 011 1110 001x 010'
            _KeptFromUser("the timers are closed to EL0");
        otherwise UNDEFINED;

bits(64) _ReadSystemRegister(bits(16) key)
    case key of
        when '11 011 1101 0000 011' return _ReadRegister(_TPIDRRO_EL0, 0, 64);
        when '11 011 0000 0000 001' return _ReadRegister(_CTR_EL0, 0, 64);
        when '11 011 0000 0000 111' return _ReadRegister(_DCZID_EL0, 0, 64);
        when '11 011 1110 0000 000' return _ReadRegister(_CNTFRQ_EL0, 0, 64);
        when '11 011 1110 0000 010' return _ReadCounter();
        when '11 011 1110 0000 110' _Require(FEAT_ECV); return _ReadCounter();
        when '11 011 1110 0000 x01' _KeptFromUser("the physical counter is closed to EL0");
        when '10 011 0000 0001 000' _KeptFromUser("the debug channel is closed to EL0");
        when '11 011 1001 1110 000'
            // PMUSERENR_EL0 says that no performance counter is open.
            _DependsOnImplementation();
            return Zeros(64);
        when '11 011 0010 0100 00x'
            // RNDR and RNDRRS report success by clearing the flags.
            _Require(FEAT_RNG);
            PSTATE.<N,Z,C,V> = '0000';
            return _DrawRandom();
        when '11 011 0100 0010 101', '11 011 0100 0010 11x'
            return PSTATE AND LSL(1<63:0>, _PlaceInPSTATE(key<2:0>));
        when '11 000 0000 0xxx xxx' return _Identification(key<5:0>);
        otherwise return _ReadRegister(_WritableBank(key), 0, 64);

// The bits of FPCR or FPMR that this processor has, which are also those that a generated case may set.
bits(64) _SettableBits(_Bank bank)
    if bank == _FPMR && IsFeatureImplemented(FEAT_FPMR) then return 0x3FFF7FC1FF<63:0>;
    if bank != _FPCR then return Zeros(64);
    bits(64) controls = 0x07C00000<63:0>;
    controls<19> = _HasBit(FEAT_FP16);
    controls<13> = _HasBit(FEAT_EBF16);
    controls<2:0> = Replicate(_HasBit(FEAT_AFP), 3);
    return controls;

_WriteSystemRegister(bits(16) key, bits(64) value)
    if key IN {'11 011 0100 0010 101', '11 011 0100 0010 11x'} then
        constant integer place = _PlaceInPSTATE(key<2:0>);
        PSTATE<place> = value<place>;
        return;
    constant _Bank bank = _WritableBank(key);
    case bank of
        when _NZCV PSTATE.<N,Z,C,V> = value<31:28>;
        when _FPCR
            // Another processor may have the trap enables, and AArch32's Len and Stride.
            if !IsZero(value AND 0x00379F00<63:0>) then _DependsOnImplementation();
            FPCR = value AND _SettableBits(_FPCR);
        when _FPSR
            // Bits 31 to 28 are AArch32's flags, which a processor without it need not keep.
            if value<31:28> != '0000' then _DependsOnImplementation();
            FPSR = value AND 0xF800009F<63:0>;
        when _FPMR
            // Reserved bits may or may not keep what is written.
            if !IsZero(value AND NOT _SettableBits(_FPMR)) then _DependsOnImplementation();
            FPMR = value AND _SettableBits(_FPMR);
        when _SVCR
            SetPSTATE_SM(value<0>);
            SetPSTATE_ZA(value<1>);
        otherwise _WriteRegister(bank, 0, value);

AArch64.SysRegRead(bits(2) op0, bits(3) op1, bits(4) crn, bits(4) crm, bits(3) op2, integer t)
    X[t, 64] = _ReadSystemRegister(op0 : op1 : crn : crm : op2);

AArch64.SysRegWrite(bits(2) op0, bits(3) op1, bits(4) crn, bits(4) crm, bits(3) op2, integer t)
    _WriteSystemRegister(op0 : op1 : crn : crm : op2, X[t, 64]);

// No 128-bit register is open to EL0.

AArch64.SysRegRead128(bits(2) op0, bits(3) op1, bits(4) crn, bits(4) crm, bits(3) op2, integer t, integer t2)
    UNDEFINED;

AArch64.SysRegWrite128(bits(2) op0, bits(3) op1, bits(4) crn, bits(4) crm, bits(3) op2, integer t, integer t2)
    UNDEFINED;

// Releases up to 2024 give the key's parts as integers.

bits(16) _SystemKey(integer op0, integer op1, integer crn, integer crm, integer op2)
    return op0<1:0> : op1<2:0> : crn<3:0> : crm<3:0> : op2<2:0>;

AArch64.SysRegRead(integer op0, integer op1, integer crn, integer crm, integer op2, integer t)
    X[t, 64] = AArch64.SysRegRead(op0, op1, crn, crm, op2);

AArch64.SysRegWrite(integer op0, integer op1, integer crn, integer crm, integer op2, integer t)
    AArch64.SysRegWrite(op0, op1, crn, crm, op2, X[t, 64]);

bits(64) AArch64.SysRegRead(integer op0, integer op1, integer crn, integer crm, integer op2)
    return _ReadSystemRegister(_SystemKey(op0, op1, crn, crm, op2));

AArch64.SysRegWrite(integer op0, integer op1, integer crn, integer crm, integer op2, bits(64) value)
    _WriteSystemRegister(_SystemKey(op0, op1, crn, crm, op2), value);

AArch64.SysRegRead128(integer op0, integer op1, integer crn, integer crm, integer op2, integer t, integer t2)
    UNDEFINED;

AArch64.SysRegWrite128(integer op0, integer op1, integer crn, integer crm, integer op2, integer t, integer t2)
    UNDEFINED;

// MSR with an immediate.

enumeration PSTATEField {
    PSTATEField_DAIFSet, PSTATEField_DAIFClr, PSTATEField_PAN, PSTATEField_UAO, PSTATEField_DIT, PSTATEField_SSBS,
    PSTATEField_TCO, PSTATEField_SVCRSM, PSTATEField_SVCRZA, PSTATEField_SVCRSMZA, PSTATEField_ALLINT,
    PSTATEField_PM, PSTATEField_SP
};

AArch64.CheckDAIFAccess(PSTATEField field)
    _KeptFromUser("DAIF is closed to EL0");

// The older pages make that check themselves. They find UMA clear.

type _SystemControl = bits(64) { 53 TME, 52 TME0, 51 TMT, 50 TMT0, 9 UMA };

_SystemControl SCTLR_EL1
    return Zeros(64);

AArch64.SystemAccessTrap(bits(2) el, integer class)
    _KeptFromUser("DAIF is closed to EL0");
