// Uses every public name of the second release's header. Its instruction touches each part of the state.
#include <stdlib.h>

#include "asl-exec.h"

static asl_status step(asl_cpu *cpu, uint32_t opcode) {
  if (opcode == 0) return ASL_UNDEFINED;
  if (opcode == 1) return ASL_TRAP;
  if (!asl_place_code(cpu, &opcode, 1)) return ASL_UNSUPPORTED;
  uint64_t word;
  asl_map(cpu, cpu->x[1]);
  asl_read(cpu, cpu->x[1], &word, sizeof word);
  word += cpu->sp + cpu->nzcv + cpu->fpcr + cpu->fpsr + cpu->fpmr + cpu->pstate + cpu->vl + cpu->svl;
  word += cpu->tpidr_el0 + cpu->tpidrro_el0 + cpu->tpidr2_el0 + (cpu->svcr & (ASL_SVCR_SM | ASL_SVCR_ZA));
  asl_write(cpu, cpu->x[1], &word, sizeof word);
  *asl_tag(cpu, cpu->x[1] + ASL_TAG_GRANULE) = 7;
  asl_vector *z = cpu->z;
  asl_predicate *p = cpu->p;
  cpu->x[0] = z->b[0] + z->h[1] + z->s[1] + z->d[1] + p->b[0] + cpu->ffr.d[0] + cpu->zt0.b[0] + cpu->za[0].b[0];
  cpu->x[2] = cpu->next_pc - cpu->pc;
  return ASL_OK;
}

static asl_status run(asl_cpu *cpu, const uint32_t *opcodes, size_t count) { return step(cpu, opcodes[count - 1]); }
static void *map_page(uint64_t address) { return calloc(1, 4096); }
static void unmap_page(uint64_t address, void *storage) { free(storage); }

int main(int argc, char **argv) {
  asl_target target = {.name = "adapter", .features = "SVE2 MTE2", .untracked_fpsr = 0x80, .page_size = 4096};
  target.step = argc > 1 ? NULL : step;
  target.run = argc > 1 ? run : NULL;
  target.map_page = map_page;
  target.unmap_page = unmap_page;
  return asl_serve(&target);
}
