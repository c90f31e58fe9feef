import { expect } from 'vitest';
import { changesOf, loadRequest } from '../../src/cases/index.js';
import { CaseRunner, Machine } from '../../src/index.js';
import { Interpreter } from '../../src/interp/index.js';
import { PC, Unwind } from '../../src/runtime/index.js';
import { everyStep, isTranslated, NeedsOpcodeBits, Terms, translate } from '../../src/symbolic/index.js';
import { Evaluation } from './evaluation.js';

/** The two ends of what a client can ask for. */
export const STYLES = {
  'unrolled and inlined': {},
  'rolled and closed': {
    rolls: () => true,
    closes: (name) => /^(FP(Add|Mul|Div|MulAdd|Compare)|BFAdd|Reverse)/.test(name),
  },
};

export function clientOf(interpreter, { closes, ...choices } = {}) {
  return {
    state: interpreter.state,
    readConstant: (global) => interpreter.readGlobal(global),
    prefersFixed: () => false,
    knowledgeOf: ({ role }) => (role === 'setting' ? 'initial' : undefined),
    fixesMode: true,
    onUnknown: 'open',
    onUnpredictable: 'note',
    close: (routine) =>
      (routine.primitive ? !isTranslated(routine) : closes?.(routine.name)) ? () => ({ isPure: false }) : undefined,
    longestVaryingShift: 2200,
    widestDivision: 4096,
    maxWork: 300_000,
    ...choices,
  };
}

/** With as few of the opcode's fields fixed as it needs. */
export function meaningOf(client, terms, program, opcode, mask = 0) {
  try {
    return { mask, ...translate(client, terms, program, opcode, mask) };
  } catch (thrown) {
    if (thrown instanceof NeedsOpcodeBits) return meaningOf(client, terms, program, opcode, mask | thrown.mask);
    if (thrown instanceof Unwind) return { mask, steps: undefined };
    throw thrown;
  }
}

const STATUSES = { done: 'ok', see: 'unsupported' };

/** Holds the meanings of instructions to the interpreter, and counts what was compared. */
export class TermsAgainstInterpreter {
  counts = { cases: 0, inexpressible: 0, ok: 0, undefined: 0, trap: 0, error: 0, unsupported: 0, loop: 0, call: 0 };
  meanings = new Map();

  constructor(spec, style) {
    this.reference = new CaseRunner(spec, { engine: 'interp' });
    this.machine = new Machine(spec, { engine: 'interp' });
    this.interpreter = new Interpreter(this.machine.state);
    this.client = clientOf(this.interpreter, style);
  }

  meaningFor(encoding, opcode, setting) {
    const kept = this.meanings.get(setting);
    if (kept?.encoding === encoding && ((kept.opcode ^ opcode) & kept.mask) === 0) return kept;
    const terms = new Terms();
    const meaning = meaningOf(this.client, terms, this.machine.spec.program(encoding), opcode);
    return this.meanings.set(setting, { ...meaning, terms, encoding, opcode }).get(setting);
  }

  check(request, context = '') {
    const { machine, counts } = this;
    const { state } = machine;
    const expected = this.reference.answer(request);
    const { lastEncoding, state: referenceState } = this.reference.machine;
    if (!lastEncoding) return;
    const opcode = Number(request.opcode);
    loadRequest(machine, request);
    state.begin();
    const nextPc = state.read(PC) + 4n;
    const { steps, terms } = this.meaningFor(lastEncoding, opcode, request.vl);
    const evaluation = new Evaluation(terms, this.interpreter, opcode);
    const { kind = 'done' } = (steps ? evaluation.run(steps) : { kind: 'inexpressible' }) ?? {};
    const status = STATUSES[kind] ?? kind;
    counts.cases++;
    counts[status]++;
    if (status === 'inexpressible') return;
    for (const each of ['loop', 'call']) counts[each] += Number(everyStep(steps).some((step) => step.kind === each));
    if (status === 'ok') state.advancePc();
    const actual = {
      status,
      changed: status === 'ok' ? changesOf(state, nextPc) : undefined,
      usedUnknown: status === 'ok' && (evaluation.usedUnknown || state.usedUnknown),
    };
    const wanted = {
      status: expected.status,
      changed: expected.changed,
      usedUnknown: expected.status === 'ok' && referenceState.usedUnknown,
    };
    if (JSON.stringify(actual) !== JSON.stringify(wanted))
      expect(actual, `${context}\n${JSON.stringify(request)}\n${expected.message}`).toEqual(wanted);
  }
}
