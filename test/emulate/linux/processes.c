// fork, exec and wait, and the locks between processes, in the folder that the argument names.
#include "check.h"
#include <spawn.h>
#include <sys/file.h>
#include <sys/resource.h>

static void ignore(int number) {}

static int write_file(const char *name, const char *text, int mode) {
  int file = open(name, O_RDWR | O_CREAT | O_TRUNC, mode);
  write(file, text, strlen(text));
  return close(file);
}

// What the program does when it is run again by exec.
static void again(int argc, char **argv) {
  struct sigaction action;
  sigset_t blocked;
  if (!strcmp(argv[1], "-count")) _exit(argc + 10 * !strcmp(argv[2], "./script") + 20 * !!getenv("SET"));
  sigprocmask(0, 0, &blocked);
  int is_right = fcntl(50, F_GETFD) == 0 && fcntl(51, F_GETFD) == -1 && sigismember(&blocked, SIGHUP);
  is_right &= sigaction(SIGUSR1, 0, &action) == 0 && action.sa_handler == SIG_DFL;
  is_right &= sigaction(SIGUSR2, 0, &action) == 0 && action.sa_handler == SIG_IGN;
  _exit(is_right && getpid() == gettid() ? 42 : 1);
}

static char self[4096];
static void *execute_from_thread(void *unused) { return (void *)(long)execl(self, "x", "-kept", NULL); }

static void executing(void) {
  char line[4200];
  pthread_t thread;
  sigset_t set;
  pid_t child;
  sigemptyset(&set), sigaddset(&set, SIGHUP);
  CHECK(readlink("/proc/self/exe", self, sizeof self) > 0);
  CHECK(IN_CHILD(dup2(1, 50); dup3(1, 51, O_CLOEXEC); signal(SIGUSR1, ignore); signal(SIGUSR2, SIG_IGN);
                 sigprocmask(SIG_BLOCK, &set, 0); pthread_create(&thread, 0, execute_from_thread, 0); pause()) == 42 << 8);
  CHECK(posix_spawn(&child, self, 0, 0, (char *[]){"x", "-count", "a", 0}, (char *[]){"SET=", 0}) == 0 && status_of(child) == 23 << 8);
  CHECK(posix_spawn(&child, "./missing", 0, 0, (char *[]){"x", 0}, 0) == ENOENT);
  sprintf(line, "#! %s  -count \n", self);
  write_file("script", line, 0700), write_file("plain", "echo", 0700), write_file("closed", line, 0600);
  CHECK(IN_CHILD(execle("./script", "x", "a", NULL, NULL)) == 14 << 8);
  FAILS(execl("./plain", "x", NULL), ENOEXEC);
  FAILS(execl("./closed", "x", NULL), EACCES);
  FAILS(execl(".", "x", NULL), EACCES);
  FAILS(execl(self, memset(calloc(200001, 1), 'a', 200000), NULL), E2BIG);
  static volatile int seen;
  if (!(child = vfork())) seen = 1, _exit(3);
  CHECK(seen == 1 && status_of(child) == 3 << 8);
}

static void waiting(void) {
  int status;
  siginfo_t info;
  pid_t parent = getpid(), child = fork();
  if (!child) for (raise(SIGSTOP);;) pause();
  CHECK(waitpid(child, &status, WUNTRACED) == child && WIFSTOPPED(status) && WSTOPSIG(status) == SIGSTOP);
  CHECK(waitpid(-1, &status, WNOHANG | WUNTRACED) == 0);
  CHECK(kill(child, SIGCONT) == 0 && waitpid(0, &status, WCONTINUED) == child && WIFCONTINUED(status));
  CHECK(setpgid(child, 0) == 0 && getpgid(child) == child);
  FAILS(waitpid(0, 0, WNOHANG), ECHILD);
  CHECK(kill(-child, SIGTERM) == 0 && waitid(P_PID, child, &info, WEXITED | WNOWAIT) == 0);
  CHECK(info.si_pid == child && info.si_code == CLD_KILLED && info.si_status == SIGTERM && kill(child, 0) == 0);
  CHECK(status_of(-child) == SIGTERM);
  FAILS(kill(child, 0), ESRCH);
  FAILS(waitpid(-1, 0, 0x100), EINVAL);
  CHECK(IN_CHILD(_exit(getppid() == parent && setsid() == getpid() && setsid() == -1)) == 1 << 8);
  signal(SIGCHLD, SIG_IGN);
  if (!fork()) _exit(0);
  FAILS(wait(0), ECHILD);
  signal(SIGCHLD, SIG_DFL);
  struct rlimit few = {5, 5}, more = {6, 6};
  CHECK(IN_CHILD(setrlimit(RLIMIT_NOFILE, &few); while (dup(1) >= 0); _exit(errno + (fcntl(5, F_GETFD) == 0))) == EMFILE << 8);
  FAILS(setrlimit(RLIMIT_NOFILE, &(struct rlimit){more.rlim_cur, few.rlim_max}), EINVAL);
}

static void locking(void) {
  int file = open("locked", O_RDWR | O_CREAT, 0600);
  struct flock first = {F_WRLCK, SEEK_SET, 0, 1}, second = {F_WRLCK, SEEK_SET, 1, 1}, found = first;
  CHECK(fcntl(file, F_SETLK, &first) == 0 && flock(file, LOCK_EX) == 0);
  CHECK(IN_CHILD(fcntl(file, F_GETLK, &found); _exit(found.l_pid == getppid() && fcntl(file, F_SETLK, &first) == -1)) == 1 << 8);
  CHECK(IN_CHILD(_exit(flock(file, LOCK_EX | LOCK_NB) == 0 && flock(open("locked", O_RDONLY), LOCK_SH | LOCK_NB) == -1)) == 1 << 8);
  pid_t child = fork();
  if (!child) _exit(fcntl(file, F_SETLK, &second) + fcntl(file, F_SETLKW, &first));
  usleep(100000);
  FAILS(fcntl(file, F_SETLKW, &second), EDEADLK);
  close(dup(file));
  CHECK(status_of(child) == 0);
}

static void run(int argc, char **argv) {
  if (argv[1][0] == '-') again(argc, argv);
  chdir(argv[1]);
  executing();
  waiting();
  locking();
}
