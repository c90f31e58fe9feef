// SIMDe's portable NEON intrinsics behind the case format.
//   cc -O2 -o simde examples/simde.c
//   asl diff sqrdmulh_advsimd_vec --against cmd:./simde

#include <simde/arm/neon/ld1.h>
#include <simde/arm/neon/qrdmulh.h>
#include <simde/arm/neon/st1.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef union {
  uint8_t bytes[16];
  int16_t halves[8];
  int32_t words[4];
} vector;

// The low 128 bits of a hex value of the request, or zero. asl diff writes no spaces, so searching is enough.
static vector value_of(const char *request, const char *name) {
  char key[32];
  vector value = {{0}};
  snprintf(key, sizeof key, "\"%s\":\"0x", name);
  const char *digits = strstr(request, key);
  if (!digits) return value;
  digits += strlen(key);
  size_t length = strcspn(digits, "\"");
  for (size_t i = 0; i < length && i < 32; i++) {
    char digit[] = {digits[length - 1 - i], '\0'};
    value.bytes[i / 2] |= strtol(digit, NULL, 16) << (i % 2 * 4);
  }
  return value;
}

static vector z_register(const char *request, unsigned number) {
  char name[8];
  snprintf(name, sizeof name, "z%u", number % 32);
  return value_of(request, name);
}

static void answer(const char *request) {
  uint32_t opcode = value_of(request, "opcode").words[0];
  unsigned size = opcode >> 22 & 3;
  // Only SQRDMULH on whole 128-bit vectors of halves or words.
  if ((opcode & 0xff20fc00) != 0x6e20b400 || size == 0 || size == 3) {
    puts("{\"status\":\"unsupported\"}");
    return;
  }
  vector a = z_register(request, opcode >> 5), b = z_register(request, opcode >> 16), result;
  if (size == 1) simde_vst1q_s16(result.halves, simde_vqrdmulhq_s16(simde_vld1q_s16(a.halves), simde_vld1q_s16(b.halves)));
  else simde_vst1q_s32(result.words, simde_vqrdmulhq_s32(simde_vld1q_s32(a.words), simde_vld1q_s32(b.words)));

  printf("{\"status\":\"ok\",\"changed\":{\"z%u\":\"0x", opcode % 32);
  for (int i = 15; i >= 0; i--) printf("%02x", result.bytes[i]);
  // The intrinsics keep no QC flag, so that bit is left out of the comparison.
  puts("\"},\"unknown\":{\"fpsr\":\"0x08000000\"}}");
}

int main(void) {
  char *line = NULL;
  size_t capacity = 0;
  while (getline(&line, &capacity, stdin) > 0) {
    answer(line);
    fflush(stdout);
  }
  return 0;
}
