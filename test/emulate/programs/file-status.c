// Tries the calls on folders, status, sizes, locks and devices, in the empty folder that its argument names.
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <sys/syscall.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#define SHOW(call) do { errno = 0; long result = (long)(call); printf("%s = %ld %s\n", #call, result, result < 0 ? strerrorname_np(errno) : ""); } while (0)

static struct stat status;
static char text[4096];

static void listing(void) {
  int seen = 0, right = 0;
  struct dirent *entry;
  mkdir("many", 0777);
  for (int at = 0; at < 3000; at++) sprintf(text, "many/%d", at), close(creat(text, 0666));
  DIR *folder = opendir("many");
  while ((entry = readdir(folder))) {
    if (entry->d_name[0] == 'a') continue;
    fstatat(dirfd(folder), entry->d_name, &status, AT_SYMLINK_NOFOLLOW);
    seen++, right += status.st_ino == entry->d_ino && IFTODT(status.st_mode) == entry->d_type;
    if (seen % 500 == 0) sprintf(text, "many/a%d", seen), mkdir(text, 0777);
    unlinkat(dirfd(folder), entry->d_name, 0);
  }
  printf("%d seen, %d right\n", seen, right);
  rewinddir(folder);
  for (seen = 0; readdir(folder);) seen++;
  SHOW(seen);
  rewinddir(folder), readdir(folder), readdir(folder);
  long place = telldir(folder);
  strcpy(text, readdir(folder)->d_name), readdir(folder), seekdir(folder, place);
  SHOW(strcmp(text, readdir(folder)->d_name));
  SHOW(syscall(SYS_getdents64, open(".", O_RDONLY), text, 8));
  SHOW(syscall(SYS_getdents64, creat("plain", 0666), text, 99));
}

static void attributes(void) {
  struct statx more;
  struct statfs volume;
  int file = open("f", O_RDWR | O_CREAT, 0777), path = open("f", O_PATH);
  SHOW(umask(0) >= 0 && mkdir("open", 0777) + stat("open", &status) == 0 ? status.st_mode : 0);
  SHOW(fstat(creat("all", 0666), &status) + status.st_mode);
  SHOW(umask(077) + fstat(creat("own", 0666), &status) + status.st_mode);
  SHOW(fchmod(file, 0640) + link("f", "g") + symlink("f", "l") + write(file, "0123456789", 10));
  SHOW(futimens(file, (struct timespec[]){{1500000000, 123456000}, {-5, 7000}}));
  SHOW(utimensat(AT_FDCWD, "l", (struct timespec[]){{0, UTIME_OMIT}, {77, 0}}, AT_SYMLINK_NOFOLLOW));
  SHOW(lstat("l", &status) + status.st_mtime);
  SHOW(utimensat(AT_FDCWD, "f", (struct timespec[]){{0, 1000000000}, {0, 0}}, 0));
  SHOW(utimensat(AT_FDCWD, "none", 0, 0));
  SHOW(statx(AT_FDCWD, "l", 0, STATX_BASIC_STATS, &more) + fstat(path, &status));
  printf("%o %u %llu %lld.%u %lld.%u\n", more.stx_mode, more.stx_nlink, more.stx_size, more.stx_atime.tv_sec,
         more.stx_atime.tv_nsec, more.stx_mtime.tv_sec, more.stx_mtime.tv_nsec);
  SHOW(more.stx_ino == status.st_ino && makedev(more.stx_dev_major, more.stx_dev_minor) == status.st_dev);
  SHOW(more.stx_blocks == status.st_blocks && more.stx_ctime.tv_nsec == status.st_ctim.tv_nsec && more.stx_uid == getuid());
  SHOW(statx(file, "", AT_EMPTY_PATH, STATX_SIZE, &more) + more.stx_size);
  SHOW(statx(file, "", 0, STATX_SIZE, &more));
  SHOW(statx(AT_FDCWD, "f", 1, STATX_SIZE, &more));
  SHOW(fstatat(AT_FDCWD, "", &status, AT_EMPTY_PATH) + S_ISDIR(status.st_mode));
  SHOW(statfs(".", &volume) + volume.f_type + volume.f_namelen);
  SHOW(fchown(file, -1, -1) + chown("f", getuid(), getgid()));
  SHOW(read(path, text, 1));
  SHOW(fchmod(path, 0600));
  SHOW(lseek(path, 0, SEEK_SET));
  SHOW(readlink("l", text, 0));
  SHOW(readlinkat(open("l", O_PATH | O_NOFOLLOW), "", text, 9));
  SHOW(access("f", 8));
  SHOW(mknod("node", S_IFREG | 0600, 0) + access("node", R_OK | W_OK));
  SHOW(memset(text, 'n', 256) ? mkdir(text, 0777) : 0);
  SHOW(unlink("g") + rename("f", "h") + fchmod(file, 0600) + unlink("h") + fstat(file, &status) + status.st_nlink + status.st_mode);
}

static void contents(void) {
  int file = open("c", O_RDWR | O_CREAT, 0600), copy = open("d", O_RDWR | O_CREAT, 0600);
  off_t offset = 2;
  SHOW(write(file, "0123456789", 10) + fdatasync(file) + fsync(open(".", O_RDONLY)));
  SHOW(copy_file_range(file, &offset, copy, 0, 3, 0) + offset);
  SHOW(sendfile(copy, file, &offset, 99) + lseek(file, 0, SEEK_CUR));
  SHOW(printf("%.*s ", (int)pread(copy, text, 99, 0), text));
  SHOW(lseek(file, 3, SEEK_DATA) + lseek(file, 3, SEEK_HOLE));
  SHOW(lseek(file, 10, SEEK_DATA));
  SHOW(fallocate(file, 0, 10, 20) + fallocate(file, 0, 0, 5) + lseek(file, 0, SEEK_END));
  SHOW(posix_fadvise(file, 0, 0, POSIX_FADV_SEQUENTIAL));
  SHOW(ftruncate(open("c", O_RDONLY), 0));
  SHOW(truncate("c", -1));
  sprintf(text, "/dev/fd/%d", copy);
  SHOW(read(open(text, O_RDONLY), text, 99));
}

static long lock(int file, int command, int type, int start, int length) {
  struct flock range = {type, SEEK_SET, start, length};
  int result = fcntl(file, command, &range);
  printf("%d %ld %ld ", range.l_type, range.l_start, range.l_len);
  return result;
}

static void locks(void) {
  int first = open("k", O_RDWR | O_CREAT, 0600), second = open("k", O_RDWR), reader = open("k", O_RDONLY);
  SHOW(flock(first, LOCK_SH) + flock(second, LOCK_SH));
  SHOW(flock(reader, LOCK_EX | LOCK_NB));
  SHOW(flock(first, LOCK_UN) + close(dup(second)) + flock(first, LOCK_EX | LOCK_NB));
  SHOW(close(second) + flock(first, LOCK_EX | LOCK_NB));
  SHOW(flock(first, LOCK_EX | LOCK_SH));
  SHOW(lock(first, F_SETLK, F_WRLCK, 10, 10) + lock(first, F_SETLKW, F_WRLCK, 30, -10) + lock(first, F_SETLK, F_UNLCK, 12, 2));
  SHOW(lock(reader, F_GETLK, F_WRLCK, 0, 0));
  SHOW(lock(reader, F_OFD_GETLK, F_RDLCK, 13, 0));
  SHOW(lock(reader, F_OFD_SETLK, F_RDLCK, 12, 2));
  SHOW(lock(reader, F_OFD_SETLK, F_RDLCK, 12, 3));
  SHOW(lock(reader, F_SETLK, F_WRLCK, 0, 1));
  SHOW(lock(first, F_SETLK, F_WRLCK, -1, 1));
  SHOW(close(dup(first)) + lock(reader, F_OFD_GETLK, F_WRLCK, 0, 0));
}

static void devices(void) {
  int null = open("/dev/null", O_RDWR | O_CREAT | O_TRUNC, 0666);
  SHOW(write(null, "abc", 3) + read(null, text, 3) + lseek(null, 5, SEEK_SET) + isatty(null));
  SHOW(fstat(null, &status) + status.st_mode + status.st_rdev);
  SHOW(read(open("/dev/zero", O_RDONLY), text, 9) + text[8]);
  SHOW(read(open("/dev/urandom", O_RDONLY), text, 64) + !memcmp(text, text + 32, 32));
  SHOW(write(open("/dev/full", O_WRONLY), "a", 1));
  SHOW(symlink("/dev/null", "void") + write(open("void", O_WRONLY), "abc", 3));
}

int main(int argc, char **argv) {
  SHOW(mkdir(argv[1], 0777));
  SHOW(strcmp(realpath(argv[1], 0), argv[1]) + chdir(argv[1]));
  listing();
  attributes();
  contents();
  locks();
  devices();
}
