import { disassemble } from '../../asm/index.js';
import { CaseRunner } from '../../cases/index.js';
import type { Spec } from '../../link/index.js';
import { CaseSlot } from './case-slot.js';
import { EncodingCases } from './encoding-cases.js';
import type { Schedule, WorkUnit } from './schedule.js';

export interface Vectors {
  /** JSON lines, each a request with its answer under `expect`. */
  readonly text: string;
  /** What kept any case from having an answer. */
  readonly problems: readonly string[];
}

/** Writes a schedule's cases with their answers, for test benches that cannot be called. */
export class VectorWriter {
  private readonly slot: CaseSlot;
  private readonly runner: CaseRunner;
  private last: { readonly encoding: number; readonly cases: EncodingCases } | undefined;

  constructor(
    private readonly spec: Spec,
    private readonly schedule: Schedule,
  ) {
    this.slot = new CaseSlot(spec, schedule.machineOptions);
    this.runner = new CaseRunner(spec, schedule.machineOptions);
  }

  write(unit: WorkUnit): Vectors {
    const { slot, schedule } = this;
    const selected = schedule.encodings[unit.encoding]!;
    if (this.last?.encoding !== unit.encoding)
      this.last = { encoding: unit.encoding, cases: new EncodingCases(slot, schedule, selected) };
    const { cases } = this.last;
    const page = selected.instruction.name;
    const assembly = new Map<number, string | null>();
    const problems = new Set<string>();
    let text = '';
    for (let index = unit.first; index < unit.first + cases.countIn(unit); index++) {
      if (!cases.place(index)) {
        problems.add(`${page}: no opcode could be made for it`);
        continue;
      }
      const request = slot.request();
      const { encoding, file: _, ...expect } = this.runner.answer(request);
      if (expect.status === 'error') {
        problems.add(`${page}: ${expect.message?.split('\n')[0]}`);
        continue;
      }
      if (!assembly.has(slot.opcode)) assembly.set(slot.opcode, disassemble(this.spec, slot.opcode) ?? null);
      const state = { pc: '0x0', ...request.state };
      text += `${JSON.stringify({ page, encoding, asm: assembly.get(slot.opcode), ...request, state, expect })}\n`;
    }
    return { text, problems: [...problems] };
  }
}
