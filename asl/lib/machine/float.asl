// Floating-point exceptions, the trap enables that the model lacks, and what Arm's floating-point functions need
// from the machine.

enumeration FPExc {
    FPExc_InvalidOp, FPExc_DivideByZero, FPExc_Overflow, FPExc_Underflow, FPExc_Inexact, FPExc_InputDenorm
};

// The cumulative flags, in their places in the low byte of FPSR.
constant bits(8) _FlagInvalid       = '00000001';
constant bits(8) _FlagDivideByZero  = '00000010';
constant bits(8) _FlagOverflow      = '00000100';
constant bits(8) _FlagUnderflow     = '00001000';
constant bits(8) _FlagInexact       = '00010000';
constant bits(8) _FlagInputDenormal = '10000000';

_RaiseFlags(bits(8) flags)
    _WriteRegister(_FPSR, 0, _ReadRegister(_FPSR, 0, 32) OR (0<23:0> : flags));

// An operation that reports no exceptions saves the flags before it and passes its result through _RestoringFlags.
bits(32) _SaveFlags()
    return _ReadRegister(_FPSR, 0, 32);

bits(N) _RestoringFlags(bits(N) result, bits(32) saved)
    _WriteRegister(_FPSR, 0, saved);
    return result;

FPProcessException(FPExc exception, FPCRType fpcr)
    _RequireModelledFPCR(fpcr);
    case exception of
        when FPExc_InvalidOp    _RaiseFlags(_FlagInvalid);
        when FPExc_DivideByZero _RaiseFlags(_FlagDivideByZero);
        when FPExc_Overflow     _RaiseFlags(_FlagOverflow);
        when FPExc_Underflow    _RaiseFlags(_FlagUnderflow);
        when FPExc_Inexact      _RaiseFlags(_FlagInexact);
        when FPExc_InputDenorm  _RaiseFlags(_FlagInputDenormal);

_RequireModelledFPCR(FPCRType fpcr)
    if fpcr<8> == '1' then _NotModelled("FPCR.IOE (trap on Invalid Operation)");
    if fpcr<9> == '1' then _NotModelled("FPCR.DZE (trap on Divide by Zero)");
    if fpcr<10> == '1' then _NotModelled("FPCR.OFE (trap on Overflow)");
    if fpcr<11> == '1' then _NotModelled("FPCR.UFE (trap on Underflow)");
    if fpcr<12> == '1' then _NotModelled("FPCR.IXE (trap on Inexact)");
    if fpcr<15> == '1' then _NotModelled("FPCR.IDE (trap on Input Denormal)");

// AArch32's view of FPSR and FPCR as one register. Arm's rounding functions name it beside FPSR.
type _FPSCRType = bits(32) { 27 QC, 7 IDC, 4 IXC, 3 UFC, 2 OFC, 1 DZC, 0 IOC };

constant bits(32) _StatusBits = 0xF800009F<31:0>;

_FPSCRType FPSCR
    return (FPSR<31:0> AND _StatusBits) OR (FPCR<31:0> AND NOT _StatusBits);

FPSCR = _FPSCRType value
    _WriteRegister(_FPSR, 0, value AND _StatusBits);
    _WriteRegister(_FPCR, 0, value AND NOT _StatusBits);
