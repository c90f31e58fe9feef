// Usage: loop VL ROUNDS OPCODE...
// Runs the opcodes in a loop on random registers, and prints the nanoseconds that one took in the fastest round.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <time.h>

enum { MAX_VECTOR_BYTES = 256, REGISTERS = 24, ROUND_NANOSECONDS = 300000 };

static uint32_t contents[(REGISTERS + 1) * MAX_VECTOR_BYTES / 4];

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

// x0 counts the passes, and x1 to x7 point into `contents`.
static double timed_round(const uint32_t *code, long passes) {
  for (size_t i = 0; i < sizeof contents / 4; i++) contents[i] = mrand48();
  double start = now();
  __asm__ volatile(".irp n,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23\n"
                   "ldr z\\n, [%1, #\\n, mul vl]\n .endr\n"
                   "ldr p0, [%1, #192, mul vl]\n"
                   ".irp n,1,2,3,4,5,6,7\n add x\\n, %1, #8*\\n\n .endr\n"
                   "mov x0, %2\n blr %0"
                   :
                   : "r"(code), "r"(contents), "r"(passes)
                   : "x0", "x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9", "x10", "x11", "x12", "x13", "x14",
                     "x15", "x16", "x17", "x18", "x19", "x20", "x21", "x22", "x23", "x30", "v0", "v1", "v2", "v3", "v4",
                     "v5", "v6", "v7", "v8", "v9", "v10", "v11", "v12", "v13", "v14", "v15", "v16", "v17", "v18", "v19",
                     "v20", "v21", "v22", "v23", "p0", "cc", "memory");
  return now() - start;
}

int main(int argc, char **argv) {
  int bytes = atoi(argv[1]) / 8, rounds = atoi(argv[2]), count = argc - 3;
  uint32_t *code = mmap(NULL, 4096, PROT_READ | PROT_WRITE | PROT_EXEC, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (code == MAP_FAILED || (prctl(PR_SVE_SET_VL, bytes) & PR_SVE_VL_LEN_MASK) != bytes) return 1;
  for (int i = 0; i < count; i++) code[i] = strtoul(argv[3 + i], NULL, 0);
  code[count] = 0xd1000400;                                     // sub x0, x0, #1
  code[count + 1] = 0xb5000000 | (-(count + 1) & 0x7ffff) << 5; // cbnz x0, code
  code[count + 2] = 0xd65f03c0;                                 // ret
  __builtin___clear_cache((char *)code, (char *)(code + count + 3));

  // The passes double until a round is long enough to time, which also gets QEMU's translation out of the way.
  long passes = 1;
  double best = 1e18;
  for (int round = 0; round < rounds;) {
    double elapsed = timed_round(code, passes);
    if (elapsed < ROUND_NANOSECONDS) passes *= 2;
    else round++;
    if (elapsed / passes < best) best = elapsed / passes;
  }
  printf("%f\n", best / count);
  return 0;
}
