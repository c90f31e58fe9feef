// Runs single AArch64 instructions in Linux user space, under QEMU or on an Arm host.
//
// A line in:  OPCODE VL SVL NAME=HEX... @ADDRESS=BYTES...     (hex without 0x, but for the decimal lengths)
// A line out: STATUS NAME=HEX... @ADDRESS=BYTES...            (what changed)
//
// The instruction is placed in an otherwise empty page, so whatever it does next raises a signal, whose frame
// holds the general registers and shows where it went.

#define _GNU_SOURCE
#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <ucontext.h>
#include <unistd.h>

enum { SET_SVE_LENGTH = 50, SET_SME_LENGTH = 63, LENGTH_MASK = 0xffff };
enum { HAS_SVE = 1, HAS_SME = 2, HAS_FA64 = 4 };
enum { MAX_PAGES = 1024, SIGNAL_STACK_BYTES = 1 << 20, DEFAULT_PC = 0x10400ffc };

// state.S knows this layout. p[16] is FFR.
struct vectors {
  uint64_t svcr, fpcr, fpsr, tpidr, tpidr2, features, unused[2];
  uint8_t p[17][32], z[32][256], za[256][256];
};

struct state {
  uint64_t x[31], sp, pc, nzcv;
  struct vectors v;
};

struct page {
  uint8_t *address, *before;
};

extern void run_instruction(struct vectors *);
extern const char launch_point[], landing_point[];

static struct state before, after;
static struct page pages[MAX_PAGES];
static size_t page_count, page_size;
static uint64_t features, own_registers[31], own_sp, code_address;
static const char *volatile status;
static volatile int ticks_in_place;
static volatile bool is_testing;

// The C library's wrappers set errno, which is out of reach while the test's thread pointer is loaded.
static void *map_at(uint64_t address, int flags) {
  register uint64_t x0 __asm__("x0") = address, x1 __asm__("x1") = page_size;
  register uint64_t x2 __asm__("x2") = PROT_READ | PROT_WRITE, x3 __asm__("x3") = MAP_PRIVATE | MAP_ANONYMOUS | flags;
  register uint64_t x4 __asm__("x4") = -1, x5 __asm__("x5") = 0, x8 __asm__("x8") = SYS_mmap;
  __asm__ volatile("svc #0" : "+r"(x0) : "r"(x1), "r"(x2), "r"(x3), "r"(x4), "r"(x5), "r"(x8) : "memory");
  return (void *)x0;
}

// The page of the test's memory that holds `address`, mapped if need be; NULL where this process cannot have one.
static struct page *page_for(uint64_t address) {
  uint64_t start = address & -page_size;
  for (size_t i = 0; i < page_count; i++)
    if ((uint64_t)pages[i].address == start) return &pages[i];
  if (page_count == MAX_PAGES || start < 0x10000 || start >> 47) return NULL;
  if ((uint64_t)map_at(start, MAP_FIXED_NOREPLACE) != start) return NULL;
  struct page *page = &pages[page_count++];
  page->address = (uint8_t *)start;
  if (!page->before) page->before = map_at(0, 0);
  memset(page->before, 0, page_size);
  return page;
}

static void on_signal(int number, siginfo_t *info, void *context) {
  mcontext_t *cpu = &((ucontext_t *)context)->uc_mcontext;
  if (number == SIGALRM) {
    // Only a branch to itself is still in place two ticks later.
    if (!is_testing || cpu->pc != code_address || ++ticks_in_place < 3) return;
  } else if (cpu->pc == (uint64_t)launch_point && !is_testing) {
    memcpy(own_registers, cpu->regs, sizeof own_registers);
    own_sp = cpu->sp;
    memcpy(cpu->regs, before.x, sizeof before.x);
    cpu->sp = before.sp;
    cpu->pc = code_address;
    cpu->pstate = (cpu->pstate & ~0xf0000000ul) | (before.nzcv & 0xf0000000);
    is_testing = true;
    return;
  } else if (!is_testing) {
    _exit(70);
  }

  if (cpu->pc != code_address || number == SIGALRM) {
    status = "ok";
  } else if (number == SIGSEGV) {
    size_t known = page_count;
    if (page_for((uint64_t)info->si_addr) && page_count > known) return;
    status = "unsupported";
  } else {
    status = number == SIGILL ? "undefined" : "trap";
  }
  memcpy(after.x, cpu->regs, sizeof after.x);
  after.sp = cpu->sp;
  after.pc = cpu->pc - code_address + before.pc;
  after.nzcv = cpu->pstate & 0xf0000000;
  memcpy(cpu->regs, own_registers, sizeof own_registers);
  cpu->sp = own_sp;
  cpu->pc = (uint64_t)landing_point;
  is_testing = false;
}

static uint8_t digit_value(char digit) { return digit <= '9' ? digit - '0' : (digit | 32) - 'a' + 10; }

// Where a register lies in `struct state`, and how many bytes it may have. False for one that the runner lacks.
static bool locate(const char *name, size_t *offset, size_t *size) {
  static const struct { const char *name; size_t offset, size, count; } banks[] = {
      {"sp", offsetof(struct state, sp), 8, 0},         {"pc", offsetof(struct state, pc), 8, 0},
      {"nzcv", offsetof(struct state, nzcv), 8, 0},     {"svcr", offsetof(struct state, v.svcr), 8, 0},
      {"fpcr", offsetof(struct state, v.fpcr), 8, 0},   {"fpsr", offsetof(struct state, v.fpsr), 8, 0},
      {"ffr", offsetof(struct state, v.p[16]), 32, 0},  {"tpidr_el0", offsetof(struct state, v.tpidr), 8, 0},
      {"tpidr2_el0", offsetof(struct state, v.tpidr2), 8, 0},
      {"x", offsetof(struct state, x), 8, 31},          {"za", offsetof(struct state, v.za), 256, 256},
      {"z", offsetof(struct state, v.z), 256, 32},      {"v", offsetof(struct state, v.z), 256, 32},
      {"p", offsetof(struct state, v.p), 32, 16},
  };
  size_t letters = strcspn(name, "0123456789");
  for (size_t i = 0; i < sizeof banks / sizeof *banks; i++) {
    size_t number = banks[i].count ? strtoul(name + letters, NULL, 10) : 0;
    bool fits = banks[i].count ? strlen(banks[i].name) == letters && !strncmp(name, banks[i].name, letters) && number < banks[i].count
                               : !strcmp(name, banks[i].name);
    if (!fits) continue;
    *offset = banks[i].offset + number * banks[i].size;
    *size = banks[i].size;
    return true;
  }
  return false;
}

static bool load_item(char *item) {
  char *digits = strchr(item, '=');
  if (!digits) return false;
  *digits++ = '\0';
  size_t length = strlen(digits), offset, size;
  if (item[0] == '@') {
    uint64_t address = strtoull(item + 1, NULL, 16);
    for (size_t i = 0; i < length / 2; i++, address++) {
      struct page *page = page_for(address);
      if (!page) return false;
      page->before[address % page_size] = *(uint8_t *)address = digit_value(digits[2 * i]) << 4 | digit_value(digits[2 * i + 1]);
    }
    return true;
  }
  if (!locate(item, &offset, &size)) return strspn(digits, "0") == length;
  for (size_t i = 0; i < length && i < 2 * size; i++)
    ((uint8_t *)&before)[offset + i / 2] |= digit_value(digits[length - 1 - i]) << (i % 2 * 4);
  return true;
}

static bool set_length(int request, bool is_present, int bits, int *current) {
  if (*current != bits && is_present) *current = (prctl(request, bits / 8, 0, 0, 0) & LENGTH_MASK) * 8;
  return *current == bits;
}

static void print_byte(uint8_t byte) {
  putchar_unlocked("0123456789abcdef"[byte >> 4]);
  putchar_unlocked("0123456789abcdef"[byte & 15]);
}

static void print_if_changed(const char *format, int number, const void *now, size_t size) {
  if (!memcmp(now, (const char *)&before + ((const char *)now - (const char *)&after), size)) return;
  printf(format, number);
  while (size-- > 0) print_byte(((const uint8_t *)now)[size]);
}

static void print_changes(int vl, int svl) {
  size_t bytes = (after.v.svcr & 1 ? svl : vl) / 8;
  for (int n = 0; n < 31; n++) print_if_changed(" x%d=", n, &after.x[n], 8);
  print_if_changed(" sp=", 0, &after.sp, 8);
  before.pc += 4;
  print_if_changed(" pc=", 0, &after.pc, 8);
  print_if_changed(" nzcv=", 0, &after.nzcv, 4);
  print_if_changed(" fpcr=", 0, &after.v.fpcr, 4);
  print_if_changed(" fpsr=", 0, &after.v.fpsr, 4);
  print_if_changed(" svcr=", 0, &after.v.svcr, 8);
  print_if_changed(" tpidr_el0=", 0, &after.v.tpidr, 8);
  print_if_changed(" tpidr2_el0=", 0, &after.v.tpidr2, 8);
  // A change of mode can shorten the vectors, and what was above is then gone.
  size_t span = (before.v.svcr ^ after.v.svcr) & 1 ? 256 : bytes;
  for (int n = 0; n < 32; n++) memset(after.v.z[n] + bytes, 0, span - bytes), print_if_changed(" z%d=", n, after.v.z[n], span);
  for (int n = 0; n < 17; n++) {
    memset(after.v.p[n] + bytes / 8, 0, (span - bytes) / 8);
    print_if_changed(n < 16 ? " p%d=" : " ffr=", n, after.v.p[n], span / 8);
  }
  for (int n = 0; n < svl / 8 && (before.v.svcr | after.v.svcr) & 2; n++) {
    if (!(after.v.svcr & 2)) memset(after.v.za[n], 0, svl / 8);
    print_if_changed(" za%d=", n, after.v.za[n], svl / 8);
  }
  for (struct page *page = pages; page < pages + page_count; page++) {
    if (!memcmp(page->address, page->before, page_size)) continue;
    for (size_t i = 0; i < page_size; i++) {
      if (page->address[i] == page->before[i]) continue;
      if (i == 0 || page->address[i - 1] == page->before[i - 1]) printf(" @%lx=", (uint64_t)page->address + i);
      print_byte(page->address[i]);
    }
  }
}

// Branches, ADR and literal loads, by their top-level encoding groups.
static bool depends_on_pc(uint32_t opcode) {
  bool is_branch = (opcode & 0x1c000000) == 0x14000000 && (opcode & 0xfe000000) != 0xd4000000;
  return is_branch || (opcode & 0x1f000000) == 0x10000000 || (opcode & 0x3b000000) == 0x18000000;
}

static bool place_instruction(uint32_t opcode) {
  code_address = before.pc % 4 == 0 && page_for(before.pc) ? before.pc : DEFAULT_PC;
  struct page *page = page_for(code_address);
  if (!page || (code_address != before.pc && depends_on_pc(opcode))) return false;
  bool is_last = (code_address + 4) % page_size == 0;
  uint32_t *word = (uint32_t *)code_address;
  if (word[0] || (!is_last && word[1])) return false;
  *word = opcode;
  memcpy(page->before + code_address % page_size, word, 4);
  mprotect(page->address, page_size, PROT_READ | PROT_WRITE | PROT_EXEC);
  __builtin___clear_cache((char *)word, (char *)(word + 1));
  return true;
}

static void answer(char *line) {
  static int current_vl, current_svl;
  static size_t used_bytes = sizeof before;
  uint32_t opcode = strtoul(line, &line, 16);
  int vl = strtol(line, &line, 10), svl = strtol(line, &line, 10);
  memset(&before, 0, used_bytes);
  used_bytes = strstr(line, "svcr=") || strstr(line, " za") || (opcode >> 24) == 0xd5 ? sizeof before : offsetof(struct state, v.za);
  bool is_ready = true;
  for (char *item = strtok(line, " \n"); item && is_ready; item = strtok(NULL, " \n")) is_ready = load_item(item);
  before.v.features = features;
  if (!(features & HAS_SVE)) current_vl = 128;
  bool is_system_call = (opcode & 0xffe0001c) == 0xd4000000;
  is_ready = is_ready && !is_system_call && set_length(SET_SVE_LENGTH, features & HAS_SVE, vl, &current_vl);
  is_ready = is_ready && (set_length(SET_SME_LENGTH, features & HAS_SME, svl, &current_svl) || !before.v.svcr);

  status = "unsupported";
  if (is_ready && place_instruction(opcode)) {
    memcpy(&after, &before, used_bytes);
    ticks_in_place = 0;
    run_instruction(&after.v);
  }
  fputs(status, stdout);
  if (!strcmp(status, "ok")) print_changes(vl, svl);
  putchar('\n');
  fflush(stdout);
  while (page_count > 0) munmap(pages[--page_count].address, page_size);
}

int main(void) {
  page_size = getauxval(AT_PAGESZ);
  uint64_t hwcap = getauxval(AT_HWCAP), hwcap2 = getauxval(AT_HWCAP2);
  features = (hwcap >> 22 & 1) * HAS_SVE | (hwcap2 >> 23 & 1) * HAS_SME | (hwcap2 >> 30 & 1) * HAS_FA64;

  stack_t stack = {.ss_sp = malloc(SIGNAL_STACK_BYTES), .ss_size = SIGNAL_STACK_BYTES};
  sigaltstack(&stack, NULL);
  struct sigaction action = {.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESTART};
  sigfillset(&action.sa_mask);
  const int signals[] = {SIGILL, SIGSEGV, SIGBUS, SIGTRAP, SIGFPE, SIGALRM};
  for (size_t i = 0; i < sizeof signals / sizeof *signals; i++) sigaction(signals[i], &action, NULL);
  struct itimerval tick = {{0, 20000}, {0, 20000}};
  setitimer(ITIMER_REAL, &tick, NULL);

  char *line = NULL;
  size_t capacity = 0;
  while (getline(&line, &capacity, stdin) > 0) answer(line);
  return 0;
}
