// Makes seeded random calls on random paths, in the empty folder that its argument names, and prints what each gives.
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define COUNT(array) (sizeof array / sizeof *array)
#define PICK(array) array[below(COUNT(array))]

static unsigned long seed;
static const char *top;
static int folders[4];

static unsigned below(unsigned limit) {
  seed = seed * 6364136223846793005 + 1442695040888963407;
  return (seed >> 33) % limit;
}

// The calls start this deep, so that `..` stays inside the folder.
enum { DEPTH = 130 };

static char *path(char *text) {
  static const char *names[] = {"a", "a", "a", "b", "b", "b", "\xff\xfe", "\xff\xfe", ".", ".."};
  text[0] = 0;
  for (int left = below(2) ? 1 : 2 + below(2); left--;) {
    strcat(text, PICK(names));
    if (left || !below(7)) strcat(text, below(9) ? "/" : "//");
  }
  return text;
}

static int describe(int result, const struct stat *status) {
  if (result == 0) printf("[%o %d %ld] ", status->st_mode, (int)status->st_nlink, S_ISDIR(status->st_mode) ? 0 : status->st_size);
  return result;
}

static int depth(int folder) {
  struct stat here, root;
  int count = 0;
  stat(top, &root);
  for (folder = dup(folder); fstat(folder, &here) == 0 && here.st_ino != root.st_ino && count < 999; count++) {
    int above = openat(folder, "..", O_PATH);
    close(folder);
    folder = above;
  }
  close(folder);
  return count;
}

static int list(int folder, const char *name) {
  struct dirent **entries;
  int count = scandirat(folder, name, &entries, 0, alphasort);
  for (int at = 0; at < count; at++) printf("%s:%d ", entries[at]->d_name, entries[at]->d_type);
  return count;
}

static long call(int kind, int from, const char *first, int to, const char *second) {
  static const int flags[] = {O_RDONLY, O_WRONLY, O_RDWR | O_CREAT, O_RDWR | O_CREAT, O_CREAT | O_EXCL, O_NOFOLLOW, O_DIRECTORY,
                              O_CREAT | O_NOFOLLOW, O_WRONLY | O_TRUNC, O_PATH, O_PATH | O_NOFOLLOW, O_DIRECTORY | O_NOFOLLOW};
  struct stat status;
  char text[4096] = "";
  int file;
  switch (kind) {
    case 0: case 1:
      if ((file = openat(from, first, PICK(flags), 0666)) < 0) return -1;
      printf("%ld ", write(file, first, strlen(first)));
      describe(fstat(file, &status), &status);
      return close(file);
    case 2: case 3: return mkdirat(from, first, 0777);
    case 4: return symlinkat(second, from, first);
    case 5: return linkat(from, first, to, second, below(2) ? AT_SYMLINK_FOLLOW : 0);
    case 6: return unlinkat(from, first, 0);
    case 7: return unlinkat(from, first, AT_REMOVEDIR);
    case 8: return renameat2(from, first, to, second, below(4) ? 0 : RENAME_NOREPLACE);
    case 9: return describe(fstatat(from, first, &status, below(2) ? AT_SYMLINK_NOFOLLOW : 0), &status);
    case 10: return readlinkat(from, first, text, 99) < 0 ? -1 : printf("%s ", text);
    case 11: return list(from, first);
    case 12: return fchmodat(from, first, 0700 | below(64), 0);
    case 13: return truncate(first, below(9));
    case 14: return getcwd(text, sizeof text) ? printf("%s ", text + strlen(top) + 2 * DEPTH) : -1;
    default:
      if ((file = openat(from, first, O_DIRECTORY)) < 0) return -1;
      if (depth(file) >= DEPTH + 2) below(3) ? dup2(file, folders[1 + below(3)]) : fchdir(file);
      return close(file);
  }
}

int main(int argc, char **argv) {
  char first[64], second[64], name[16];
  top = argv[1];
  chdir(top);
  for (int level = 0; level < DEPTH; level++) mkdir("d", 0777), chdir("d");
  int start = open(".", O_DIRECTORY);
  folders[0] = AT_FDCWD;
  for (seed = 0; seed < atoi(argv[2]);) {
    unsigned long round = seed;
    sprintf(name, "%lu", round);
    fchdir(start), mkdir(name, 0777), chdir(name), mkdir("e", 0777), chdir("e");
    for (int at = 1; at < COUNT(folders); at++) folders[at] = open(".", O_DIRECTORY);
    for (int step = 0; step < 100; step++) {
      int kind = below(17), from = PICK(folders), to = PICK(folders);
      printf("%lu: %d %d %s %d %s: ", round, kind, from, path(first), to, path(second));
      long result = call(kind, from, first, to, second);
      printf("%s\n", result < 0 ? strerrorname_np(errno) : "done");
    }
    for (int at = 1; at < COUNT(folders); at++) close(folders[at]);
    seed = round + 1;
  }
}
