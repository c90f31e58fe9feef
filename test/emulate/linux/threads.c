// Threads, futexes and the locks that are built on them.
#include "check.h"
#include <fenv.h>
#include <linux/futex.h>
#include <semaphore.h>

#define FUTEX(...) syscall(SYS_futex, __VA_ARGS__)

static pthread_t start(void *(*body)(void *), void *argument) {
  pthread_t thread;
  pthread_create(&thread, 0, body, argument);
  return thread;
}

static long join(pthread_t thread) {
  void *result;
  pthread_join(thread, &result);
  return (long)result;
}

static volatile int turn;
static __thread long own = 5;
static long total, exclusive_total;
static int word, other_word;
static pthread_mutex_t mutex;
static pthread_barrier_t barrier;

static void *spin(void *mine) {
  for (int round = 0; round < 2; round++) {
    while (turn % 2 != (long)mine);
    turn++;
  }
  return 0;
}

static void *add(void *amount) {
  fesetround((long)amount % 2 ? FE_UPWARD : FE_DOWNWARD);
  own += (long)amount;
  pthread_barrier_wait(&barrier);
  for (int i = 0; i < 700; i++) {
    pthread_mutex_lock(&mutex);
    long before = total;
    if (i % 100 == 0) sched_yield();
    total = before + 1;
    pthread_mutex_unlock(&mutex);
    __atomic_fetch_add(&exclusive_total, 1, __ATOMIC_RELAXED);
  }
  return (void *)(own * (fegetround() == ((long)amount % 2 ? FE_UPWARD : FE_DOWNWARD)));
}

static void *wait_on_word(void *bits) { return (void *)FUTEX(&word, FUTEX_WAIT_BITSET_PRIVATE, 0, 0, 0, bits); }
static void *die_holding(void *unused) { return (void *)(long)pthread_mutex_lock(&mutex); }
static void *sleep_for_ever(void *unused) { for (;;) pause(); }
static void *outlive(void *first) { _exit(join((pthread_t)first)); }

static void adding(int protocol) {
  pthread_mutexattr_t attributes;
  pthread_mutexattr_init(&attributes);
  pthread_mutexattr_setprotocol(&attributes, protocol);
  CHECK(pthread_mutex_init(&mutex, &attributes) == 0);
  pthread_barrier_init(&barrier, 0, 3);
  total = exclusive_total = 0;
  pthread_t threads[3];
  for (long i = 0; i < 3; i++) threads[i] = start(add, (void *)i);
  for (long i = 0; i < 3; i++) CHECK(join(threads[i]) == 5 + i);
  CHECK(total == 2100 && exclusive_total == 2100 && own == 5 && fegetround() == FE_TONEAREST);
}

static void futexes(void) {
  struct timespec short_time = {0, 30000000}, bad_time = {0, 1000000000}, date;
  long before = milliseconds();
  FAILS(FUTEX(&word, FUTEX_WAIT_PRIVATE, 0, &short_time), ETIMEDOUT);
  CHECK(milliseconds() - before >= 30);
  FAILS(FUTEX(&word, FUTEX_WAIT_PRIVATE, 0, &bad_time), EINVAL);
  FAILS(FUTEX(&word, FUTEX_WAIT_PRIVATE, 1, 0), EAGAIN);
  FAILS(FUTEX((char *)&word + 1, FUTEX_WAKE_PRIVATE, 1), EINVAL);
  sem_t never;
  sem_init(&never, 0, 0);
  clock_gettime(CLOCK_REALTIME, &date);
  date.tv_sec += (date.tv_nsec + 20000000) / 1000000000, date.tv_nsec = (date.tv_nsec + 20000000) % 1000000000;
  before = milliseconds();
  FAILS(sem_timedwait(&never, &date), ETIMEDOUT);
  CHECK(milliseconds() - before >= 19 && milliseconds() - before < 900);

  pthread_t waiters[] = {start(wait_on_word, (void *)1), start(wait_on_word, (void *)2), start(wait_on_word, (void *)2)};
  usleep(50000);
  CHECK(FUTEX(&word, FUTEX_WAKE_BITSET_PRIVATE, 9, 0, 0, 1) == 1 && join(waiters[0]) == 0);
  CHECK(FUTEX(&word, FUTEX_CMP_REQUEUE_PRIVATE, 0, 9, &other_word, 0) == 2 && FUTEX(&word, FUTEX_WAKE_PRIVATE, 9) == 0);
  CHECK(FUTEX(&word, FUTEX_WAKE_OP_PRIVATE, 1, 9, &other_word, FUTEX_OP(FUTEX_OP_ADD, 3, FUTEX_OP_CMP_EQ, 0)) == 2);
  CHECK(other_word == 3 && join(waiters[1]) + join(waiters[2]) == 0);

  sem_t *between = mmap(0, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  sem_init(between, 1, 0);
  pid_t child = fork();
  if (!child) usleep(10000), _exit(sem_post(between));
  CHECK(sem_wait(between) == 0 && status_of(child) == 0);
}

static void run(int argc, char **argv) {
  pthread_t spinner = start(spin, (void *)1);
  spin(0);
  CHECK(join(spinner) == 0 && turn == 4);
  adding(PTHREAD_PRIO_NONE);
  adding(PTHREAD_PRIO_INHERIT);
  futexes();

  pthread_mutexattr_t robust;
  pthread_mutexattr_init(&robust);
  pthread_mutexattr_setrobust(&robust, PTHREAD_MUTEX_ROBUST);
  pthread_mutex_init(&mutex, &robust);
  CHECK(join(start(die_holding, 0)) == 0 && pthread_mutex_lock(&mutex) == EOWNERDEAD);

  // Cancelling unwinds through a signal frame.
  pthread_t sleeper = start(sleep_for_ever, 0);
  usleep(10000);
  CHECK(pthread_cancel(sleeper) == 0 && join(sleeper) == (long)PTHREAD_CANCELED);
  CHECK(IN_CHILD(start(outlive, (void *)pthread_self()); pthread_exit((void *)6)) == 6 << 8);
  CHECK(IN_CHILD(start(sleep_for_ever, 0); usleep(1000); _exit(4)) == 4 << 8);

  char name[16];
  pthread_attr_t first;
  CHECK(pthread_setname_np(pthread_self(), "named") == 0 && pthread_getname_np(pthread_self(), name, 16) == 0 && !strcmp(name, "named"));
  void *bottom;
  size_t size;
  CHECK(pthread_getattr_np(pthread_self(), &first) == 0 && pthread_attr_getstack(&first, &bottom, &size) == 0);
  CHECK((void *)name > bottom && (void *)name < bottom + size);
}
