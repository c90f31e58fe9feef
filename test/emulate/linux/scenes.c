// Plays the scene that its argument names. What counts is how the run is reported, or that it repeats.
#include "check.h"
#include <poll.h>

#define KEPT __attribute__((noipa))

static volatile unsigned long racy, last = -1, turns;
static pthread_mutex_t locks[2];

static void *race(void *own) {
  for (int i = 0; i < 9000; i++) {
    racy = racy * 31 + (long)own + 1;
    if (last != (long)own) last = (long)own, turns++;
  }
  return 0;
}

static KEPT void *lock_both(void *first) {
  pthread_mutex_lock(&locks[(long)first]);
  usleep(1000);
  return (void *)(1L + pthread_mutex_lock(&locks[!first]));
}

static KEPT void *crash(void *address) { return (void *)(1 + strlen(address)); }
static void *rest(void *unused) { for (;;) pause(); }
static void *count_ticks(void *ticks) { for (;; usleep(1000)) ++*(volatile int *)ticks; }

static void run(int argc, char **argv) {
  const char *scene = argv[1];
  pthread_t threads[2];
  void *(*pair)(void *) = !strcmp(scene, "race") ? race : !strcmp(scene, "deadlock") ? lock_both : !strcmp(scene, "crash") ? crash : 0;
  for (long i = 0; pair && i < 2; i++) pthread_create(&threads[i], 0, pair, (void *)i);
  for (long i = 0; pair && i < 2; i++) pthread_join(threads[i], 0);
  if (pair) printf("%lx after %ld turns, at %ld\n", racy, turns, milliseconds());

  int count = 0;
  if (!strcmp(scene, "threads")) {
    pthread_attr_t small;
    pthread_attr_init(&small), pthread_attr_setstacksize(&small, 1 << 17);
    while (pthread_create(threads, &small, rest, 0) == 0) count++;
  }
  if (!strcmp(scene, "processes")) {
    for (pid_t child; (child = vfork()) >= 0; count++)
      if (child) _exit(WEXITSTATUS(status_of(child)));
    _exit(count);
  }
  if (!strcmp(scene, "copies")) {
    void *volatile held = malloc(20 << 20);
    for (pid_t child; (child = fork()) >= 0; count++)
      if (!child) _exit(usleep(100000));
  }
  if (!strcmp(scene, "orphan") && !fork()) usleep(1000), printf("parent %d\n", getppid()), fflush(stdout), pause();
  if (!strcmp(scene, "execute")) execv(argv[2], argv + 2), count = errno;
  if (!strcmp(scene, "input")) {
    static volatile int ticks;
    char text[8] = "";
    fcntl(0, F_SETFL, O_NONBLOCK);
    FAILS(read(0, text, 7), EAGAIN);
    CHECK(poll(&(struct pollfd){0, POLLIN}, 1, 5) == 0);
    fcntl(0, F_SETFL, 0);
    pthread_create(threads, 0, count_ticks, (void *)&ticks);
    dprintf(1, "ready\n");
    CHECK(read(0, text, 7) == 3 && !strcmp(text, "abc") && ticks > 0 && read(0, text, 7) == 0);
  }
  if (count) printf("%d\n", count);
  fflush(stdout);
}
