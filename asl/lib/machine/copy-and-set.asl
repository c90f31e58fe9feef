// The memory copy and set instructions. How the work is shared between their three stages is the implementation's
// choice: here it is option B, and the main stage does it all. A result says so, as if it were UNPREDICTABLE.

enumeration MOPSStage {MOPSStage_Prologue, MOPSStage_Main, MOPSStage_Epilogue};

type MOPSBlockSize = integer;
constant integer ArchMaxMOPSBlockSize = 2^63 - 1;
constant integer ArchMaxMOPSCPYSize = 2^55 - 1;
constant integer ArchMaxMOPSSETGSize = 2^63 - TAG_GRANULE;

type CPYParams is (
    MOPSStage stage, boolean implements_option_a, boolean forward, integer cpysize, integer stagecpysize,
    bits(64) toaddress, bits(64) fromaddress, bits(4) nzcv, integer n, integer d, integer s
)

type SETParams is (
    MOPSStage stage, boolean implements_option_a, boolean is_setg, integer setsize, integer stagesetsize,
    bits(64) toaddress, bits(4) nzcv, integer n, integer d, integer s
)

CheckMOPSEnabled()
    return;

// A program's C library may do all its copying with these instructions, so there they take large blocks.
constant integer _BulkBytes = 2^24;

boolean _InBulk()
    return _ReadRegister(_BulkCopies, 0, 1) == '1';

boolean CPYOptionA()
    if !_InBulk() then _NoteUnpredictable(Unpredictable_MOPSSTAGES);
    return FALSE;

boolean CPYFOptionA()
    return CPYOptionA();

boolean SETOptionA()
    return CPYOptionA();

boolean SETGOptionA()
    return CPYOptionA();

integer MaxBlockSizeCopiedBytes()
    return 256;

CheckCPYConstrainedUnpredictable(integer n, integer d, integer s)
    if s == 31 then _RefuseRegisters();
    CheckSETConstrainedUnpredictable(n, d, s);

CheckSETConstrainedUnpredictable(integer n, integer d, integer s)
    if n == d || n == s || d == s || n == 31 || d == 31 then _RefuseRegisters();

_RefuseRegisters()
    _NoteUnpredictable(Unpredictable_MOPSOVERLAP31);
    UNDEFINED;

_MismatchedStage()
    _Trap(_Trap_CopyOrSet, "memory copy or set exception: the registers are not as the stage before leaves them");

// A later stage needs the C flag that an option B prologue sets, and the epilogue needs the work to be done.
_CheckStage(MOPSStage stage, integer size, bits(4) nzcv)
    if size != 0 && (size < 0 || nzcv<1> == '0' || stage == MOPSStage_Epilogue) then _MismatchedStage();

CheckMemCpyParams(CPYParams copy, bits(4) options)
    _CheckStage(copy.stage, copy.cpysize, copy.nzcv);

CheckMemSetParams(SETParams fill, bits(2) options)
    _CheckStage(fill.stage, fill.setsize, fill.nzcv);

integer MemCpyStageSize(CPYParams copy)
    return if copy.stage == MOPSStage_Prologue then 0 else copy.cpysize;

integer MemSetStageSize(SETParams fill)
    return if fill.stage == MOPSStage_Prologue then 0 else fill.setsize;

// Backward only where going forward would overwrite bytes not yet copied.
boolean IsMemCpyForward(CPYParams copy)
    constant integer distance = UInt(copy.toaddress<55:0>) - UInt(copy.fromaddress<55:0>);
    return distance <= 0 || distance >= copy.cpysize;

// Overlapping operands behave as in a plain loop over bytes: no block holds a byte that it would itself have changed.
integer _CopyBlock(bits(64) toaddress, bits(64) fromaddress, boolean forward, integer most)
    if !_InBulk() then return 1;
    constant integer distance = UInt(toaddress<55:0>) - UInt(fromaddress<55:0>);
    constant integer ahead = if forward then distance else -distance;
    return if ahead > 0 then Min(ahead, most) else most;

MOPSBlockSize CPYSizeChoice(CPYParams copy)
    return _CopyBlock(copy.toaddress, copy.fromaddress, copy.forward, Min(copy.stagecpysize, _BulkBytes));

MOPSBlockSize SETSizeChoice(SETParams fill, integer granule)
    return Min(fill.stagesetsize, if _InBulk() && granule == 1 then _BulkBytes else MaxBlockSizeCopiedBytes());

// These give the bytes done and records of a fault, which no one reads, as there never is one.

(integer, boolean, AddressDescriptor, PhysMemRetStatus) MemCpyBytes(bits(64) toaddress, bits(64) fromaddress,
        boolean forward, MOPSBlockSize size, AccessDescriptor read, AccessDescriptor write)
    AddressDescriptor place;
    PhysMemRetStatus status;
    if _InBulk() then
        if _ReadRegister(_TAGCHECK, 0, 1) == '1' then
            _CheckTags(fromaddress, size, read);
            _CheckTags(toaddress, size, write);
        _CopyMemory(toaddress, fromaddress, size);
    else
        Mem[toaddress, size, write] = Mem[fromaddress, size, read];
    return (size, FALSE, place, status);

(integer, AddressDescriptor, PhysMemRetStatus) MemSetBytes(bits(64) toaddress, bits(8) value, MOPSBlockSize size,
                                                           AccessDescriptor write)
    AddressDescriptor place;
    PhysMemRetStatus status;
    if _InBulk() then
        if _ReadRegister(_TAGCHECK, 0, 1) == '1' then _CheckTags(toaddress, size, write);
        _FillMemory(toaddress, value, size);
    else
        Mem[toaddress, size, write] = Replicate(value, size);
    return (size, place, status);

// The pages pass a count that is unassigned when nothing was copied, and it matters only after a fault.

UpdateCpyRegisters(CPYParams copy, boolean fault, integer copied)
    X[copy.n, 64] = copy.cpysize<63:0>;
    X[copy.d, 64] = copy.toaddress;
    X[copy.s, 64] = copy.fromaddress;

UpdateSetRegisters(SETParams fill, boolean fault, integer filled)
    X[fill.n, 64] = fill.setsize<63:0>;
    X[fill.d, 64] = fill.toaddress;

// The same choices, as releases up to 2023 ask for them.

bits(64) CPYPreSizeChoice(bits(64) toaddress, bits(64) fromaddress, bits(64) size)
    return Zeros(64);

bits(64) CPYPostSizeChoice(bits(64) toaddress, bits(64) fromaddress, bits(64) size)
    return Zeros(64);

integer CPYSizeChoice(bits(64) toaddress, bits(64) fromaddress, bits(64) size)
    constant integer most = Min(UInt(size), MaxBlockSizeCopiedBytes());
    return Min(_CopyBlock(toaddress, fromaddress, TRUE, most), _CopyBlock(toaddress, fromaddress, FALSE, most));

bits(64) SETPreSizeChoice(bits(64) toaddress, bits(64) size, boolean is_setg)
    return Zeros(64);

bits(64) SETPostSizeChoice(bits(64) toaddress, bits(64) size, boolean is_setg)
    return Zeros(64);

integer SETSizeChoice(bits(64) toaddress, bits(64) size, integer granule)
    return Min(UInt(size), MaxBlockSizeCopiedBytes());

boolean MemCpyDirectionChoice(bits(64) fromaddress, bits(64) toaddress, bits(64) size)
    return TRUE;

boolean MemCpyZeroSizeCheck()
    return FALSE;

boolean MemSetZeroSizeCheck()
    return FALSE;

boolean MemStageSetZeroSizeCheck()
    return FALSE;

boolean MemCpyParametersIllformedM(bits(64) toaddress, bits(64) fromaddress, bits(64) size)
    return SInt(size) < 0;

boolean MemCpyParametersIllformedE(bits(64) toaddress, bits(64) fromaddress, bits(64) size)
    return !IsZero(size);

boolean MemSetParametersIllformedM(bits(64) toaddress, bits(64) size, boolean is_setg)
    return SInt(size) < 0;

boolean MemSetParametersIllformedE(bits(64) toaddress, bits(64) size, boolean is_setg)
    return !IsZero(size);

MismatchedMemCpyException(boolean option_a, integer d, integer s, integer n, boolean wrong_option,
                          boolean from_epilogue, bits(4) options)
    _MismatchedStage();

MismatchedMemSetException(boolean option_a, integer d, integer s, integer n, boolean wrong_option,
                          boolean from_epilogue, bits(2) options, boolean is_setg)
    _MismatchedStage();
