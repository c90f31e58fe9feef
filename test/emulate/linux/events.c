// Pipes, the calls that wait for several files, and the files that tell of events.
#include "check.h"
#include <poll.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>
#include <sys/uio.h>

static char buffer[200000];

static int events_of(int file) {
  struct pollfd request = {file, POLLIN | POLLOUT};
  poll(&request, 1, 0);
  return request.revents;
}

static void pipes(void) {
  int ends[2], count;
  CHECK(pipe2(ends, O_NONBLOCK) == 0 && events_of(ends[0]) == 0 && events_of(ends[1]) == POLLOUT);
  FAILS(read(ends[0], buffer, 1), EAGAIN);
  FAILS(read(ends[1], buffer, 1), EBADF);
  FAILS(lseek(ends[0], 0, SEEK_CUR), ESPIPE);
  CHECK(write(ends[1], buffer, sizeof buffer) == fcntl(ends[0], F_GETPIPE_SZ) && events_of(ends[1]) == 0);
  CHECK(read(ends[0], buffer, 100) == 100 && ioctl(ends[0], FIONREAD, &count) == 0 && count == 65436);
  FAILS(write(ends[1], buffer, 101), EAGAIN);
  CHECK(close(ends[1]) == 0 && events_of(ends[0]) == (POLLIN | POLLHUP) && events_of(ends[1]) == POLLNVAL);
  CHECK(read(ends[0], buffer, sizeof buffer) == 65436 && read(ends[0], buffer, 1) == 0 && close(ends[0]) == 0);

  pipe(ends);
  for (int i = 0; i < sizeof buffer; i += 1000) buffer[i] = i / 1000;
  pid_t child = fork();
  if (!child) _exit(writev(ends[1], (struct iovec[]){{buffer, 70001}, {buffer + 70001, 129999}}, 2) != sizeof buffer);
  close(ends[1]);
  static char copy[sizeof buffer];
  long total = 0;
  for (long got; (got = read(ends[0], copy + total, 30000)) > 0;) total += got;
  int is_same = total == sizeof buffer;
  for (int i = 0; i < sizeof buffer; i += 1000) is_same &= copy[i] == buffer[i];
  CHECK(is_same && status_of(child) == 0);

  pipe(ends), close(ends[0]);
  CHECK(events_of(ends[1]) & POLLERR);
  CHECK(IN_CHILD(signal(SIGPIPE, SIG_DFL); write(ends[1], "x", 1)) == SIGPIPE);
  signal(SIGPIPE, SIG_IGN);
  FAILS(write(ends[1], "x", 1), EPIPE);
}

static void selecting(void) {
  int ends[2];
  fd_set reading, writing;
  struct timeval timeout = {0, 20000};
  pipe(ends);
  FD_ZERO(&reading);
  FD_ZERO(&writing);
  FD_SET(ends[0], &reading);
  long before = milliseconds();
  CHECK(select(64, &reading, 0, 0, &timeout) == 0 && !FD_ISSET(ends[0], &reading) && timeout.tv_usec == 0);
  CHECK(poll(0, 0, 10) == 0 && milliseconds() - before >= 30);
  FD_SET(ends[0], &reading), FD_SET(ends[1], &writing);
  CHECK(select(64, &reading, &writing, 0, 0) == 1 && FD_ISSET(ends[1], &writing));
  FD_SET(60, &reading);
  FAILS(select(64, &reading, 0, 0, 0), EBADF);
  pid_t child = fork();
  if (!child) usleep(5000), _exit(write(ends[1], "x", 1));
  CHECK(poll(&(struct pollfd){ends[0], POLLIN}, 1, -1) == 1 && status_of(child) == 1 << 8);
}

static void epolls(void) {
  int epoll = epoll_create1(0), outer = epoll_create1(0), counter = eventfd(0, EFD_NONBLOCK), ends[2];
  struct epoll_event found[4], level = {EPOLLIN, {.u64 = 7}}, edge = {EPOLLIN | EPOLLET, {.u64 = 8}}, once = {EPOLLIN | EPOLLONESHOT};
  eventfd_t value;
  pipe(ends);
  CHECK(epoll_ctl(epoll, EPOLL_CTL_ADD, counter, &level) == 0 && epoll_ctl(epoll, EPOLL_CTL_ADD, ends[0], &edge) == 0);
  FAILS(epoll_ctl(epoll, EPOLL_CTL_ADD, counter, &level), EEXIST);
  FAILS(epoll_ctl(epoll, EPOLL_CTL_MOD, ends[1], &level), ENOENT);
  FAILS(epoll_ctl(epoll, EPOLL_CTL_ADD, epoll, &level), EINVAL);
  FAILS(epoll_ctl(epoll, EPOLL_CTL_ADD, open("/dev/null", O_RDONLY), &level), EPERM);
  CHECK(epoll_ctl(outer, EPOLL_CTL_ADD, epoll, &level) == 0);
  FAILS(epoll_ctl(epoll, EPOLL_CTL_ADD, outer, &level), ELOOP);
  FAILS(epoll_wait(epoll, found, 0, 0), EINVAL);
  CHECK(epoll_wait(epoll, found, 4, 5) == 0 && epoll_wait(outer, found, 4, 0) == 0);
  eventfd_write(counter, 2), eventfd_write(counter, 3), write(ends[1], "x", 1);
  CHECK(epoll_wait(outer, found, 4, 0) == 1);
  CHECK(epoll_wait(epoll, found, 4, -1) == 2 && found[0].data.u64 + found[1].data.u64 == 15 && found[0].events == EPOLLIN);
  CHECK(epoll_wait(epoll, found, 4, 0) == 1 && found[0].data.u64 == 7);
  CHECK(epoll_ctl(epoll, EPOLL_CTL_MOD, counter, &once) == 0 && epoll_wait(epoll, found, 4, 0) == 1 && epoll_wait(epoll, found, 4, 0) == 0);
  CHECK(write(ends[1], "x", 1) == 1 && epoll_wait(epoll, found, 4, 0) == 1 && found[0].data.u64 == 8);
  CHECK(write(ends[1], "x", 1) == 1 && close(ends[0]) == 0 && epoll_wait(epoll, found, 4, 0) == 0);
  CHECK(eventfd_read(counter, &value) == 0 && value == 5);
  FAILS(eventfd_read(counter, &value), EAGAIN);
  FAILS(read(counter, buffer, 4), EINVAL);
  CHECK(eventfd_read(eventfd(2, EFD_SEMAPHORE), &value) == 0 && value == 1);
}

static void timers_and_signals(void) {
  int timer = timerfd_create(CLOCK_MONOTONIC, 0);
  uint64_t count;
  struct itimerspec setting = {{0, 10000000}, {0, 10000000}};
  CHECK(timerfd_settime(timer, 0, &setting, 0) == 0 && read(timer, &count, 8) == 8 && count >= 1);
  CHECK(usleep(35000) == 0 && read(timer, &count, 8) == 8 && count >= 3);
  CHECK(timerfd_gettime(timer, &setting) == 0 && setting.it_interval.tv_nsec == 10000000 && close(timer) == 0);

  sigset_t set;
  struct signalfd_siginfo info;
  sigemptyset(&set), sigaddset(&set, SIGUSR1), sigaddset(&set, SIGCHLD);
  sigprocmask(SIG_BLOCK, &set, 0);
  int signals = signalfd(-1, &set, 0);
  CHECK(events_of(signals) == 0 && sigqueue(getpid(), SIGUSR1, (union sigval){11}) == 0 && events_of(signals) == POLLIN);
  CHECK(read(signals, &info, sizeof info) == sizeof info && info.ssi_signo == SIGUSR1 && info.ssi_int == 11 && info.ssi_pid == getpid());
  if (!fork()) _exit(9);
  CHECK(read(signals, &info, sizeof info) == sizeof info && info.ssi_code == CLD_EXITED && info.ssi_status == 9);
}

static void run(int argc, char **argv) {
  pipes();
  selecting();
  epolls();
  timers_and_signals();
}
