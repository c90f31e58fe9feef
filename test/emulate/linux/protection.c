// The checks that Linux turns on: of SP, of branch targets, of tags and of signed pointers.
#include "check.h"
#include <sys/prctl.h>

#define ARMV85 ".arch armv8.5-a+memtag\n"
#define READ(instructions, input) ({ long value; __asm__ volatile(ARMV85 instructions : "=&r"(value) : "r"(input) : "memory"); value; })
#define TAGGED(pointer, tag) ((volatile char *)((long)(pointer) | (long)(tag) << 56))
#define TAG_AT(pointer) (READ("mov %0, #0\n ldg %0, [%1]", pointer) >> 56)
#define RW (PROT_READ | PROT_WRITE)

static char *map(int protection) { return mmap(0, 8192, protection, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0); }

static __attribute__((noipa)) void load_by_sp(long offset) {
  __asm__ volatile("sub sp, sp, %0\n ldr x9, [sp]\n add sp, sp, %0" : : "r"(offset) : "x9");
}

static void stack(void) {
  CHECK(SIGNAL_OF(for (int i = 0; i < 500; i++) load_by_sp(16)) == 0);
  CHECK(SIGNAL_OF(load_by_sp(8)) == SIGBUS && caught.si_code == BUS_ADRALN && (long)caught.si_addr % 16 == 8);
  CHECK(SIGNAL_OF(__asm__ volatile("sub sp, sp, #8\n mov x9, sp\n ldr x9, [x9]\n add sp, sp, #8" ::: "x9")) == 0);
}

static void branches(void) {
  enum { NOP = 0xd503201f, BTI = 0xd503241f, BTI_C = 0xd503245f, BTI_J = 0xd503249f, BTI_JC = 0xd50324df, PACIASP = 0xd503233f };
  enum { AUTIASP = 0xd50323bf, RET = 0xd65f03c0, BR_X0 = 0xd61f0000, BR_X16 = 0xd61f0200, MOV_X16_X0 = 0xaa0003f0 };
  const uint32_t pads[] = {NOP, BTI, BTI_C, BTI_J, BTI_JC, PACIASP};
  uint32_t *code = (uint32_t *)map(RW | PROT_EXEC), *jumps = code + 64, *unguarded = code + 1024;
  for (int i = 0; i < 6; i++) memcpy(code + 4 * i, (uint32_t[]){pads[i], i == 5 ? AUTIASP : NOP, RET}, 12);
  memcpy(jumps, (uint32_t[]){BTI_C, BR_X0, BTI_C, MOV_X16_X0, BR_X16}, 20);
  *unguarded = BR_X0;
  // A call, a jump, a jump through x16 and a jump from an unguarded page, with the pads that each may land on.
  void *ways[] = {0, jumps, jumps + 2, unguarded};
  const int allowed[] = {0b110100, 0b011000, 0b111100, 0b111100};
  void (*volatile go)(void *);
  for (int is_guarded = 0; is_guarded < 2; is_guarded++) {
    mprotect(code, 4096, RW | PROT_EXEC | is_guarded * PROT_BTI);
    for (int way = 0; way < 4; way++) {
      int landed = 0;
      // Those that are allowed come first and often, so that the others are tried from compiled code.
      for (int i = 5; i >= 0; i--) {
        go = ways[way] ?: code + 4 * i;
        int number = SIGNAL_OF(for (int pass = 0; pass < 100; pass++) go(code + 4 * i));
        landed |= (number == 0) << i;
        if (number) CHECK(number == SIGILL && caught.si_addr == code + 4 * i);
      }
      CHECK(landed == (is_guarded ? allowed[way] : 0b111111));
    }
  }
  go = (void *)(code + 8);
  code[8] = NOP;
  __builtin___clear_cache(code + 8, code + 9);
  CHECK(SIGNAL_OF(go(0)) == SIGILL);
}

static void tags(void) {
  char *tagged = map(RW | PROT_MTE), *plain = map(RW);
  int ends[2];
  pipe(ends);
  CHECK(READ("irg %0, %1", plain) == (long)plain);
  FAILS(write(ends[1], (char *)TAGGED(plain, 1), 1), EFAULT);
  CHECK(prctl(PR_SET_TAGGED_ADDR_CTRL, PR_TAGGED_ADDR_ENABLE | PR_MTE_TCF_SYNC | 1 << 9 << PR_MTE_TAG_SHIFT, 0, 0, 0) == 0);
  CHECK(READ("irg %0, %1", plain) >> 56 == 9 && write(ends[1], (char *)TAGGED(plain, 1), 1) == 1);
  READ("stg %1, [%1]", TAGGED(tagged, 3)), READ("stg %1, [%1]", TAGGED(plain, 3));
  CHECK(TAG_AT(tagged) == 3 && TAG_AT(plain) == 0);
  CHECK(SIGNAL_OF(*TAGGED(tagged, 3) = *TAGGED(plain, 5)) == 0);
  CHECK(SIGNAL_OF(*TAGGED(tagged, 4) = 1) == SIGSEGV && caught.si_code == SEGV_MTESERR && caught.si_addr == tagged);
  CHECK(SIGNAL_OF(for (int i = 4000; i >= 0; i--) ((volatile char *)tagged)[i] = 1) == SIGSEGV && caught.si_addr == tagged + 15);
  CHECK(SIGNAL_OF(READ("msr tco, #1\n ldr %0, [%1]\n msr tco, #0", tagged)) == 0);
  CHECK(IN_CHILD(_exit(TAG_AT(tagged) + SIGNAL_OF(*TAGGED(tagged, 4)))) == (3 + SIGSEGV) << 8);
  CHECK(SIGNAL_OF(READ("stg %1, [%1]", map(PROT_READ | PROT_MTE))) == SIGSEGV && caught.si_code == SEGV_ACCERR);
  prctl(PR_SET_TAGGED_ADDR_CTRL, PR_TAGGED_ADDR_ENABLE | PR_MTE_TCF_ASYNC, 0, 0, 0);
  CHECK(SIGNAL_OF(*TAGGED(tagged, 4) = 7; getppid()) == SIGSEGV && caught.si_code == SEGV_MTEAERR && *TAGGED(tagged, 3) == 7);
  CHECK(mprotect(tagged, 4096, RW) == 0 && TAG_AT(tagged) == 3);
  CHECK(madvise(tagged, 4096, MADV_DONTNEED) == 0 && TAG_AT(tagged) == 0);
}

static void keys(void) {
  long before = READ("pacga %0, %1, %1", 1L), pointer = (long)&before, signed_pointer = READ("mov %0, %1\n pacdza %0", pointer);
  CHECK(prctl(PR_PAC_RESET_KEYS, PR_PAC_APGAKEY, 0, 0, 0) == 0 && READ("pacga %0, %1, %1", 1L) != before);
  CHECK(READ("mov %0, %1\n autdza %0", signed_pointer) == pointer);
  CHECK(SIGNAL_OF(READ("ldraa %0, [%1]", signed_pointer ^ 1L << 50)) == SIGSEGV && caught.si_code == SEGV_MAPERR);
  CHECK(prctl(PR_PAC_SET_ENABLED_KEYS, PR_PAC_APDAKEY, 0, 0, 0) == 0 && prctl(PR_PAC_GET_ENABLED_KEYS, 0, 0, 0, 0) == 11);
  CHECK(READ("mov %0, %1\n pacdza %0", pointer) == pointer && READ("mov %0, %1\n autdza %0", 1L << 50) == 1L << 50);
  FAILS(prctl(PR_PAC_RESET_KEYS, 32, 0, 0, 0), EINVAL);
}

static void run(int argc, char **argv) {
  stack();
  branches();
  tags();
  keys();
}
