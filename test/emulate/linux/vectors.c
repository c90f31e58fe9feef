// What system calls, signal frames and prctl do to the state of SVE and SME. It starts with vector lengths of 256 bits.
#include "check.h"
#include <sys/auxv.h>
#include <sys/prctl.h>
#include <ucontext.h>

#define SME ".arch armv9-a+sme\n"
#define READ(instructions) ({ long value; __asm__ volatile(SME instructions : "=&r"(value) : : "x9", "x12", "memory", "cc"); value; })
// A trap or a system call, between two lists of instructions.
#define AROUND_TRAP(before, after) READ(before "\n brk #0\n" after)
#define AROUND_CALL(before, after) ({ long value; __asm__ volatile(SME before "\n mov x8, #172\n svc #0\n" after : "=r"(value) : : "x0", "x8", "memory"); value; })

static struct { long svcr, vl, flags, z1, p1, za_bytes, za_word, has_extra, esr; } seen;
static int changes_frame;

static void inspect(int number, siginfo_t *info, void *given) {
  mcontext_t *context = &((ucontext_t *)given)->uc_mcontext;
  seen.svcr = READ("mrs %0, svcr");
  seen.has_extra = seen.esr = 0;
  for (char *at = (char *)context->__reserved;;) {
    struct _aarch64_ctx *head = (void *)at;
    int length = *(uint16_t *)(at + 8);
    if (head->magic == 0) break;
    if (head->magic == ESR_MAGIC) seen.esr = *(long *)(at + 8);
    if (head->magic == FPSIMD_MAGIC && changes_frame == 1) ((struct fpsimd_context *)at)->vregs[1] = 99;
    if (head->magic == FPSIMD_MAGIC && changes_frame == 2) head->magic++;
    if (head->magic == SVE_MAGIC) {
      seen.vl = length, seen.flags = *(uint16_t *)(at + 10);
      seen.z1 = *(long *)(at + SVE_SIG_ZREG_OFFSET(length / 16, 1) + length - 8);
      seen.p1 = *(uint16_t *)(at + SVE_SIG_PREG_OFFSET(length / 16, 1));
    }
    if (head->magic == ZA_MAGIC) seen.za_bytes = head->size - 16, seen.za_word = *(long *)(at + 16);
    seen.has_extra |= head->magic == EXTRA_MAGIC;
    at = head->magic == EXTRA_MAGIC ? (char *)((struct extra_context *)at)->datap : at + head->size;
  }
  __asm__ volatile(SME "dup z1.d, #-1\n pfalse p1.b\n smstart za\n smstop za\n cmp xzr, xzr" ::: "z1", "p1", "cc");
  context->pc += 4;
}

static void frames(int length) {
  long last = length / 8 - 1;
  CHECK(AROUND_TRAP("index z1.d, #0, #1\n ptrue p1.d", "lastb %0, p1, z1.d") == last);
  CHECK(seen.vl == length && seen.flags == 0 && seen.z1 == last && seen.p1 == 0x101 && seen.za_bytes == 0);
  CHECK(seen.has_extra == (length > 64));
  CHECK(AROUND_TRAP("smstart\n index z1.d, #0, #1\n ptrue p1.d\n mov w12, #0\n mova za0h.d[w12, 0], p1/m, z1.d\n index z1.d, #0, #2",
                    "mova z2.d, p1/m, za0h.d[w12, 0]\n add z1.d, z1.d, z2.d\n lastb %0, p1, z1.d\n smstop") == 3 * last);
  CHECK(seen.svcr == 0 && seen.flags == 1 && seen.z1 == 2 * last && seen.za_bytes == length * length);
}

static __attribute__((noipa)) long lanes(void) {
  long sum = 0;
  for (int i = 0; i < 500; i++) sum += READ("cntd %0");
  return sum / 500;
}

static void *with_own_length(void *length) {
  prctl(PR_SVE_SET_VL, length);
  int holds = 1;
  for (int i = 0; i < 3; i++) holds &= lanes() == (long)length / 8, sched_yield();
  return (void *)(long)holds;
}

static void run(int argc, char **argv) {
  if (argc > 2) _exit(lanes());
  CHECK(AROUND_CALL("smstart", "mrs %0, svcr\n smstop") == 2);
  CHECK(AROUND_CALL("dup z1.d, #5", "ptrue p1.d\n uaddv d1, p1, z1.d\n fmov %0, d1") == 10);
  CHECK(AROUND_CALL("ptrue p1.b", "cntp %0, p1, p1.b") == 0);
  CHECK(getauxval(AT_HWCAP) >> 32 == 0xfffe && getauxval(AT_MINSIGSTKSZ) > 70000);

  handle(SIGTRAP, inspect, 0), handle(SIGSEGV, inspect, 0);
  frames(32);
  CHECK(AROUND_TRAP("mov %0, #1\n cmp %0, #2", "mrs %0, nzcv") == 0x80000000);
  CHECK(READ("mov %0, #8\n str xzr, [%0]") == 8 && seen.esr >> 26 == 0x24 && seen.esr & 0x40);
  changes_frame = 1;
  CHECK(AROUND_TRAP("dup z1.d, #1", "ptrue p1.d\n uaddv d1, p1, z1.d\n fmov %0, d1") == 101);
  changes_frame = 2;
  CHECK(WTERMSIG(IN_CHILD(signal(SIGSEGV, SIG_DFL); AROUND_TRAP("", ""))) == SIGSEGV);
  changes_frame = 0;

  CHECK(lanes() == 4 && prctl(PR_SVE_SET_VL, 48) == 32 && prctl(PR_SVE_SET_VL, 8192) == 256 && lanes() == 32);
  CHECK(prctl(PR_SME_SET_VL, 256) == 256 && READ(".inst 0x04bf5829 // rdsvl x9, #1\n mov %0, x9") == 256);
  frames(256);
  FAILS(prctl(PR_SVE_SET_VL, 17), EINVAL);
  pthread_t thread;
  void *holds;
  pthread_create(&thread, 0, with_own_length, (void *)16);
  CHECK(with_own_length((void *)64) && pthread_join(thread, &holds) == 0 && holds && prctl(PR_SVE_GET_VL) == 64);
  CHECK(IN_CHILD(execl(argv[0], "", "", "", NULL)) == 4 << 8);
  CHECK(IN_CHILD(prctl(PR_SVE_SET_VL, 128 | PR_SVE_SET_VL_ONEXEC); if (lanes() == 8) execl(argv[0], "", "", "", NULL)) == 16 << 8);
}
