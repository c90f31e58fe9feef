// Mappings of files, private and shared, in the folder that the argument names.
#include "check.h"

#define PAGE 4096
#define RW (PROT_READ | PROT_WRITE)
#define MAP(pages, protection, flags, file) ((volatile char *)mmap(0, (pages) * PAGE, protection, flags, file, 0))

static char initialised[3 * PAGE] __attribute__((aligned(PAGE))) = {7};

static char byte_at(int file, long position) {
  char byte = -1;
  pread(file, &byte, 1, position);
  return byte;
}

static void private(int file) {
  volatile char *pages = MAP(2, RW, MAP_PRIVATE, file);
  pages[0] = pages[PAGE] = 'x';
  CHECK(byte_at(file, 0) == 'a');
  CHECK(madvise((char *)pages, PAGE, MADV_DONTNEED) == 0 && pages[0] == 'a' && pages[PAGE] == 'x');
  FAILS(madvise((char *)pages, PAGE, MADV_FREE), EINVAL);
  FAILS(madvise((char *)pages, PAGE, 99), EINVAL);
  pages = mremap((char *)pages, 2 * PAGE, 6 * PAGE, MREMAP_MAYMOVE);
  CHECK(pages[0] == 'a' && pages[PAGE] == 'x' && pages[2 * PAGE] == 'c' && pages[3 * PAGE] == 'd');
  CHECK(pages[3 * PAGE + 10] == 0);
  CHECK(SIGNAL_OF(pages[4 * PAGE]) == SIGBUS && caught.si_code == BUS_ADRERR && caught.si_addr == pages + 4 * PAGE);
  FAILS(write(file, (char *)pages + 4 * PAGE, 1), EFAULT);
  CHECK(IN_CHILD(pages[PAGE]++; _exit(pages[PAGE] + pages[2 * PAGE])) == ('y' + 'c') << 8 && pages[PAGE] == 'x');
  initialised[0] = 8;
  CHECK(madvise(initialised, PAGE, MADV_DONTNEED) == 0 && *(volatile char *)initialised == 7);
}

static void shared(int file, int read_only) {
  volatile char *one = MAP(4, PROT_READ, MAP_SHARED, file), *two = MAP(4, RW, MAP_SHARED, file);
  volatile char *seen = MAP(4, PROT_READ, MAP_SHARED, read_only);
  CHECK(mprotect((char *)one, 4 * PAGE, RW) == 0);
  FAILS(mprotect((char *)seen, PAGE, RW), EACCES);
  FAILS(MAP(1, RW, MAP_SHARED, read_only), EACCES);
  int agrees = 1;
  for (int i = 0; i < 300; i++) {
    (i % 3 ? one : two)[i] = i;
    agrees &= one[i] == (char)i && two[i] == (char)i && seen[i] == (char)i && byte_at(read_only, i) == (char)i;
  }
  CHECK(agrees);
  two[PAGE] = 1;
  CHECK(pwrite(file, "w", 1, PAGE + 1) == 1 && one[PAGE] == 1 && one[PAGE + 1] == 'w');
  CHECK(pread(file, (char *)one + PAGE + 2, 1, PAGE + 1) == 1 && seen[PAGE + 2] == 'w');
  CHECK(IN_CHILD(two[5] = 'k') == 0 && one[5] == 'k');
  two[6] = 'm';
  CHECK(madvise((char *)two, PAGE, MADV_DONTNEED) == 0 && two[6] == 'm');
  CHECK(msync((char *)two, PAGE, MS_SYNC) == 0);
  FAILS(msync((char *)two, PAGE, MS_SYNC | MS_ASYNC), EINVAL);
  CHECK(ftruncate(file, PAGE) == 0 && SIGNAL_OF(one[PAGE]) == SIGBUS);
  CHECK(ftruncate(file, 2 * PAGE) == 0 && one[PAGE] == 0);
  one[0] = 'z';
  CHECK(munmap((char *)one, 4 * PAGE) == 0 && byte_at(file, 0) == 'z');
  close(file);
  // This one is left for the end of the program to write back.
  two[1] = '!';
}

static void ring(void) {
  int file = memfd_create("ring", 0);
  char *start = (char *)MAP(2, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1);
  ftruncate(file, PAGE);
  for (int half = 0; half < 2; half++) mmap(start + half * PAGE, PAGE, RW, MAP_SHARED | MAP_FIXED, file, 0);
  *(volatile uint64_t *)(start + PAGE - 4) = 0x0807060504030201;
  CHECK(*(volatile uint32_t *)start == 0x08070605 && *(volatile uint32_t *)(start + 2 * PAGE - 4) == 0x04030201);
}

static void anonymous(void) {
  volatile char *together = MAP(1, RW, MAP_SHARED | MAP_ANONYMOUS, -1), *pages = MAP(3, RW, MAP_PRIVATE | MAP_ANONYMOUS, -1);
  CHECK(IN_CHILD(together[9] = pages[9] = 1) == 0 && together[9] == 1 && pages[9] == 0);
  CHECK(((char *)mremap((char *)together, 0, PAGE, MREMAP_MAYMOVE))[9] == 1);
  pages[0] = 5;
  CHECK(mremap((char *)pages, PAGE, PAGE, MREMAP_MAYMOVE | MREMAP_FIXED, pages + 2 * PAGE) == pages + 2 * PAGE);
  CHECK(pages[2 * PAGE] == 5 && SIGNAL_OF(pages[0]) == SIGSEGV && caught.si_code == SEGV_MAPERR);
  mprotect((char *)pages + 2 * PAGE, PAGE, PROT_NONE);
  CHECK(SIGNAL_OF(pages[2 * PAGE]) == SIGSEGV && caught.si_code == SEGV_ACCERR);
  CHECK(IN_CHILD(mprotect((char *)pages + 2 * PAGE, PAGE, RW); _exit(pages[2 * PAGE])) == 5 << 8);
  FAILS(mremap((char *)pages + PAGE, 2 * PAGE, 3 * PAGE, MREMAP_MAYMOVE), EFAULT);
  FAILS(mremap((char *)pages + PAGE, PAGE, 2 * PAGE, 0), ENOMEM);
  CHECK(MAP(300000, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1) != MAP_FAILED);
}

static void run(int argc, char **argv) {
  chdir(argv[1]);
  int file = open("mapped", O_RDWR | O_CREAT | O_TRUNC, 0600);
  for (int page = 0; page < 4; page++) pwrite(file, "abcd" + page, 1, page * PAGE);
  private(file);
  shared(file, open("mapped", O_RDONLY));
  ring();
  anonymous();
}
