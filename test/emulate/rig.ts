import { expect } from 'vitest';
import { loadRequest } from '../../src/cases/index.js';
import { EXECUTE, FlatMemory, MAPPED, READ, WRITE } from '../../src/compile/index.js';
import { Meter } from '../../src/emulate/clock.js';
import { Halt } from '../../src/emulate/endings.js';
import { Processor } from '../../src/emulate/processor/index.js';
import { Machine } from '../../src/index.js';

const CODE = 0x400000;
/** Where recorded and generated cases keep their data. */
export const DATA = 0x10100000;
const UDF = 0;

/** Runs bare opcodes as compiled regions, in lockstep with the interpreter. */
export class Rig {
  constructor(spec, vl) {
    this.memory = new FlatMemory(DATA + 2 ** 23);
    this.memory.permit(CODE, 2 ** 22, MAPPED | READ | EXECUTE);
    this.memory.permit(DATA - 2 ** 20, 2 ** 23, MAPPED | WRITE);
    this.machine = new Machine(spec, { vl }, this.memory);
    this.options = { isEager: true, inLockstep: true, meter: new Meter(Number.MAX_SAFE_INTEGER) };
    this.processor = new Processor(this.machine, this.memory, { call() {} }, this.options);
    this.next = CODE;
  }

  /** Gives how many instructions ran, and how many of those were compiled. Each program gets an address of its own. */
  run(opcodes, request, most = 0) {
    const { machine, memory, processor } = this;
    const { meter } = this.options;
    const start = this.next;
    for (const opcode of [...opcodes, UDF]) {
      memory.view.setUint32(this.next, opcode, true);
      this.next += 4;
    }
    loadRequest(machine, request);
    machine.set('pc', start);
    const { instructions, stepped } = meter;
    const end = this.next - 4;
    // The last few thousand instructions before the limit would be stepped, so the run is ended from here.
    processor.isExcluded = (pc) => pc < start || pc >= end;
    processor.willRunCompiled = () => {
      if (meter.instructions - instructions > most) throw new Halt('limit', 'enough', 0);
      Processor.prototype.willRunCompiled.call(processor);
    };
    try {
      processor.run();
    } catch (halt) {
      if (!(halt instanceof Halt)) throw halt;
      const context = `${opcodes.map((opcode) => opcode.toString(16))} at ${Number(machine.get('pc')) - start}`;
      expect(halt.reason, `${halt.message}\n${context}\n${JSON.stringify(request)}`).not.toBe('difference');
    }
    const ran = meter.instructions - instructions;
    return { ran, compiled: ran - (meter.stepped - stepped) };
  }
}

/** Runs each case on a rig of its vector length, and gives the share of those that ran which regions did. */
export function compiledShare(spec, cases) {
  const rigs = new Map();
  const total = { ran: 0, compiled: 0 };
  for (const request of cases) {
    const { vl = 128, svl = vl } = request;
    if (svl !== vl) continue;
    if (!rigs.has(vl)) rigs.set(vl, new Rig(spec, vl));
    const { ran, compiled } = rigs.get(vl).run([Number(request.opcode)], request);
    total.ran += ran;
    total.compiled += compiled;
  }
  return total.compiled / total.ran;
}
