// SYS: the cache operations that Linux opens to a program. With no caches, only those that write a block have an
// effect. An operation's key is op0:op1:CRn:CRm:op2.

// DCZID_EL0 gives the block's size in words, as a power of two.
_FillBlock(bits(64) address, boolean zeroes, boolean tags)
    constant bits(5) id = _ReadRegister(_DCZID_EL0, 0, 5);
    if id<4> == '1' then _Trap(_Trap_Privileged, "DC ZVA is prohibited by bit 4 of dczid_el0");
    if !(UInt(id) IN {2..9}) then _NotModelled("a DC ZVA block under 16 or over 2,048 bytes");
    constant integer size = 4 << UInt(id);
    constant bits(64) start = address AND NOT (size - 1)<63:0>;
    if zeroes then Mem[start, size, _Access(AccessType_GPR, FALSE, !tags)] = Zeros(8 * size);
    if tags then _WriteTags(start, size, AArch64.AllocationTagFromAddress(address));

_SystemInstruction(bits(16) key, bits(64) operand)
    case key of
        when '01 011 0111 0100 001' _FillBlock(operand, TRUE, FALSE);                          // DC ZVA
        when '01 011 0111 0100 011' _Require(FEAT_MTE); _FillBlock(operand, FALSE, TRUE);      // DC GVA
        when '01 011 0111 0100 100' _Require(FEAT_MTE); _FillBlock(operand, TRUE, TRUE);       // DC GZVA
        when '01 011 0111 0101 001' return;                                                    // IC IVAU
        when '01 011 0111 101x 001', '01 011 0111 1110 001' return;                            // DC CVAC, CVAU, CIVAC
        when '01 011 0111 1100 001' _Require(FEAT_DPB); _DependsOnImplementation();            // DC CVAP
        when '01 011 0111 1101 001' _Require(FEAT_DPB2); _DependsOnImplementation();           // DC CVADP
        when '01 011 0111 1010 011', '01 011 0111 110x 011', '01 011 0111 1110 011',           // The same, for tags
             '01 011 0111 1010 101', '01 011 0111 110x 101', '01 011 0111 1110 101'            // and for both
            _Require(FEAT_MTE);
        when '01 011 0111 1011 000', '01 011 0111 1111 000' _Require(FEAT_OCCMO);              // DC CVAOC, CIVAOC
        when '01 011 0111 1011 111', '01 011 0111 1111 111' _Require(FEAT_OCCMO); _Require(FEAT_MTE);
        when '01 011 0111 0011 1xx' _KeptFromUser("the prediction restrictions are closed to EL0");
        otherwise UNDEFINED;

AArch64.SysInstr(bits(2) op0, bits(3) op1, bits(4) crn, bits(4) crm, bits(3) op2, integer t)
    _SystemInstruction(op0 : op1 : crn : crm : op2, X[t, 64]);

AArch64.SysInstr(integer op0, integer op1, integer crn, integer crm, integer op2, integer t)
    AArch64.SysInstr(op0, op1, crn, crm, op2, X[t, 64]);

AArch64.SysInstr(integer op0, integer op1, integer crn, integer crm, integer op2, bits(64) operand)
    _SystemInstruction(_SystemKey(op0, op1, crn, crm, op2), operand);

// SYSL has only the guarded control stack's operations, and SYSP only those of higher exception levels.

AArch64.SysInstrWithResult(bits(2) op0, bits(3) op1, bits(4) crn, bits(4) crm, bits(3) op2, integer t)
    UNDEFINED;

AArch64.SysInstrWithResult(integer op0, integer op1, integer crn, integer crm, integer op2, integer t)
    UNDEFINED;

AArch64.SysInstr128(bits(2) op0, bits(3) op1, bits(4) crn, bits(4) crm, bits(3) op2, integer t, integer t2)
    UNDEFINED;

AArch64.SysInstr128(integer op0, integer op1, integer crn, integer crm, integer op2, integer t, integer t2)
    UNDEFINED;
