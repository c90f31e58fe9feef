import { type Routine, survey } from '../check/index.js';
import type { Spec } from '../link/index.js';
import { Machine } from '../machine/index.js';
import { Random, REGISTERS, STREAMING_WITH_ZA } from '../runtime/index.js';
import { admits, type Encoding } from '../spec/index.js';

/**
 * `runnable`: sample opcodes run, and none needs what is missing. `partial`: some run and some need it.
 * `blocked`: none runs, for the reasons given. `undefined`, `trap`: that is what the samples do on this model.
 */
export type Readiness = 'runnable' | 'partial' | 'blocked' | 'undefined' | 'trap';

export interface Assessment {
  readonly readiness: Readiness;
  readonly reasons: readonly string[];
}

const SAMPLES = 48;
const MAX_SAMPLE_STEPS = 200_000;
const KEYS = REGISTERS.filter(({ role, size }) => role === 'chosen' && size === 128);

/** Bits that a sample might have where the encoding leaves them open. Sparse and dense words pass checks of reserved values. */
function randomBits(random: Random, sample: number): number {
  return [random.word(), random.word() & random.word(), random.word() | random.word()][sample % 3]!;
}

/**
 * Words that hold one of the long bit strings written near the routines, in each place where it fits the encoding.
 * Random bits would seldom hit one of the few values of a wide field that mean something, such as a system register.
 */
function hintedBits({ pattern }: Encoding, routines: Iterable<Routine>): number[] {
  const texts = [...new Set([...routines].map(({ span }) => span.source))].map(({ text }) => text);
  const literals = texts.flatMap((text) => text.match(/(?<=')[01][01x ]{15,}(?=')/g) ?? []);
  return [...new Set(literals.map((literal) => literal.replaceAll(' ', '').replaceAll('x', '0')))].flatMap((digits) =>
    Array.from({ length: Math.max(0, 33 - digits.length) }, (_, shift) => shift).flatMap((shift) => {
      const [mask, bits] = [(2 ** digits.length - 1) << shift, Number.parseInt(digits, 2) << shift];
      return pattern && ((bits ^ pattern.value) & mask & pattern.mask) === 0 ? [bits] : [];
    }),
  );
}

/** Finds out which encodings run, by trying them: a name that is missing often stands in a branch never taken. */
export class Assessor {
  private readonly machine: Machine;

  constructor(private readonly spec: Spec) {
    this.machine = new Machine(spec, { maxSteps: MAX_SAMPLE_STEPS });
  }

  assess(encoding: Encoding): Assessment {
    const { machine } = this;
    const { procedure, errors } = this.spec.program(encoding);
    if (errors[0]) return { readiness: 'blocked', reasons: [errors[0].message] };
    const { failures, routines } = survey(procedure);
    const random = new Random(1);
    const statuses = new Set<string>();
    const reasons = new Set<string>();
    let hints: number[] = [];
    for (let sample = 0; sample < SAMPLES * (statuses.has('ok') || reasons.size > 0 ? 1 : 8); sample++) {
      const { pattern, shouldBe, fields } = encoding;
      if (sample === SAMPLES) hints = hintedBits(encoding, routines);
      const bits = hints.pop() ?? randomBits(random, sample);
      const opcode =
        pattern && ((bits & ~pattern.mask & ~(shouldBe?.mask ?? 0)) | pattern.value | (shouldBe?.value ?? 0)) >>> 0;
      if (opcode !== undefined && !admits(encoding, opcode)) continue;
      const values = Object.fromEntries(
        pattern ? [] : fields.map(({ name, width }) => [name, random.below(2 ** width)]),
      );
      machine.reset({ vl: sample % 4 < 2 ? 128 : 512 });
      if (sample % 2 === 1) machine.set('svcr', STREAMING_WITH_ZA);
      if (sample >= SAMPLES && sample % 2 === 0) machine.set('tcr2_el1.d128', 1);
      // Under about one key in 128, a null pointer passes authentication.
      if (sample >= SAMPLES) for (const key of KEYS) machine.state.write(key, BigInt(random.word()));
      const { status, diagnostic, message } = machine.executeEncoding({ encoding, opcode, values });
      statuses.add(status);
      if (status === 'error') {
        const missing = failures.find((failure) => failure.diagnostic.message === diagnostic?.message)?.missing;
        reasons.add(missing ? `needs ${missing}` : (diagnostic?.message ?? message!));
      }
      if (status === 'ok' && failures.length === 0) break;
    }
    if (statuses.has('ok')) return { readiness: reasons.size > 0 ? 'partial' : 'runnable', reasons: [...reasons] };
    if (reasons.size > 0) return { readiness: 'blocked', reasons: [...reasons] };
    return { readiness: statuses.has('trap') ? 'trap' : 'undefined', reasons: [] };
  }
}
