// MRS and MSR of the EL0 registers that the state has. A register's key is op0:op1:CRn:CRm:op2.

// Registers with any other op1 belong to higher exception levels.
AArch64.CheckSystemAccess(bits(2) op0, bits(3) op1, bits(4) crn, bits(4) crm, bits(3) op2, bits(5) rt, bit read)
    constant boolean setsFlags = op0 : op1 : crn == '00 000 0100' && op2 IN {'00x', '010'};
    if op1 != '011' && !setsFlags then UNDEFINED;

AArch64.CheckSystemAccess(bits(2) op0, bits(3) op1, bits(4) crn, bits(4) crm, bits(3) op2, integer t, bit read)
    AArch64.CheckSystemAccess(op0, op1, crn, crm, op2, t<4:0>, read);

_Bank _SystemBank(bits(16) key)
    case key of
        when '11 011 0100 0010 000' return _NZCV;
        when '11 011 1101 0000 010' return _TPIDR_EL0;
        when '11 011 1101 0000 011' return _TPIDRRO_EL0;
        when '11 011 0100 0100 00x'
            _CheckUnit(_Unit_FP);
            return if key<0> == '0' then _FPCR else _FPSR;
        when '11 011 0100 0010 010', '11 011 1101 0000 101'
            if !HaveSME() then UNDEFINED;
            _CheckUnit(_Unit_SME);
            return if key<0> == '0' then _SVCR else _TPIDR2_EL0;
        otherwise
            _NotModelled("a system register other than NZCV, FPCR, FPSR, SVCR and the thread pointers");

bits(64) _ReadSystemRegister(bits(16) key)
    return _ReadRegister(_SystemBank(key), 0, 64);

_WriteSystemRegister(bits(16) key, bits(64) value)
    constant _Bank bank = _SystemBank(key);
    case bank of
        when _TPIDRRO_EL0 UNDEFINED;
        when _NZCV PSTATE.<N,Z,C,V> = value<31:28>;
        // The bits of features that the model lacks read as zero.
        when _FPCR FPCR = value AND 0x07c80000<63:0>;
        when _FPSR FPSR = value AND 0xf800009f<63:0>;
        when _SVCR
            SetPSTATE_SM(value<0>);
            SetPSTATE_ZA(value<1>);
        otherwise _WriteRegister(bank, 0, value);

AArch64.SysRegRead(bits(2) op0, bits(3) op1, bits(4) crn, bits(4) crm, bits(3) op2, integer t)
    X[t, 64] = _ReadSystemRegister(op0 : op1 : crn : crm : op2);

AArch64.SysRegWrite(bits(2) op0, bits(3) op1, bits(4) crn, bits(4) crm, bits(3) op2, integer t)
    _WriteSystemRegister(op0 : op1 : crn : crm : op2, X[t, 64]);

AArch64.SysRegRead(integer op0, integer op1, integer crn, integer crm, integer op2, integer t)
    X[t, 64] = AArch64.SysRegRead(op0, op1, crn, crm, op2);

AArch64.SysRegWrite(integer op0, integer op1, integer crn, integer crm, integer op2, integer t)
    AArch64.SysRegWrite(op0, op1, crn, crm, op2, X[t, 64]);

bits(64) AArch64.SysRegRead(integer op0, integer op1, integer crn, integer crm, integer op2)
    return _ReadSystemRegister(op0<1:0> : op1<2:0> : crn<3:0> : crm<3:0> : op2<2:0>);

AArch64.SysRegWrite(integer op0, integer op1, integer crn, integer crm, integer op2, bits(64) value)
    _WriteSystemRegister(op0<1:0> : op1<2:0> : crn<3:0> : crm<3:0> : op2<2:0>, value);

enumeration PSTATEField {
    PSTATEField_DAIFSet, PSTATEField_DAIFClr, PSTATEField_PAN, PSTATEField_UAO, PSTATEField_DIT, PSTATEField_SSBS,
    PSTATEField_TCO, PSTATEField_SVCRSM, PSTATEField_SVCRZA, PSTATEField_SVCRSMZA, PSTATEField_ALLINT,
    PSTATEField_PM, PSTATEField_SP
};
