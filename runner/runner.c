// Answers cases by running them in Linux user space, under QEMU or on an Arm processor.
//
// The memory of a case is mapped at its own addresses. Most opcodes can run anywhere, and are called in the arena.
// The others are put at the case's pc, among zeros, and started from a signal's handler. Whatever they do next raises
// another signal, whose frame holds the general registers and shows where they went.

#define _GNU_SOURCE
#include <signal.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/time.h>
#include <ucontext.h>

#include "../include/asl-exec.h"
#include "arena.h"
#include "features.h"
#include "layout.h"

#define CHECK_OFFSET(member, offset) _Static_assert(offsetof(asl_cpu, member) == (offset), "layout.h is out of date")
CHECK_OFFSET(sp, SP_SLOT);
CHECK_OFFSET(nzcv, NZCV_SLOT);
CHECK_OFFSET(fpcr, FPCR_SLOT);
CHECK_OFFSET(fpsr, FPCR_SLOT + 8);
CHECK_OFFSET(fpmr, FPMR_SLOT);
CHECK_OFFSET(svcr, SVCR_SLOT);
CHECK_OFFSET(tpidr_el0, TPIDR_SLOT);
CHECK_OFFSET(tpidr2_el0, TPIDR2_SLOT);
CHECK_OFFSET(p, P_AREA);
CHECK_OFFSET(ffr, FFR_AREA);
CHECK_OFFSET(z, Z_AREA);
CHECK_OFFSET(zt0, ZT0_AREA);
CHECK_OFFSET(za, ZT0_AREA + 256);

// From Linux's uapi headers, which an old toolchain does not have in full.
enum { SET_SVE_LENGTH = 50, SET_SME_LENGTH = 63, LENGTH_MASK = 0xffff };
enum { SET_TAG_CONTROL = 55, TAGGED_ADDRESSES = 1, ALL_TAGS_INCLUDED = 0xffff << 3, PROT_TAGGED = 0x20 };

enum { NZCV_BITS = 0xf0000000, TCO_BIT = 1 << 25, DIT_BIT = 1 << 24, SSBS_BIT = 1 << 12, BTYPE_BITS = 3 << 10 };
enum { SIGNAL_STACK_BYTES = 1 << 20, LOWEST_ADDRESS = 0x10000 };
enum { TICK_MICROSECONDS = 250, TICKS_OF_A_LOOP = 8 };
#define WITHOUT_TOP_BYTE(address) ((uint64_t)(address) << 8 >> 8)

extern void run_on_processor(asl_cpu *, uint64_t units, const void *entry);
extern const char launch_point[], landing_point[];

// What the processor has, and which bits of its registers can be set.
static uint64_t units, fpcr_bits, fpsr_bits, pstate_bits;
static bool has_tags, has_mops;
static size_t page_size;

// Shared with the signal handler.
static volatile struct {
  asl_cpu *cpu;
  uint64_t start, end, stop; // Where the opcodes lie, and where they stopped.
  uint64_t thread_pointer;
  bool is_running, is_timed;
  int ticks;
  asl_status status;
} test;

// ---- Memory ----

static void *map_page(uint64_t address) {
  if (address < LOWEST_ADDRESS || address >> 47) return NULL;
  // Without MAP_FIXED the address is a hint, so nothing of the runner's own can be replaced.
  int protection = PROT_READ | PROT_WRITE | (has_tags ? PROT_TAGGED : 0);
  void *page = mmap((void *)address, page_size, protection, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (page == (void *)address) return page;
  if (page != MAP_FAILED) munmap(page, page_size);
  return NULL;
}

static void unmap_page(uint64_t address, void *page) {
  (void)address;
  munmap(page, page_size);
}

static void store_tag(uint64_t address, uint64_t tag) {
  __asm__ volatile(".arch armv8.5-a+memtag\nstg %0, [%1]" : : "r"(tag << 56), "r"(address) : "memory");
}

static uint8_t load_tag(uint64_t address) {
  __asm__ volatile(".arch armv8.5-a+memtag\nldg %0, [%0]" : "+r"(address) : : "memory");
  return address >> 56 & 15;
}

// Moves the case's tags into the processor's memory, or out of it again, which leaves them zero there.
static void move_tags(asl_cpu *cpu, bool is_inward) {
  for (asl_page *page = cpu->memory->pages; page < cpu->memory->pages + cpu->memory->page_count; page++) {
    for (size_t i = 0; i < page_size / ASL_TAG_GRANULE; i++) {
      uint64_t address = page->address + i * ASL_TAG_GRANULE;
      if (!is_inward) page->tags[i] = load_tag(address);
      if (page->tags[i]) store_tag(address, is_inward ? page->tags[i] : 0);
    }
  }
}

static bool place_at_pc(asl_cpu *cpu, const uint32_t *opcodes, size_t count) {
  if (!asl_place_code(cpu, opcodes, count)) return false;
  uint64_t first_page = cpu->pc & -page_size, end = cpu->pc + 4 * (count + 1);
  int protection = PROT_READ | PROT_WRITE | PROT_EXEC | (has_tags ? PROT_TAGGED : 0);
  if (mprotect((void *)first_page, end - first_page, protection) != 0) return false;
  __builtin___clear_cache((char *)cpu->pc, (char *)end);
  // A branch must land on zeros, but pages outlive a case, and the instruction cache may still hold what they had.
  if (asl_is_branch(opcodes[count - 1]))
    for (asl_page *page = cpu->memory->pages; page < cpu->memory->pages + cpu->memory->page_count; page++)
      __builtin___clear_cache((char *)page->bytes, (char *)page->bytes + page_size);
  return true;
}

// ---- Signals ----

// Each tick asks for the next, so that the processor gets time to run between them however busy the machine is.
static void set_timer(bool is_on) {
  test.is_timed = is_on;
  setitimer(ITIMER_REAL, &(struct itimerval){.it_value.tv_usec = is_on * TICK_MICROSECONDS}, NULL);
}

static uint64_t swap_thread_pointer(uint64_t value) {
  uint64_t old;
  __asm__ volatile("mrs %0, tpidr_el0\nmsr tpidr_el0, %1" : "=&r"(old) : "r"(value) : "memory");
  return old;
}

// Whether the test can go on after a signal at one of its own opcodes. Not inlined, as the C library finds errno
// through the thread pointer, which is the runner's own only during this call.
__attribute__((noinline)) static bool can_resume(int number, const siginfo_t *info) {
  if (number == SIGSEGV) return asl_map(test.cpu, WITHOUT_TOP_BYTE(info->si_addr));
  if (number != SIGALRM || ++test.ticks == TICKS_OF_A_LOOP) return false;
  set_timer(test.is_timed);
  return true;
}

static void on_signal(int number, siginfo_t *info, void *context) {
  mcontext_t *frame = &((ucontext_t *)context)->uc_mcontext;
  asl_cpu *cpu = test.cpu;
  if (!test.is_running && number != SIGALRM) {
    signal(number, SIG_DFL); // The fault is the runner's own, and recurs on return.
    return;
  }
  if (number == SIGILL && frame->pc == (uint64_t)launch_point) {
    memcpy(frame->regs, cpu->x, sizeof cpu->x);
    frame->sp = cpu->sp;
    frame->pc = test.start;
    frame->pstate = (frame->pstate & ~(NZCV_BITS | pstate_bits)) | (cpu->nzcv & NZCV_BITS) | cpu->pstate;
    return;
  }
  bool is_within = frame->pc >= test.start && frame->pc < test.end;
  if (is_within || number == SIGALRM) {
    uint64_t thread_pointer = swap_thread_pointer(test.thread_pointer);
    if (!is_within) test.ticks = 0;
    bool goes_on = can_resume(number, info);
    swap_thread_pointer(thread_pointer);
    if (goes_on) return;
  }

  // Only a branch to itself is still in place after so many ticks.
  if (!is_within || number == SIGALRM) test.status = ASL_OK;
  // Linux has the processor check the alignment of SP, which the specification does not.
  else if (number == SIGSEGV || (number == SIGBUS && frame->sp % 16 != 0)) test.status = ASL_UNSUPPORTED;
  else test.status = number == SIGILL ? ASL_UNDEFINED : ASL_TRAP;
  memcpy(cpu->x, frame->regs, sizeof cpu->x);
  cpu->sp = frame->sp;
  cpu->nzcv = frame->pstate & NZCV_BITS;
  cpu->pstate = frame->pstate & pstate_bits;
  test.stop = frame->pc;
  frame->pstate &= ~(BTYPE_BITS | pstate_bits);
  frame->pc = (uint64_t)landing_point;
  test.is_running = false;
}

static void catch_signals(void) {
  static char stack[SIGNAL_STACK_BYTES];
  sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
  struct sigaction action = {.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESTART};
  sigfillset(&action.sa_mask);
  const int numbers[] = {SIGILL, SIGSEGV, SIGBUS, SIGTRAP, SIGFPE, SIGALRM};
  for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) sigaction(numbers[i], &action, NULL);
}

// ---- Cases ----

// The groups of opcodes that need care, by their top-level encodings.
enum { REACHES_HOST = 1, IS_SYSTEM = 2, USES_TAGS = 4, IS_MOPS = 8, IS_SVE_ACCESS = 16, READS_SVL = 32 };

static unsigned groups_of(uint32_t opcode) {
  bool is_system = opcode >> 24 == 0xd5, is_mops = (opcode & 0xfb200c00) == 0x19000400;
  bool is_call = (opcode & 0xffe0001c) == 0xd4000000, is_semihosting = opcode == 0xd45e0000;
  bool is_tag_access = (opcode & 0xff200000) == 0xd9200000 || (opcode & 0xfe400000) == 0x68000000;
  return (is_call || is_semihosting) * REACHES_HOST | is_system * IS_SYSTEM | is_mops * IS_MOPS |
         (is_tag_access || is_system) * USES_TAGS | asl_is_sve_access(opcode) * IS_SVE_ACCESS |
         ((opcode & 0xff20f800) == 0x04205800) * READS_SVL;
}

// The kernel picks the longest length that the processor has and that is not longer than the one asked for.
static bool set_length(int request, int unit, unsigned bits) {
  static unsigned asked[2], granted[2] = {[UNIT_SVE] = 128};
  if (units >> unit & 1 && asked[unit] != bits) granted[unit] = (prctl(request, bits / 8, 0, 0, 0) & LENGTH_MASK) * 8;
  asked[unit] = bits;
  return granted[unit] == bits;
}

static bool can_set(const asl_cpu *cpu) {
  bool has_zt0 = cpu->svcr & ASL_SVCR_ZA && !asl_is_clear(cpu->zt0.b);
  return !(cpu->fpcr & ~fpcr_bits || cpu->fpsr & ~fpsr_bits || cpu->pstate & ~pstate_bits || cpu->svcr > 3 ||
           cpu->tpidrro_el0 || (cpu->tpidr2_el0 && !(units >> UNIT_SME & 1)) || (has_zt0 && !(units >> UNIT_SME2 & 1)));
}

// A change of mode zeroes the predicates and FFR, and state.S does not store those that the new mode cannot reach.
static void zero_unreachable(asl_cpu *cpu) {
  bool has_sve = units >> UNIT_SVE & 1, is_streaming = cpu->svcr & ASL_SVCR_SM;
  if (!has_sve && !is_streaming) memset(cpu->p, 0, sizeof cpu->p);
  if (!has_sve || (is_streaming && !(units >> UNIT_FA64 & 1))) memset(&cpu->ffr, 0, sizeof cpu->ffr);
}

static asl_status run(asl_cpu *cpu, const uint32_t *opcodes, size_t count) {
  unsigned groups = 0;
  for (size_t i = 0; i < count; i++) groups |= groups_of(opcodes[i]);
  // How the parts of a MOPS operation share the work is the processor's choice, and the kernel may restart it.
  if (groups & REACHES_HOST || (groups & IS_MOPS && has_mops) || !can_set(cpu)) return ASL_UNSUPPORTED;
  bool has_vl = set_length(SET_SVE_LENGTH, UNIT_SVE, cpu->vl), has_svl = set_length(SET_SME_LENGTH, UNIT_SME, cpu->svl);
  bool runs_anywhere = !cpu->pc && !cpu->pstate && !(groups & IS_SYSTEM) && !asl_depends_on_pc(opcodes, count);
  const uint32_t *entry = runs_anywhere ? append_to_arena(opcodes, count) : NULL;
  if (!entry && !place_at_pc(cpu, opcodes, count)) return ASL_UNSUPPORTED;
  test.start = entry ? (uint64_t)(entry + ARENA_PROLOGUE_WORDS) : cpu->pc;
  test.stop = test.end = test.start + 4 * count;
  test.status = ASL_OK;
  test.cpu = cpu;
  test.ticks = 0;

  const uint64_t old_svcr = cpu->svcr, old_pstate = cpu->pstate;
  const asl_predicate old_ffr = cpu->ffr;
  bool moves_tags = has_tags && groups & USES_TAGS, may_loop = asl_is_branch(opcodes[count - 1]);
  // A call through X30 to itself would run twice.
  if (may_loop && opcodes[0] >> 25 == 0x6b && cpu->x[30] == test.start) return ASL_UNSUPPORTED;
  if (moves_tags) move_tags(cpu, true);
  if (may_loop) set_timer(true);
  test.is_running = true;
  run_on_processor(cpu, units, entry);
  test.is_running = false;
  if (may_loop) set_timer(false);
  if (moves_tags) move_tags(cpu, false);

  bool has_wrong_vl = !has_vl && !(old_svcr & cpu->svcr & ASL_SVCR_SM);
  bool has_wrong_svl = !has_svl && units >> UNIT_SME & 1 && (old_svcr || cpu->svcr || groups & READS_SVL);
  // A first-fault or non-fault load may stop for any reason, such as a page that is not mapped yet.
  bool stopped_early = groups & IS_SVE_ACCESS && asl_differ(old_ffr.b, cpu->ffr.b, sizeof old_ffr);
  if (has_wrong_vl || has_wrong_svl || stopped_early) return ASL_UNSUPPORTED;
  if ((old_svcr ^ cpu->svcr) & ASL_SVCR_SM) zero_unreachable(cpu);
  // The kernel sets SSBS as it sees fit when it switches tasks.
  if (!(groups & IS_SYSTEM)) cpu->pstate = old_pstate;
  cpu->next_pc = test.stop - test.start + cpu->pc;
  return test.status;
}

#define WRITABLE_BITS(name) \
  ({ \
    uint64_t bits = UINT32_MAX; \
    __asm__ volatile("msr " name ", %0\nmrs %0, " name "\nmsr " name ", xzr" : "+r"(bits)); \
    bits; \
  })

int main(int argc, char **argv) {
  asl_target target = {
      .name = argc > 1 ? argv[1] : "the host processor",
      .features = find_features(),
      .run = run,
      .map_page = map_page,
      .unmap_page = unmap_page,
      .page_size = page_size = getauxval(AT_PAGESZ),
  };
  units = has_feature("SVE") << UNIT_SVE | has_feature("SME") << UNIT_SME | has_feature("SME_FA64") << UNIT_FA64 |
          has_feature("SME2") << UNIT_SME2 | has_feature("FPMR") << UNIT_FPMR;
  has_mops = has_feature("MOPS");
  has_tags = has_feature("MTE2") && prctl(SET_TAG_CONTROL, TAGGED_ADDRESSES | ALL_TAGS_INCLUDED, 0, 0, 0) == 0;
  fpcr_bits = WRITABLE_BITS("fpcr");
  fpsr_bits = WRITABLE_BITS("fpsr");
  pstate_bits = has_feature("MTE") * TCO_BIT | has_feature("DIT") * DIT_BIT | has_feature("SSBS") * SSBS_BIT;
  test.thread_pointer = (uint64_t)__builtin_thread_pointer();
  catch_signals();
  return asl_serve(&target);
}
