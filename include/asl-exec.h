// Connects an emulator written in C or C++ to `asl diff --against cmd:PROGRAM`. See docs/guide/2-testing.md.
//
//   #include <asl-exec.h>
//
//   static asl_status step(asl_cpu *cpu, uint32_t opcode) { ...run one instruction on *cpu... }
//
//   int main(void) {
//     asl_target target = {.name = "mine", .features = "FP AdvSIMD LSE", .step = step};
//     return asl_serve(&target);
//   }
//
// It needs C99 or C++11, a little-endian host, and POSIX's read, write, dup and dup2. MIT licence.

#ifndef ASL_EXEC_H
#define ASL_EXEC_H

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#if defined __BYTE_ORDER__ && __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "asl-exec.h needs a little-endian host"
#endif

// ASL_UNSUPPORTED is for what the emulator does not implement. Such a case is counted, but not compared.
typedef enum { ASL_OK, ASL_UNDEFINED, ASL_TRAP, ASL_UNSUPPORTED } asl_status;

// Lane 0 comes first. Bytes beyond the vector length are ignored.
typedef union {
  uint8_t b[256];
  uint16_t h[128];
  uint32_t s[64];
  uint64_t d[32];
} asl_vector;
typedef union {
  uint8_t b[32];
  uint64_t d[4];
} asl_predicate;

enum { ASL_SVCR_SM = 1, ASL_SVCR_ZA = 2, ASL_TAG_GRANULE = 16 };

typedef struct {
  uint64_t x[31], sp;
  uint64_t pc;      // The address of the instruction.
  uint64_t next_pc; // Starts as the address after it. A branch sets this, and leaves `pc` alone.
  uint64_t nzcv;    // The flags are bits 31 to 28.
  uint64_t fpcr, fpsr, fpmr, svcr, tpidr_el0, tpidrro_el0, tpidr2_el0;
  uint64_t pstate; // Only TCO, DIT and SSBS, in bits 25, 24 and 12.
  asl_predicate p[16], ffr;
  asl_vector z[32]; // Vn is the low 16 bytes of Zn.
  asl_vector zt0, za[256];
  unsigned vl, svl; // In bits.
  struct asl_memory *memory;
} asl_cpu;

// Set `step` or `run`. All else may be left as zero.
typedef struct {
  const char *name;
  // All the features that the emulator has, with spaces between. The specification runs with the same ones.
  const char *features;
  // Runs one instruction.
  asl_status (*step)(asl_cpu *cpu, uint32_t opcode);
  // Runs consecutive instructions as one block, as a JIT does. `next_pc` starts as the address after the last.
  asl_status (*run)(asl_cpu *cpu, const uint32_t *opcodes, size_t count);
  // The bits of FPSR that the emulator does not keep, which are left out of the comparison.
  uint32_t untracked_fpsr;
  // For an emulator that maps memory itself: gives zeroed storage for the page at an address, or NULL if it cannot.
  void *(*map_page)(uint64_t address);
  void (*unmap_page)(uint64_t address, void *storage);
  size_t page_size; // 4096 by default.
} asl_target;

// Answers cases until standard input ends, and then gives 0. Meanwhile, printf goes to standard error.
static inline int asl_serve(const asl_target *target);

// Memory is zero wherever the case does not say otherwise, and what is written to it becomes part of the answer.
static inline void asl_read(asl_cpu *cpu, uint64_t address, void *to, size_t size);
static inline void asl_write(asl_cpu *cpu, uint64_t address, const void *from, size_t size);
// The allocation tag of the granule that holds an address, to read or to write.
static inline uint8_t *asl_tag(asl_cpu *cpu, uint64_t address);
// For a handler of page faults: maps the page that holds an address. False if it cannot, or if that was done before.
static inline bool asl_map(asl_cpu *cpu, uint64_t address);
// For an emulator that fetches from memory: puts the opcodes at `pc`, first moving `pc` and `next_pc` if the case
// leaves the place open. On false, answer ASL_UNSUPPORTED.
static inline bool asl_place_code(asl_cpu *cpu, const uint32_t *opcodes, size_t count);

// ---- The rest is the implementation. First, memory. ----

enum { ASL_MAX_PAGES = 1024, ASL_MAX_OPCODES = 256, ASL_SPARE_PC = 0x10400000 };
// Mapping is slow and so is searching a page for changes, so a few pages stay for a few cases after their last use.
enum { ASL_KEPT_PAGES = 16, ASL_IDLE_CASES = 16 };

typedef struct {
  uint64_t address;
  uint8_t *bytes, *bytes_before, *tags, *tags_before;
  unsigned idle_cases;
} asl_page;

struct asl_memory {
  const asl_target *target;
  size_t page_size, page_count;
  bool has_failed;     // The case needs a page that cannot be had.
  uint64_t code_shift; // How far asl_place_code moved the pc.
  uint8_t spare_tag;
  asl_page pages[ASL_MAX_PAGES];
};

static inline void asl_fail(const char *problem) {
  fprintf(stderr, "asl-exec.h: %s\n", problem);
  exit(2);
}

static inline void *asl_allocated(void *block) {
  if (!block) asl_fail("out of memory");
  return block;
}

static inline asl_page *asl_page_at(struct asl_memory *memory, uint64_t address) {
  size_t size = memory->page_size, tag_count = size / ASL_TAG_GRANULE;
  uint64_t start = address & ~(uint64_t)(size - 1);
  asl_page *page = memory->pages, *end = page + memory->page_count;
  while (page < end && page->address != start) page++;
  if (page == end) {
    void *(*map_page)(uint64_t) = memory->target->map_page;
    void *bytes = memory->page_count == ASL_MAX_PAGES ? NULL : map_page ? map_page(start) : calloc(1, size);
    memory->has_failed |= !bytes;
    if (!bytes) return NULL;
    memory->page_count++;
    page->address = start;
    page->bytes = (uint8_t *)bytes;
    page->bytes_before = (uint8_t *)asl_allocated(calloc(1, size + 2 * tag_count));
    page->tags = page->bytes_before + size;
    page->tags_before = page->tags + tag_count;
  }
  page->idle_cases = 0;
  return page;
}

static inline void asl_release_idle_pages(struct asl_memory *memory) {
  for (size_t i = memory->page_count; i-- > 0;) {
    asl_page *page = &memory->pages[i];
    if (page->idle_cases++ < ASL_IDLE_CASES && memory->page_count <= ASL_KEPT_PAGES) continue;
    if (memory->target->map_page) memory->target->unmap_page(page->address, page->bytes);
    else free(page->bytes);
    free(page->bytes_before);
    *page = memory->pages[--memory->page_count];
  }
}

static inline void asl_read(asl_cpu *cpu, uint64_t address, void *to, size_t size) {
  for (size_t i = 0; i < size; i++, address++) {
    asl_page *page = asl_page_at(cpu->memory, address);
    ((uint8_t *)to)[i] = page ? page->bytes[address - page->address] : 0;
  }
}

static inline void asl_write(asl_cpu *cpu, uint64_t address, const void *from, size_t size) {
  for (size_t i = 0; i < size; i++, address++) {
    asl_page *page = asl_page_at(cpu->memory, address);
    if (page) page->bytes[address - page->address] = ((const uint8_t *)from)[i];
  }
}

static inline uint8_t *asl_tag(asl_cpu *cpu, uint64_t address) {
  asl_page *page = asl_page_at(cpu->memory, address);
  return page ? &page->tags[(address - page->address) / ASL_TAG_GRANULE] : &cpu->memory->spare_tag;
}

static inline bool asl_map(asl_cpu *cpu, uint64_t address) {
  size_t known = cpu->memory->page_count;
  return asl_page_at(cpu->memory, address) && cpu->memory->page_count > known;
}

// These go by A64's encoding groups.
static inline bool asl_is_branch(uint32_t opcode) {
  return (opcode & 0x1c000000) == 0x14000000 && opcode >> 25 != 0x6a;
}

static inline bool asl_depends_on_pc(const uint32_t *opcodes, size_t count) {
  for (size_t i = 0; i < count; i++) {
    bool is_adr = (opcodes[i] & 0x1f000000) == 0x10000000, loads_literal = (opcodes[i] & 0x3b000000) == 0x18000000;
    if (is_adr || loads_literal || asl_is_branch(opcodes[i])) return true;
  }
  return false;
}

// A taken branch ends a case, but code in memory would run on from a target among the case's own opcodes.
static inline bool asl_may_branch_within(const uint32_t *opcodes, size_t count) {
  for (size_t i = 0; i + 1 < count; i++)
    if (asl_is_branch(opcodes[i])) return true;
  uint32_t last = opcodes[count - 1], offset = (last & 0x7c000000) == 0x14000000 ? last : last >> 5;
  return count > 1 && asl_is_branch(last) && (last >> 25 == 0x6b || ((0 - offset) & 511) < count);
}

static inline bool asl_is_sve_access(uint32_t opcode) { return (opcode & 0x9e000000) == 0x84000000; }

// MOVPRFX is UNPREDICTABLE before most instructions, which its pseudocode does not say.
static inline bool asl_has_prefix(const uint32_t *opcodes, size_t count) {
  for (size_t i = 0; i < count; i++)
    if ((opcodes[i] & 0xfffffc00) == 0x0420bc00 || (opcodes[i] & 0xff3ee000) == 0x04102000) return true;
  return false;
}

static inline bool asl_place_code(asl_cpu *cpu, const uint32_t *opcodes, size_t count) {
  if (cpu->pc % 4 != 0 || asl_may_branch_within(opcodes, count)) return false;
  if (cpu->pc == 0 && !asl_depends_on_pc(opcodes, count)) {
    cpu->memory->code_shift += ASL_SPARE_PC;
    cpu->pc += ASL_SPARE_PC;
    cpu->next_pc += ASL_SPARE_PC;
  }
  // The word after the last must be zero too, so that running on into it is UNDEFINED.
  for (size_t i = 0; i < 4 * (count + 1); i++) {
    asl_page *page = asl_page_at(cpu->memory, cpu->pc + i);
    if (!page) return false;
    size_t offset = cpu->pc + i - page->address;
    if (page->bytes[offset] != 0) return false;
    if (i < 4 * count) page->bytes[offset] = page->bytes_before[offset] = ((const uint8_t *)opcodes)[i];
  }
  return true;
}

// ---- The registers, by their names in the case format. ----

enum { ASL_VECTOR = -1, ASL_PREDICATE = -2, ASL_ROW = -3, ASL_TABLE = -4 };

typedef struct {
  char name[12];
  int count, size; // The size is in bytes, or else says which length it follows.
  size_t offset, stride;
} asl_bank;

#define ASL_BANK(name, count, size) {#name, count, size, offsetof(asl_cpu, name), sizeof((asl_cpu *)0)->name / count}
static const asl_bank asl_banks[] = {
    ASL_BANK(x, 31, 8),
    ASL_BANK(sp, 1, 8),
    ASL_BANK(z, 32, ASL_VECTOR),
    ASL_BANK(p, 16, ASL_PREDICATE),
    ASL_BANK(ffr, 1, ASL_PREDICATE),
    ASL_BANK(nzcv, 1, 4),
    ASL_BANK(fpcr, 1, 4),
    ASL_BANK(fpsr, 1, 4),
    ASL_BANK(fpmr, 1, 8),
    ASL_BANK(svcr, 1, 8),
    ASL_BANK(tpidr_el0, 1, 8),
    ASL_BANK(tpidrro_el0, 1, 8),
    ASL_BANK(tpidr2_el0, 1, 8),
    ASL_BANK(pstate, 1, 4),
    ASL_BANK(zt0, 1, ASL_TABLE),
    ASL_BANK(za, 256, ASL_ROW),
    ASL_BANK(pc, 1, 8),
};
#undef ASL_BANK
// The pc comes last, as it is the one register that is not reported when it changes.
enum { ASL_BANK_COUNT = sizeof asl_banks / sizeof *asl_banks, ASL_PC_BANK = ASL_BANK_COUNT - 1 };

static inline uint8_t *asl_register(asl_cpu *cpu, const asl_bank *bank, int number) {
  return (uint8_t *)cpu + bank->offset + (size_t)number * bank->stride;
}

// How many bytes each register of a bank has in the present mode.
static inline size_t asl_size_in(const asl_cpu *cpu, const asl_bank *bank) {
  if (bank->size > 0) return (size_t)bank->size;
  if (bank->size <= ASL_ROW) return !(cpu->svcr & ASL_SVCR_ZA) ? 0 : bank->size == ASL_TABLE ? 64 : cpu->svl / 8;
  return (cpu->svcr & ASL_SVCR_SM ? cpu->svl : cpu->vl) / (bank->size == ASL_VECTOR ? 8 : 64);
}

static inline int asl_count_in(const asl_cpu *cpu, const asl_bank *bank) {
  return bank->size == ASL_ROW ? (int)cpu->svl / 8 : bank->count;
}

// Under an emulator, a loop over words is far quicker than a call of the C library's vector code.
static inline uint64_t asl_word(const uint8_t *bytes) {
  uint64_t word;
  memcpy(&word, bytes, 8);
  return word;
}

static inline void asl_copy_words(uint8_t *to, const uint8_t *from, size_t size) {
  for (size_t i = 0; i < size; i += 8) memcpy(to + i, from + i, 8);
}

static inline bool asl_differ(const uint8_t *a, const uint8_t *b, size_t size) {
  uint64_t bits = size < 8 ? (asl_word(a) ^ asl_word(b)) << (64 - 8 * size) : 0;
  for (size_t i = 0; i + 8 <= size; i += 8) bits |= asl_word(a + i) ^ asl_word(b + i);
  return bits != 0;
}

// ---- Reading a request. ----

typedef struct {
  const char *start;
  size_t length;
} asl_text;
typedef struct {
  char *bytes;
  size_t length, capacity;
} asl_buffer;

typedef struct {
  asl_cpu before, cpu;
  struct asl_memory memory;
  bool has_sve, has_sme, has_fpmr, has_tags;
  uint16_t digit_values[256];
  asl_buffer output;
  // Of the request in hand:
  const char *at, *error;
  asl_text id;
  bool asks_description, is_unsupported;
  uint32_t opcodes[ASL_MAX_OPCODES];
  size_t opcode_count, given_count;
  struct {
    uint8_t *bytes;
    size_t size;
  } given[512]; // What is not zero in `before`.
} asl_session;

enum { ASL_NO_DIGIT = 0x100 };

static inline void asl_require(asl_session *s, bool condition, const char *error) {
  if (!condition && !s->error) s->error = error;
}

static inline bool asl_take(asl_session *s, char expected) {
  while (*s->at == ' ' || *s->at == '\t' || *s->at == '\r') s->at++;
  if (*s->at != expected) return false;
  s->at++;
  return true;
}

static inline void asl_expect(asl_session *s, char expected) {
  asl_require(s, asl_take(s, expected), "the request is not JSON of the case format");
}

// True for eight digits or lower-case letters, and false if a quote, a backslash or the line's end is among them.
static inline bool asl_is_plain(uint64_t characters) {
  const uint64_t bit_5 = 0x2020202020202020;
  return (characters & (characters << 1 | characters >> 1) & bit_5) == bit_5;
}

static inline asl_text asl_take_string(asl_session *s) {
  asl_expect(s, '"');
  asl_text text = {s->at, 0};
  const char *end = s->at;
  while (asl_is_plain(asl_word((const uint8_t *)end))) end += 8;
  while (*end != '"' && *end) end += *end == '\\' && end[1] ? 2 : 1;
  text.length = (size_t)(end - text.start);
  s->at = end;
  asl_expect(s, '"');
  return text;
}

// Moves to the next member of the object or list that `closing` ends. False once there is none.
static inline bool asl_has_more(asl_session *s, char closing) {
  if (s->error || asl_take(s, closing)) return false;
  asl_take(s, ',');
  return true;
}

static inline asl_text asl_take_key(asl_session *s) {
  asl_text key = asl_take_string(s);
  asl_expect(s, ':');
  return key;
}

static inline asl_text asl_take_value(asl_session *s) {
  asl_text text = {s->at, 0};
  for (int depth = 0; *s->at && (depth > 0 || (*s->at != ',' && *s->at != '}'));) {
    depth += (*s->at == '{' || *s->at == '[') - (*s->at == '}' || *s->at == ']');
    if (*s->at == '"') asl_take_string(s);
    else s->at++;
  }
  text.length = (size_t)(s->at - text.start);
  return text;
}

// The length of `prefix` if the text starts with it, and otherwise 0.
static inline size_t asl_prefix(asl_text text, const char *prefix) {
  size_t i = 0;
  while (prefix[i] && i < text.length && text.start[i] == prefix[i]) i++;
  return prefix[i] ? 0 : i;
}

static inline bool asl_is(asl_text text, const char *word) {
  return text.length > 0 && asl_prefix(text, word) == text.length;
}

// The value of one hex digit or of two, which is at least ASL_NO_DIGIT if they are something else.
static inline unsigned asl_digit(const asl_session *s, const char *digit) { return s->digit_values[(uint8_t)*digit]; }
static inline unsigned asl_byte(const asl_session *s, const char *digits) {
  return asl_digit(s, digits) << 4 | asl_digit(s, digits + 1);
}

// Writes a 0x number into zeroed bytes, lowest first, and gives how many it took.
static inline size_t asl_parse_hex(asl_session *s, asl_text text, void *to, size_t capacity) {
  size_t size = (text.length - 1) / 2;
  asl_require(s, asl_prefix(text, "0x") && size > 0 && size <= capacity, "a value is not 0x hex that fits");
  if (s->error) return 0;
  unsigned seen = 0;
  const char *first = text.start + 2, *digits = text.start + text.length - 2;
  for (size_t i = 0; i < size; i++, digits -= 2) {
    unsigned value = digits < first ? asl_digit(s, first) : asl_byte(s, digits);
    ((uint8_t *)to)[i] = (uint8_t)value;
    seen |= value;
  }
  asl_require(s, seen < ASL_NO_DIGIT, "a value has a character that is no hex digit");
  return size;
}

// The decimal number that is the rest of the text, or -1.
static inline int asl_parse_decimal(asl_text text, size_t from) {
  int number = 0;
  for (size_t i = from; i < text.length; i++) {
    if (text.start[i] < '0' || text.start[i] > '9' || number > 9999) return -1;
    number = 10 * number + text.start[i] - '0';
  }
  return number;
}

static inline void asl_take_register(asl_session *s, asl_text name) {
  asl_text value = asl_take_string(s);
  for (const asl_bank *bank = asl_banks; bank < asl_banks + ASL_BANK_COUNT; bank++) {
    size_t at = asl_prefix(name, bank->size == ASL_VECTOR && name.start[0] == 'v' ? "v" : bank->name);
    if (at == 0 || (bank->count > 1) != (at < name.length)) continue;
    int number = asl_parse_decimal(name, at);
    if (number < 0 || number >= bank->count) continue;
    asl_require(s, s->given_count < sizeof s->given / sizeof *s->given, "the state names a register twice");
    if (s->error) return;
    uint8_t *bytes = s->given[s->given_count].bytes = asl_register(&s->before, bank, number);
    s->given[s->given_count++].size = asl_parse_hex(s, value, bytes, bank->stride);
    return;
  }
  s->is_unsupported = true; // asl_cpu does not have that register.
}

// Both are objects from addresses to hex: two digits for a byte of memory, or one for a granule's tag.
static inline void asl_take_ranges(asl_session *s, bool is_tags) {
  size_t digits = is_tags ? 1 : 2, step = is_tags ? ASL_TAG_GRANULE : 1;
  for (asl_expect(s, '{'); asl_has_more(s, '}');) {
    uint64_t address = 0;
    asl_parse_hex(s, asl_take_key(s), &address, sizeof address);
    asl_text text = asl_take_string(s);
    const char *digit = text.start, *end = digit + text.length;
    asl_require(s, text.length % digits == 0, "memory is not pairs of hex digits");
    s->is_unsupported |= is_tags && !s->has_tags;
    unsigned seen = 0;
    for (asl_page *page; digit < end && !s->error && (page = asl_page_at(&s->memory, address));) {
      uint8_t *now = is_tags ? page->tags : page->bytes, *before = is_tags ? page->tags_before : page->bytes_before;
      size_t count = s->memory.page_size / step;
      for (size_t i = (address - page->address) / step; i < count && digit < end; i++, digit += digits) {
        unsigned value = is_tags ? asl_digit(s, digit) : asl_byte(s, digit);
        now[i] = before[i] = (uint8_t)value;
        seen |= value;
      }
      address = page->address + s->memory.page_size;
    }
    asl_require(s, seen < ASL_NO_DIGIT, "a value has a character that is no hex digit");
  }
}

static inline void asl_take_state(asl_session *s) {
  for (asl_expect(s, '{'); asl_has_more(s, '}');) {
    asl_text name = asl_take_key(s);
    if (asl_is(name, "mem") || asl_is(name, "tags")) asl_take_ranges(s, asl_is(name, "tags"));
    else asl_take_register(s, name);
  }
}

static inline uint32_t asl_take_opcode(asl_session *s) {
  uint32_t opcode = 0;
  asl_parse_hex(s, asl_take_string(s), &opcode, sizeof opcode);
  return opcode;
}

static inline unsigned asl_take_length(asl_session *s) {
  asl_take(s, '"'); // A length may be written as text.
  asl_text text = {s->at, 0};
  while (*s->at >= '0' && *s->at <= '9') s->at++;
  text.length = (size_t)(s->at - text.start);
  asl_take(s, '"');
  int bits = asl_parse_decimal(text, 0);
  asl_require(s, bits >= 128 && bits <= 2048 && !(bits & (bits - 1)), "a length is not 128, 256, 512, 1024 or 2048");
  return (unsigned)bits;
}

static inline void asl_take_later_opcodes(asl_session *s) {
  for (asl_expect(s, '['); asl_has_more(s, ']');) {
    asl_require(s, s->opcode_count < ASL_MAX_OPCODES, "a sequence holds at most 256 instructions");
    if (!s->error) s->opcodes[s->opcode_count++] = asl_take_opcode(s);
  }
}

static inline void asl_take_request(asl_session *s, const char *line) {
  for (size_t i = 0; i < s->given_count; i++) memset(s->given[i].bytes, 0, s->given[i].size);
  s->given_count = 0;
  s->at = line;
  s->error = NULL;
  s->id.length = s->before.svl = 0;
  s->before.vl = 128;
  s->opcode_count = 1;
  s->asks_description = s->is_unsupported = s->memory.has_failed = false;
  bool has_opcode = false;
  for (asl_expect(s, '{'); asl_has_more(s, '}');) {
    asl_text key = asl_take_key(s);
    has_opcode |= asl_is(key, "opcode");
    s->asks_description |= asl_is(key, "describe");
    if (asl_is(key, "opcode")) s->opcodes[0] = asl_take_opcode(s);
    else if (asl_is(key, "vl")) s->before.vl = asl_take_length(s);
    else if (asl_is(key, "svl")) s->before.svl = asl_take_length(s);
    else if (asl_is(key, "state")) asl_take_state(s);
    else if (asl_is(key, "id")) s->id = asl_take_value(s);
    else if (asl_is(key, "then")) asl_take_later_opcodes(s);
    else asl_take_value(s);
  }
  asl_require(s, has_opcode, "the request has no opcode");
  if (!s->before.svl) s->before.svl = s->before.vl;
}

// ---- Writing an answer. ----

static inline char *asl_room(asl_buffer *buffer, size_t size) {
  if (buffer->length + size > buffer->capacity) {
    buffer->capacity = 2 * (buffer->length + size);
    buffer->bytes = (char *)asl_allocated(realloc(buffer->bytes, buffer->capacity));
  }
  return buffer->bytes + buffer->length;
}

static inline void asl_put_text(asl_session *s, const char *text, size_t length) {
  char *to = asl_room(&s->output, length);
  for (size_t i = 0; i < length; i++) to[i] = text[i];
  s->output.length += length;
}

static inline void asl_put(asl_session *s, const char *text) { asl_put_text(s, text, strlen(text)); }

// Starts a member of an object or list, after a comma unless it is the first.
static inline void asl_put_member(asl_session *s, const char *text) {
  char last = s->output.bytes[s->output.length - 1];
  if (last != '{' && last != '[') asl_put(s, ",");
  asl_put(s, text);
}

static const char asl_digits[] = "0123456789abcdef";

// Puts a member whose value is a 0x number. The name ends in `number` unless that is negative.
static inline void asl_put_register(asl_session *s, const char *name, int number, const void *bytes, size_t size) {
  asl_put_member(s, "\"");
  asl_put(s, name);
  for (int power = 100; power > 0 && number >= 0; power /= 10)
    if (number >= power || power == 1) asl_put_text(s, asl_digits + number / power % 10, 1);
  asl_put(s, "\":\"0x");
  char *to = asl_room(&s->output, 2 * size);
  s->output.length += 2 * size;
  while (size-- > 0) {
    uint8_t byte = ((const uint8_t *)bytes)[size];
    *to++ = asl_digits[byte >> 4];
    *to++ = asl_digits[byte & 15];
  }
  asl_put(s, "\"");
}

static inline void asl_put_registers(asl_session *s) {
  for (const asl_bank *bank = asl_banks; bank < asl_banks + ASL_PC_BANK; bank++) {
    // A change of mode can change a register's size, and what lies beyond the size counts as zero.
    size_t size = asl_size_in(&s->cpu, bank), old_size = asl_size_in(&s->before, bank);
    size_t span = size > old_size ? size : old_size;
    for (int number = 0, count = span ? asl_count_in(&s->cpu, bank) : 0; number < count; number++) {
      uint8_t *now = asl_register(&s->cpu, bank, number);
      if (span > size) memset(now + size, 0, span - size);
      if (asl_differ(now, asl_register(&s->before, bank, number), span))
        asl_put_register(s, bank->name, bank->count > 1 ? number : -1, now, span);
    }
  }
  uint64_t pc = s->cpu.next_pc - s->memory.code_shift;
  if (pc != s->before.pc + 4 * s->opcode_count) asl_put_register(s, "pc", -1, &pc, sizeof pc);
}

enum { ASL_CHUNK = 64 };

static inline bool asl_is_clear(const uint8_t *chunk) {
  return !(asl_word(chunk) | asl_word(chunk + 8) | asl_word(chunk + 16) | asl_word(chunk + 24) | asl_word(chunk + 32) |
           asl_word(chunk + 40) | asl_word(chunk + 48) | asl_word(chunk + 56));
}

// Zeroes the memory, or its tags, for the next case. On the way it puts what changed, if that is wanted.
static inline void asl_drain_ranges(asl_session *s, bool is_tags, bool is_wanted) {
  size_t step = is_tags ? ASL_TAG_GRANULE : 1, count = s->memory.page_size / step;
  bool has_begun = false;
  for (asl_page *page = s->memory.pages; page < s->memory.pages + s->memory.page_count; page++) {
    uint8_t *now = is_tags ? page->tags : page->bytes, *before = is_tags ? page->tags_before : page->bytes_before;
    for (size_t chunk = 0, run_end = SIZE_MAX; chunk < count; chunk += ASL_CHUNK) {
      if (asl_is_clear(now + chunk) && asl_is_clear(before + chunk)) continue;
      bool has_changes = is_wanted && asl_differ(now + chunk, before + chunk, ASL_CHUNK);
      for (size_t i = chunk; has_changes && i < chunk + ASL_CHUNK; i++) {
        if (now[i] == before[i]) continue;
        if (i != run_end) {
          if (has_begun) asl_put(s, "\",");
          else asl_put_member(s, is_tags ? "\"tags\":{" : "\"mem\":{");
          char key[32];
          snprintf(key, sizeof key, "\"0x%" PRIx64 "\":\"", page->address + i * step);
          asl_put(s, key);
        }
        if (!is_tags) asl_put_text(s, asl_digits + (now[i] >> 4), 1);
        asl_put_text(s, asl_digits + (now[i] & 15), 1);
        run_end = i + 1;
        has_begun = true;
      }
      memset(now + chunk, 0, ASL_CHUNK);
      memset(before + chunk, 0, ASL_CHUNK);
      page->idle_cases = 0;
    }
  }
  if (has_begun) asl_put(s, "\"}");
}

// Puts a JSON string, with a space for any character that would need an escape.
static inline void asl_put_string(asl_session *s, const char *text, size_t length) {
  asl_put(s, "\"");
  for (const char *end = text + length; text < end; text++)
    asl_put_text(s, *text == '"' || *text == '\\' || iscntrl((unsigned char)*text) ? " " : text, 1);
  asl_put(s, "\"");
}

static inline void asl_put_description(asl_session *s, const asl_target *target) {
  asl_put(s, ",\"sequences\":true");
  if (target->name) {
    asl_put(s, ",\"name\":");
    asl_put_string(s, target->name, strlen(target->name));
  }
  if (!target->features) return;
  asl_put(s, ",\"features\":[");
  for (const char *at = target->features; *(at += strspn(at, " ,")); at += strcspn(at, " ,")) {
    asl_put_member(s, "");
    asl_put_string(s, at, strcspn(at, " ,"));
  }
  asl_put(s, "]");
}

// ---- Running cases. ----

// Whether the target has a feature whose name holds `part`, as SVE2 holds SVE. One that lists none has all.
static inline bool asl_has(const asl_target *target, const char *part) {
  for (const char *at = target->features; at && *at; at++) {
    size_t i = 0;
    while (part[i] && toupper((unsigned char)at[i]) == part[i]) i++;
    if (!part[i]) return true;
  }
  return !target->features;
}

static inline asl_status asl_execute(asl_session *s, const asl_target *target) {
  asl_cpu *cpu = &s->cpu, *before = &s->before;
  bool needs_sve = before->vl > 128 && !(before->svcr & ASL_SVCR_SM);
  bool lacks_state = (needs_sve && !s->has_sve) || (before->svcr && !s->has_sme) || (before->fpmr && !s->has_fpmr);
  if (lacks_state || s->is_unsupported || s->memory.has_failed || asl_has_prefix(s->opcodes, s->opcode_count - 1))
    return ASL_UNSUPPORTED;
  cpu->vl = before->vl;
  cpu->svl = before->svl;
  for (const asl_bank *bank = asl_banks; bank < asl_banks + ASL_BANK_COUNT; bank++) {
    size_t size = asl_size_in(before, bank);
    for (int number = 0, count = size ? asl_count_in(before, bank) : 0; number < count; number++)
      asl_copy_words(asl_register(cpu, bank, number), asl_register(before, bank, number), size);
  }
  s->memory.code_shift = 0;
  cpu->next_pc = cpu->pc + 4 * s->opcode_count;
  if (target->run) return target->run(cpu, s->opcodes, s->opcode_count);
  for (size_t i = 0;; cpu->pc = cpu->next_pc) {
    cpu->next_pc = cpu->pc + 4;
    asl_status status = target->step(cpu, s->opcodes[i]);
    bool has_branched = cpu->next_pc != cpu->pc + 4;
    if (status != ASL_OK || has_branched || ++i == s->opcode_count) return status;
  }
}

static inline void asl_answer(asl_session *s, const asl_target *target, const char *line) {
  static const char *const names[] = {"ok", "undefined", "trap", "unsupported"};
  asl_take_request(s, line);
  asl_status status = s->error ? ASL_UNSUPPORTED : asl_execute(s, target);
  if (s->memory.has_failed) status = ASL_UNSUPPORTED;
  asl_require(s, (unsigned)status <= ASL_UNSUPPORTED, "the emulator did not return an asl_status");
  bool is_ok = status == ASL_OK;
  asl_put(s, "{\"status\":\"");
  if (s->error) asl_put(s, "error\",\"message\":\"");
  asl_put(s, s->error ? s->error : names[status]);
  asl_put(s, is_ok ? "\",\"changed\":{" : "\"");
  if (is_ok) asl_put_registers(s);
  asl_drain_ranges(s, false, is_ok);
  asl_drain_ranges(s, true, is_ok);
  if (is_ok) asl_put(s, "}");
  if (is_ok && target->untracked_fpsr) {
    asl_put(s, ",\"unknown\":{");
    asl_put_register(s, "fpsr", -1, &target->untracked_fpsr, sizeof target->untracked_fpsr);
    asl_put(s, "}");
  }
  if (s->asks_description) asl_put_description(s, target);
  if (s->id.length > 0) asl_put(s, ",\"id\":");
  asl_put_text(s, s->id.start, s->id.length);
  asl_put(s, "}\n");
  asl_release_idle_pages(&s->memory);
}

static inline void asl_flush(asl_buffer *output, int descriptor) {
  for (size_t sent = 0; sent < output->length;) {
    ssize_t count = write(descriptor, output->bytes + sent, output->length - sent);
    if (count < 0 && errno != EINTR) asl_fail("cannot write to standard output");
    if (count > 0) sent += (size_t)count;
  }
  output->length = 0;
}

static inline int asl_serve(const asl_target *target) {
  static asl_session session;
  static asl_buffer input;
  asl_session *s = &session;
  if ((!target->step && !target->run) || !target->map_page != !target->unmap_page)
    asl_fail("a target needs step or run, and both or neither of map_page and unmap_page");
  s->cpu.memory = &s->memory;
  s->memory.target = target;
  s->memory.page_size = target->page_size ? target->page_size : 4096;
  s->has_sve = asl_has(target, "SVE");
  s->has_sme = asl_has(target, "SME");
  s->has_fpmr = asl_has(target, "FP8") || asl_has(target, "FPMR");
  s->has_tags = asl_has(target, "MTE");
  for (int code = 0; code < 256; code++)
    s->digit_values[code] =
        (uint16_t)(isxdigit(code) ? strchr(asl_digits, tolower(code)) - asl_digits : (int)ASL_NO_DIGIT);
  int answers = dup(STDOUT_FILENO);
  dup2(STDERR_FILENO, STDOUT_FILENO);
  setvbuf(stdout, NULL, _IONBF, 0); // Or what the emulator prints just before a crash would be lost.

  // All that one read brings is answered with one write, as a system call costs more than most cases.
  for (bool has_ended = false; !has_ended;) {
    enum { READ_SIZE = 1 << 18 };
    char *fresh = asl_room(&input, READ_SIZE + sizeof(uint64_t)), *line = input.bytes;
    ssize_t count = read(STDIN_FILENO, fresh, READ_SIZE);
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) asl_fail("cannot read standard input");
    if ((has_ended = count == 0)) fresh[count++] = '\n';
    char *end = fresh + count;
    for (char *stop; (stop = (char *)memchr(fresh, '\n', (size_t)(end - fresh))); line = fresh = stop + 1) {
      *stop = '\0';
      s->at = line;
      if (!asl_take(s, '\0')) asl_answer(s, target, line);
    }
    input.length = (size_t)(end - line);
    memmove(input.bytes, line, input.length);
    asl_flush(&s->output, answers);
  }
  return 0;
}

#endif
