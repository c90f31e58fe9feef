// Finds out which features the processor has.

#include "features.h"

#include <setjmp.h>
#include <signal.h>
#include <stdint.h>
#include <string.h>
#include <sys/auxv.h>

enum { HWCAP_BIT_CPUID = 11 };

static const struct {
  int word, bit;
  const char *features;
} HWCAPS[] = {
#define HWCAP(word, bit, features) {word, bit, features},
#define FOLLOWS(word, bit, features)
#include "hwcaps.def"
};

enum { PFR0, PFR1, ZFR0, SMFR0, ISAR0, ISAR1, ISAR2, ISAR3, MMFR0, MMFR1, MMFR2, ID_REGISTER_COUNT };

// For the features that have no bit above, and those whose bit an emulator may leave out. A field has four bits.
static const struct {
  const char *name;
  int id_register, low_bit;
  unsigned least;
} ID_FIELDS[] = {
    {"DIT", PFR0, 48, 1},       {"SSBS", PFR1, 4, 1},     {"MTE", PFR1, 8, 1},      {"THE", PFR1, 48, 1},
    {"SVE2p2", ZFR0, 0, 3},     {"SVE2p3", ZFR0, 0, 4},   {"SVE_AES2", ZFR0, 4, 3}, {"SVE_BFSCALE", ZFR0, 24, 2},
    {"SVE_B16MM", ZFR0, 24, 3}, {"SME2p2", SMFR0, 56, 3}, {"SME2p3", SMFR0, 56, 4}, {"F16F32DOT", ISAR0, 48, 2},
    {"F16F32MM", ISAR0, 48, 3}, {"LRCPC3", ISAR1, 20, 3}, {"SB", ISAR1, 36, 1},     {"EBF16", ISAR1, 44, 2},
    {"DGH", ISAR1, 48, 1},      {"LS64", ISAR1, 60, 1},   {"WFxT", ISAR2, 0, 2},    {"RPRES", ISAR2, 4, 1},
    {"RPRFM", ISAR2, 48, 1},    {"CPA", ISAR3, 0, 1},     {"LSFE", ISAR3, 16, 1},   {"LSUI", ISAR3, 24, 1},
    {"ECV", MMFR0, 60, 1},      {"AFP", MMFR1, 44, 1},    {"LSE2", MMFR2, 32, 1},
};

// Every name has a space on both sides.
static char found[2048] = " AA64 ";

bool has_feature(const char *name) {
  size_t length = strlen(name);
  for (const char *at = found; (at = strstr(at, name)); at += length)
    if (at[-1] == ' ' && at[length] == ' ') return true;
  return false;
}

static void add_if(bool is_present, const char *name) {
  if (is_present && !has_feature(name)) strcat(strcat(found, name), " ");
}

#define READ_ID(name) \
  ({ \
    uint64_t value; \
    __asm__ volatile("mrs %0, " name : "=r"(value)); \
    value; \
  })

// The kernel emulates these reads, and shows only the fields that it knows of and lets a process use.
static void add_from_id_registers(void) {
  const uint64_t values[ID_REGISTER_COUNT] = {
      [PFR0] = READ_ID("s3_0_c0_c4_0"),  [PFR1] = READ_ID("s3_0_c0_c4_1"),  [ZFR0] = READ_ID("s3_0_c0_c4_4"),
      [SMFR0] = READ_ID("s3_0_c0_c4_5"), [ISAR0] = READ_ID("s3_0_c0_c6_0"), [ISAR1] = READ_ID("s3_0_c0_c6_1"),
      [ISAR2] = READ_ID("s3_0_c0_c6_2"), [ISAR3] = READ_ID("s3_0_c0_c6_3"), [MMFR0] = READ_ID("s3_0_c0_c7_0"),
      [MMFR1] = READ_ID("s3_0_c0_c7_1"), [MMFR2] = READ_ID("s3_0_c0_c7_2"),
  };
  for (size_t i = 0; i < sizeof ID_FIELDS / sizeof *ID_FIELDS; i++)
    add_if((values[ID_FIELDS[i].id_register] >> ID_FIELDS[i].low_bit & 15) >= ID_FIELDS[i].least, ID_FIELDS[i].name);
  // Each cipher has a field for the level of pointer authentication, and only one of them is in use.
  unsigned level = (values[ISAR1] >> 4 | values[ISAR1] >> 8 | values[ISAR2] >> 12) & 15;
  add_if(level >= 3, "PAuth2");
  add_if(level >= 4, "FPAC");
  add_if(level >= 5, "FPACCOMBINE");
  add_if(level >= 6, "PAuth_LR");
}

static sigjmp_buf after_probe;

static void on_undefined(int number) { siglongjmp(after_probe, number); }

// The kernel hides the fields of these features, though a process can run their instructions.
static void add_from_probes(void) {
  static uint64_t word;
  signal(SIGILL, on_undefined);
  if (!sigsetjmp(after_probe, 1)) {
    __asm__ volatile("mov x0, %0; .inst 0x88df7c00 // ldlar w0, [x0]" : : "r"(&word) : "x0", "memory");
    add_if(true, "LOR");
  }
  if (!sigsetjmp(after_probe, 1)) {
    __asm__ volatile(".inst 0xd503323f // dsb oshnxs" : : : "memory");
    add_if(true, "XS");
  }
  // This one is hidden on cores with erratum 3194386, which include most of the Neoverse line.
  if (!sigsetjmp(after_probe, 1)) {
    __asm__ volatile(".inst 0xd53b42c0 // mrs x0, ssbs" : : : "x0");
    add_if(true, "SSBS");
  }
  signal(SIGILL, SIG_DFL);
}

const char *find_features(void) {
  uint64_t hwcap = getauxval(AT_HWCAP), hwcap2 = getauxval(AT_HWCAP2);
  for (size_t i = 0; i < sizeof HWCAPS / sizeof *HWCAPS; i++) {
    char names[32];
    bool is_set = (HWCAPS[i].word == 1 ? hwcap : hwcap2) >> HWCAPS[i].bit & 1;
    for (char *name = strtok(strcpy(names, HWCAPS[i].features), " "); name; name = strtok(NULL, " "))
      add_if(is_set, name);
  }
  add_if(has_feature("MTE2"), "MTE");
  if (hwcap >> HWCAP_BIT_CPUID & 1) add_from_id_registers();
  add_from_probes();
  return found;
}
