// Signal handlers, masks, alternate stacks, timers, and the calls that signals interrupt.
#include "check.h"
#include <poll.h>
#include <sys/time.h>

static volatile int count, order, was_blocked;
static volatile pid_t taker;
static char alternate[1 << 17];
static int ends[2];

static int is_blocked(int number) {
  sigset_t set;
  pthread_sigmask(0, 0, &set);
  return sigismember(&set, number);
}

static void note(int number, siginfo_t *info, void *context) {
  caught = *info, taker = gettid(), was_blocked = is_blocked(number);
  order = 10 * order + info->si_value.sival_int;
  count++;
}

static void feed(int number, siginfo_t *info, void *context) { write(ends[1], "x", 1); }

static void on_alternate(int number, siginfo_t *info, void *context) {
  stack_t stack;
  CHECK((char *)&stack > alternate && (char *)&stack < alternate + sizeof alternate);
  CHECK(sigaltstack(0, &stack) == 0 && stack.ss_flags == SS_ONSTACK);
  FAILS(sigaltstack(&(stack_t){.ss_flags = SS_DISABLE}, 0), EPERM);
}

static void unprotect(int number, siginfo_t *info, void *context) {
  mprotect((void *)((long)info->si_addr & -4096), 4096, PROT_READ | PROT_WRITE);
  count++;
}

static void alarm_in(long microseconds) { setitimer(ITIMER_REAL, &(struct itimerval){{0}, {0, microseconds}}, 0); }
static __attribute__((noipa)) int bottomless(int depth) { volatile char room[4000]; room[0] = depth; return bottomless(depth + 1) + room[0]; }
static void *await_count(void *unused) { while (!count) usleep(1000); return (void *)(long)gettid(); }

static void masks(void) {
  sigset_t set, pending, none;
  sigemptyset(&none), sigemptyset(&set), sigaddset(&set, SIGUSR1), sigaddset(&set, SIGRTMIN);
  handle(SIGUSR1, note, 0), handle(SIGRTMIN, note, 0);
  CHECK(kill(getpid(), SIGUSR1) == 0 && count == 1 && caught.si_code == SI_USER && caught.si_pid == getpid());
  CHECK(was_blocked && !is_blocked(SIGUSR1));
  sigprocmask(SIG_BLOCK, &set, 0);
  count = order = 0;
  for (int i = 1; i <= 3; i++) sigqueue(getpid(), SIGRTMIN, (union sigval){i}), raise(SIGUSR1);
  CHECK(count == 0 && sigpending(&pending) == 0 && sigismember(&pending, SIGRTMIN));
  CHECK(sigtimedwait(&set, 0, &(struct timespec){0}) == SIGUSR1);
  FAILS(sigsuspend(&none), EINTR);
  CHECK(count >= 1 && is_blocked(SIGRTMIN));
  sigprocmask(SIG_UNBLOCK, &set, 0);
  CHECK(count == 3 && order == 123);
  sigprocmask(SIG_BLOCK, &set, 0);
  FAILS(sigtimedwait(&set, 0, &(struct timespec){0, 1000}), EAGAIN);
  raise(SIGUSR1);
  FAILS(ppoll(0, 0, &(struct timespec){0}, &none), EINTR);
  CHECK(count == 4 && is_blocked(SIGUSR1) && ppoll(0, 0, &(struct timespec){0}, &none) == 0 && is_blocked(SIGUSR1));

  // A signal for the process goes to a thread that allows it.
  pthread_t thread;
  void *id;
  count = 0;
  sigprocmask(SIG_UNBLOCK, &set, 0), pthread_create(&thread, 0, await_count, 0), sigprocmask(SIG_BLOCK, &set, 0);
  CHECK(kill(getpid(), SIGUSR1) == 0 && pthread_join(thread, &id) == 0 && taker == (long)id);
  sigprocmask(SIG_UNBLOCK, &set, 0);
  handle(SIGUSR1, note, SA_NODEFER | SA_RESETHAND);
  CHECK(raise(SIGUSR1) == 0 && !was_blocked && signal(SIGUSR1, SIG_IGN) == SIG_DFL);
}

static void interruptions(void) {
  char byte;
  struct timespec rest;
  pipe(ends);
  handle(SIGALRM, feed, SA_RESTART), alarm_in(20000);
  CHECK(read(ends[0], &byte, 1) == 1);
  handle(SIGALRM, note, 0), alarm_in(20000);
  FAILS(read(ends[0], &byte, 1), EINTR);
  handle(SIGALRM, note, SA_RESTART), alarm_in(20000);
  FAILS(nanosleep(&(struct timespec){5}, &rest), EINTR);
  CHECK(rest.tv_sec == 4);
  static char much[100000];
  alarm_in(20000);
  CHECK(write(ends[1], much, sizeof much) == 65536);

  // The flags and the registers of a loop outlast a handler that comes in the middle of it.
  long sum = 0, passes = 0;
  count = 0, alarm_in(60);
  while (!count) { sum += ++passes; __asm__("" : "+r"(sum)); }
  CHECK(sum == passes * (passes + 1) / 2);

  timer_t timer;
  struct sigevent event = {.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGUSR2, .sigev_value = {4}};
  sigset_t set;
  sigemptyset(&set), sigaddset(&set, SIGUSR2), sigprocmask(SIG_BLOCK, &set, 0);
  CHECK(timer_create(CLOCK_MONOTONIC, &event, &timer) == 0);
  CHECK(timer_settime(timer, 0, &(struct itimerspec){{0, 5000000}, {0, 5000000}}, 0) == 0 && usleep(28000) == 0);
  CHECK(sigwaitinfo(&set, &caught) == SIGUSR2 && caught.si_code == SI_TIMER && caught.si_value.sival_int == 4 && caught.si_overrun >= 4);
  CHECK(timer_delete(timer) == 0);
}

static void faults(void) {
  FAILS(sigaltstack(&(stack_t){alternate, 0, 100}, 0), ENOMEM);
  CHECK(sigaltstack(&(stack_t){alternate, 0, sizeof alternate}, 0) == 0);
  handle(SIGUSR1, on_alternate, SA_ONSTACK), raise(SIGUSR1);
  CHECK(SIGNAL_OF(bottomless(0)) == SIGSEGV);
  volatile long *words = mmap(0, 8 << 12, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0), sum = 0;
  count = 0, handle(SIGSEGV, unprotect, 0);
  for (int i = 0; i < 4096; i++) words[i] = i;
  for (int i = 0; i < 4096; i++) sum += words[i];
  CHECK(count == 8 && sum == 4095 * 2048);
  // With no room for a frame, or with the signal ignored, a fault ends the process.
  CHECK(WTERMSIG(IN_CHILD(bottomless(0))) == SIGSEGV);
  CHECK(WTERMSIG(IN_CHILD(signal(SIGSEGV, SIG_IGN); *(volatile int *)8 = 0)) == SIGSEGV);
}

static void run(int argc, char **argv) {
  masks();
  interruptions();
  faults();
}
