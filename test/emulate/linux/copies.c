// The memory copy and set instructions, which a C library may use for every memcpy, on blocks of any size and overlap.
#include "check.h"

#define THREE(name, operands) name "p " operands "\n" name "m " operands "\n" name "e " operands
#define COPY(name, to, from, size) ({ char *d = to, *s = from; long n = size; \
  __asm__ volatile(".arch armv8.8-a\n" THREE(name, "[%0]!, [%1]!, %2!") : "+r"(d), "+r"(s), "+r"(n) : : "memory", "cc"); })
#define SET(to, value, size) ({ char *d = to; long n = size; \
  __asm__ volatile(".arch armv8.8-a\n" THREE("set", "[%0]!, %1!, %2") : "+r"(d), "+r"(n) : "r"((long)value) : "memory", "cc"); })

static void run(int argc, char **argv) {
  static char bytes[3000], expected[3000];
  for (int i = 0; i < 3000; i++) bytes[i] = expected[i] = i * 7 + (i >> 8);
  for (int *shift = (int[]){-700, -300, -1, 1, 5, 300, 700, 0}; *shift; shift++) {
    COPY("cpy", bytes + 1000 + *shift, bytes + 1000, 600), memmove(expected + 1000 + *shift, expected + 1000, 600);
    CHECK(!memcmp(bytes, expected, 3000));
  }
  for (int *shift = (int[]){-9, 3, 280, 0}; *shift; shift++) {
    COPY("cpyf", bytes + 1000 + *shift, bytes + 1000, 600);
    for (volatile int i = 1000; i < 1600; i++) expected[i + *shift] = expected[i];
    CHECK(!memcmp(bytes, expected, 3000));
  }
  long size = atol(argv[1]) ?: 20 << 20;
  char *large = mmap(0, 2 * size + 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  mprotect(large + 2 * size, 4096, PROT_NONE);
  SET(large + 1, 5, size - 2), COPY("cpyf", large + size, large, size);
  CHECK(large[size] == 0 && large[size + 1] == 5 && large[2 * size - 2] == 5 && large[2 * size - 1] == 0);
  CHECK(SIGNAL_OF(SET(large + 2 * size - 100, 6, 200)) == SIGSEGV && caught.si_addr == large + 2 * size);
}
