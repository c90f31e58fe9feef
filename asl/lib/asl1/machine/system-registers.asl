// In the ASL1 releases MRS and MSR leave it to these to refuse a register that EL0 cannot reach.

func AArch64_SysRegRead(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4), op2 : bits(3), t : integer)
begin
    AArch64_CheckSystemAccess(op0, op1, crn, crm, op2, t, '1');
    X{64}(t) = _ReadSystemRegister(op0 :: op1 :: crn :: crm :: op2);
end;

func AArch64_SysRegWrite(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4), op2 : bits(3), t : integer)
begin
    AArch64_CheckSystemAccess(op0, op1, crn, crm, op2, t, '0');
    _WriteSystemRegister(op0 :: op1 :: crn :: crm :: op2, X{64}(t));
end;
