// Each program here checks what Linux's manual promises. It prints the checks that fail, and then how many passed.
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static int passed;

static void check(int holds, const char *text, int line) {
  if (holds) passed++;
  else dprintf(1, "line %d: %s (errno %d)\n", line, text, errno);
}

#define CHECK(condition) check(!!(condition), #condition, __LINE__)
#define FAILS(call, code) (errno = 0, check((long)(call) == -1 && errno == code, #call " gives " #code, __LINE__))

static int status_of(pid_t child) {
  int status = -1;
  waitpid(child, &status, 0);
  return status;
}

// The status of a child that runs the statements.
#define IN_CHILD(...) ({ pid_t child = fork(); if (!child) { __VA_ARGS__; _exit(0); } status_of(child); })

static long milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void handle(int number, void (*handler)(int, siginfo_t *, void *), int flags) {
  sigaction(number, &(struct sigaction){.sa_sigaction = handler, .sa_flags = SA_SIGINFO | flags}, 0);
}

static sigjmp_buf escape;
static siginfo_t caught;

static void catch_and_escape(int number, siginfo_t *info, void *context) {
  caught = *info;
  siglongjmp(escape, 1);
}

// The signal that the statements bring about, or 0. `caught` then tells more.
#define SIGNAL_OF(...) ({ \
  for (int *number = (int[]){SIGSEGV, SIGBUS, SIGILL, SIGTRAP, 0}; *number; number++) handle(*number, catch_and_escape, SA_ONSTACK); \
  caught.si_signo = 0; \
  if (!sigsetjmp(escape, 1)) { __VA_ARGS__; } \
  __asm__ volatile("" ::: "memory"); \
  caught.si_signo; })

static void run(int argc, char **argv);

int main(int argc, char **argv) {
  run(argc, argv);
  dprintf(1, "%d passed\n", passed);
}
