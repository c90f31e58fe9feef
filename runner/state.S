// Moves the vector, predicate and ZA state between `struct vectors` in runner.c and the processor.
// General registers travel in the signal frame instead, as the test instruction may need all of them.

    .arch armv9-a+sme
    .text

    .equ MODE, 0
    .equ FPCR_SLOT, 8
    .equ FPSR_SLOT, 16
    .equ TPIDR_SLOT, 24
    .equ TPIDR2_SLOT, 32
    .equ FEATURES, 40
    .equ P_AREA, 64
    .equ Z_AREA, P_AREA + 17 * 32
    .equ ZA_AREA, Z_AREA + 32 * 256
    .equ HAS_SVE, 0
    .equ HAS_SME, 1
    .equ HAS_FA64, 2

// With x0 at the structure, applies `op` (ldr or str) to each register. x1 holds the mode and x2 the features.
.macro each_z op
    add x3, x0, #Z_AREA
    and x4, x1, #1
    orr x4, x4, x2
    tbz x4, #HAS_SVE, 1f
    .irp n, 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31
    \op z\n, [x3]
    add x3, x3, #256
    .endr
    add x3, x0, #P_AREA
    .irp n, 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15
    \op p\n, [x3]
    add x3, x3, #32
    .endr
    b 2f
1:
    .irp n, 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31
    \op q\n, [x3]
    add x3, x3, #256
    .endr
2:
.endm

.macro each_za_row op
    tbz x1, #1, 2f
    mov x3, #ZA_AREA
    add x3, x0, x3
    rdsvl x4, #1
    mov w12, #0
1:  \op za[w12, 0], [x3]
    add x3, x3, #256
    add w12, w12, #1
    cmp w12, w4
    b.lo 1b
2:
.endm

// Branches to `skip` unless FFR can be reached in this mode.
.macro unless_ffr skip
    tbz x2, #HAS_SVE, \skip
    tbz x1, #0, 3f
    tbz x2, #HAS_FA64, \skip
3:  add x3, x0, #P_AREA + 16 * 32
.endm

// void run_instruction(struct vectors *): loads the state and raises a signal, whose handler starts the test.
    .global run_instruction, launch_point, landing_point
run_instruction:
    stp x29, x30, [sp, #-96]!
    stp d8, d9, [sp, #16]
    stp d10, d11, [sp, #32]
    stp d12, d13, [sp, #48]
    stp d14, d15, [sp, #64]
    mrs x3, tpidr_el0
    str x3, [sp, #80]
    ldr x1, [x0, #MODE]
    ldr x2, [x0, #FEATURES]
    tbz x2, #HAS_SME, 4f
    msr svcr, x1
    ldr x3, [x0, #TPIDR2_SLOT]
    msr tpidr2_el0, x3
    each_za_row ldr
4:  unless_ffr 5f
    ldr p0, [x3]
    wrffr p0.b
5:  each_z ldr
    ldp x3, x4, [x0, #FPCR_SLOT]
    msr fpcr, x3
    msr fpsr, x4
    ldr x3, [x0, #TPIDR_SLOT]
    msr tpidr_el0, x3
launch_point:
    udf #0

// The handler of the signal that ends the test comes back here, with the general registers as they were above.
landing_point:
    mrs x3, fpcr
    mrs x4, fpsr
    stp x3, x4, [x0, #FPCR_SLOT]
    mrs x3, tpidr_el0
    str x3, [x0, #TPIDR_SLOT]
    tbz x2, #HAS_SME, 6f
    mrs x1, svcr
    str x1, [x0, #MODE]
    mrs x3, tpidr2_el0
    str x3, [x0, #TPIDR2_SLOT]
    each_za_row str
6:  each_z str
    unless_ffr 7f
    rdffr p0.b
    str p0, [x3]
7:  tbz x2, #HAS_SME, 8f
    msr svcr, xzr
    msr tpidr2_el0, xzr
8:  msr fpcr, xzr
    ldr x3, [sp, #80]
    msr tpidr_el0, x3
    ldp d8, d9, [sp, #16]
    ldp d10, d11, [sp, #32]
    ldp d12, d13, [sp, #48]
    ldp d14, d15, [sp, #64]
    ldp x29, x30, [sp], #96
    ret

    .section .note.GNU-stack, "", %progbits
