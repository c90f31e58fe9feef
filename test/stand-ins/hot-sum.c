// Adds the same two numbers until the loop has long been compiled, and then two others. The arguments are the bits of
// those, FPCR, and the number of rounds.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define MOST_ROUNDS 100000

typedef union {
  uint64_t bits;
  double value;
} Number;

static Number left[MOST_ROUNDS], right[MOST_ROUNDS], sums[MOST_ROUNDS];

int main(int argc, char **argv) {
  int rounds = atoi(argv[4]);
  for (int i = 0; i < rounds; i++) left[i].value = 0.1, right[i].value = 0.7;
  left[rounds - 1].bits = strtoull(argv[1], 0, 10);
  right[rounds - 1].bits = strtoull(argv[2], 0, 10);
  __asm__ volatile("msr fpcr, %0" : : "r"(strtoull(argv[3], 0, 10)) : "memory");
  for (int i = 0; i < rounds; i++)
    __asm__ volatile("fadd %d0, %d1, %d2" : "=w"(sums[i].value) : "w"(left[i].value), "w"(right[i].value));
  printf("%llu", (unsigned long long)sums[rounds - 1].bits);
}
