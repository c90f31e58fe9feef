// Misbehaves in the way that its argument names, and has functions to be called by themselves.
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <unistd.h>

#define KEPT __attribute__((noipa))

KEPT long gcd(long a, long b) { return b == 0 ? a : gcd(b, a % b); }
KEPT double scale(double x, int n, float y) { return x * n + y; }
KEPT int greet(const char *name) { return -printf("hello, %s\n", name); }
KEPT long overrun(const long *from) { for (long sum = 0;; from++) if ((sum += *from) == 1) return sum; }
KEPT int bottomless(int depth) { volatile char room[256] = {depth}; return bottomless(depth + (depth >= 0)) + room[0]; }

static void use_file(const char *path) {
  char line[32] = "";
  FILE *file = fopen(path, "a+");
  if (!file) { printf("%s\n", strerror(errno)); return; }
  fputs("more\n", file);
  fseek(file, 2, SEEK_SET);
  printf("%s", fgets(line, sizeof line, file));
  fclose(file);
}

int main(int argc, char **argv) {
  const char *way = argc > 1 ? argv[1] : "";
  if (!strcmp(way, "overrun")) {
    char *pages = mmap(0, 3 << 12, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    munmap(pages + (2 << 12), 1 << 12);
    overrun((long *)pages);
  }
  if (!strcmp(way, "constant")) *(volatile char *)"text" = 1;
  if (!strcmp(way, "jump")) ((void (*)(void))(long)argc)();
  if (!strcmp(way, "undefined")) __asm__("udf #1");
  if (!strcmp(way, "trap")) __builtin_trap();
  if (!strcmp(way, "authenticate")) __asm__ volatile("mov x9, %0; pacdza x9; eor x9, x9, #1 << 50; ldraa x9, [x9]" : : "r"(way) : "x9");
  if (!strcmp(way, "abort")) abort();
  if (!strcmp(way, "stack")) bottomless(0);
  if (!strcmp(way, "loop")) for (;;) __asm__("add x9, x9, #1" ::: "x9");
  if (!strcmp(way, "memory")) write(1, "no room\n", malloc(atoi(argv[2]) << 20) ? 0 : 8);
  if (!strcmp(way, "calls")) for (int i = 0; i < 2; i++) syscall(999), printf("%d ", errno), write(1, (void *)8, argc), printf("%d ", errno);
  if (!strcmp(way, "features")) printf("%d %d\n", !!(getauxval(AT_HWCAP) & HWCAP_SVE), !!(getauxval(AT_HWCAP2) & HWCAP2_SVE2));
  if (!strcmp(way, "files")) for (int i = 2; i < argc; i++) use_file(argv[i]);
  if (!strcmp(way, "list")) for (DIR *folder = opendir(argv[2]); (way = (char *)readdir(folder));) puts(((struct dirent *)way)->d_name);
  return 0;
}
