import { type Routine, sameKind, type Type, type Variable } from '../check/index.js';
import { formatValue } from '../interp/index.js';
import type { Spec } from '../link/index.js';
import { Bits, type Configuration, FPCR, type Value } from '../runtime/index.js';
import {
  CANDIDATES,
  isControl,
  isOperand,
  operandOf,
  type Pair,
  pairOf,
  parameterTypesOf,
  resultWidthOf,
  WIDE_INTEGERS,
} from './candidates.js';
import type { Case } from './cases.js';
import { examine, type HelperExaminer, type OtherEvidence, type Verdict } from './examine.js';
import { fingerprintOf } from './fingerprint.js';
import { bitsOperand, FRACTION_BITS, integerOperand, type Operand, realOperand } from './operands.js';
import type { Activation } from './sites.js';
import type { Slot } from './trial.js';

/** A candidate with the widths, constant arguments and controls of some call. */
export interface Use {
  readonly pair: Pair;
  /** For each parameter, its value or, for an operand, its width. Then the widths that the caller gives. */
  readonly settings: readonly Value[];
  readonly controls: Case['controls'];
  readonly configuration: Configuration;
}

/** The function to which every other way of rounding a real comes down. */
const ROUNDING = 'FPRound';
/** The width of the format that a real is drawn for, where the function has none. */
const DOUBLE = 64;

/** Releases give the width of a result as a last parameter, or in braces, or leave it to the context. */
function variablesOf(routine: Routine): { readonly leading: Variable[]; readonly width: Variable | undefined } {
  const all = [...routine.parameters.map(({ variable }) => variable), ...routine.inferred];
  const result = resultWidthOf(routine);
  const hasWidth = result?.kind === 'local' && result.variable === all.at(-1);
  return { leading: hasWidth ? all.slice(0, -1) : all, width: hasWidth ? all.at(-1) : undefined };
}

/** As in `FPAdd(bits(64), bits(64), fpcr = 0x0)`. */
export function describeUse({ pair: { theirs }, settings, controls }: Use): string {
  const candidate = CANDIDATES.get(theirs.name)!;
  const show = (value: Value, type: Type): string =>
    value instanceof Bits ? `0x${value.value.toString(16)}` : formatValue(value, type);
  const parts = [...theirs.parameters.map(({ variable }) => variable), ...theirs.inferred].map(
    ({ name, type }, slot) => {
      if (!isOperand(candidate, type, slot)) return `${name} = ${show(settings[slot]!, type)}`;
      return type.kind === 'bits' ? `bits(${settings[slot]})` : 'integer';
    },
  );
  const fpcr = controls.get(FPCR);
  const isShown = !fpcr || settings.some((value) => value instanceof Bits && value.value === fpcr);
  return `${theirs.name}(${parts.join(', ')})${isShown ? '' : ` under FPCR 0x${fpcr.toString(16)}`}`;
}

/** Gives the verdicts for one library, and keeps them. */
export class Judge {
  /** Is told whenever a use gets no stand-in. */
  onRefusal: ((use: Use, reason: string) => void) | undefined;
  private readonly pairs = new Map<Routine, Pair | undefined>();
  private readonly fingerprints = new Map<Pair, string>();
  private readonly verdicts = new Map<Pair, Map<string, Verdict>>();
  private readonly isOurs = ({ span }: Routine): boolean => this.spec.isBundledLibrary(span.source);

  constructor(private readonly spec: Spec) {}

  pairOf(routine: Routine): Pair | undefined {
    if (!this.pairs.has(routine)) this.pairs.set(routine, pairOf(this.spec, routine));
    return this.pairs.get(routine);
  }

  verdictOn(use: Use): Verdict {
    const { pair, settings } = use;
    const candidate = CANDIDATES.get(pair.theirs.name)!;
    const types = parameterTypesOf(pair.theirs);
    const slots = settings.map((value, slot): Slot => {
      const type = types[slot];
      return type && isOperand(candidate, type, slot) ? operandOf(candidate, type, value as number) : () => value;
    });
    const verdict = this.kept(use, slots, { helper: (activation) => this.examineHelper(use, activation) });
    if ('refusal' in verdict) this.onRefusal?.(use, verdict.refusal);
    return verdict;
  }

  /** A refusal names a line, which another text with the same meaning may not have, so only approvals are stored. */
  private kept(use: Use, slots: readonly Slot[], others: OtherEvidence): Verdict {
    const { pair, controls, configuration } = use;
    const { isOurs, fingerprints } = this;
    const key = JSON.stringify([
      slots.map((slot) => (typeof slot === 'function' ? String(slot(controls)) : [slot.width, slot.classCount])),
      [...controls].map(([{ name }, value]) => `${name} ${value}`),
      [...configuration.switchedOff].sort(),
    ]);
    const known = this.verdicts.get(pair) ?? new Map<string, Verdict>();
    this.verdicts.set(pair, known);
    if (known.has(key)) return known.get(key)!;
    const { verdictStore } = this.spec.files;
    if (verdictStore && !fingerprints.has(pair))
      fingerprints.set(pair, fingerprintOf(pair.theirs, isOurs) + fingerprintOf(pair.ours, isOurs));
    const stored = verdictStore?.read(key + fingerprints.get(pair));
    const verdict: Verdict = stored
      ? JSON.parse(stored)
      : examine({ pair, slots, configuration, isOurs }, controls, others);
    known.set(key, verdict);
    if (!('refusal' in verdict) && !stored) verdictStore?.write(key + fingerprints.get(pair), JSON.stringify(verdict));
    return verdict;
  }

  /** An overload that the bundled library has too, with the most of the routine's first parameters and its width. */
  private helperFor(routine: Routine): Pair | undefined {
    const { leading, width } = variablesOf(routine);
    const names = leading[0]?.type.kind === 'real' && width ? [routine.name, ROUNDING] : [routine.name];
    const overloads = [
      routine,
      ...names.flatMap((name) => this.spec.library.routines(name, 'function', undefined, true)),
    ];
    for (let count = leading.length; count > 0; count--) {
      for (const overload of overloads.filter((each) => !this.isOurs(each))) {
        const own = variablesOf(overload);
        const isAlike =
          !own.width === !width &&
          own.leading.length === count &&
          own.leading.every(({ type }, slot) => sameKind(type, leading[slot]!.type));
        const pair = isAlike && this.pairOf(overload);
        if (pair) return pair;
      }
    }
    return undefined;
  }

  private examineHelper(use: Use, { routine, arguments: seen }: Activation): ReturnType<HelperExaminer> {
    const pair = this.helperFor(routine);
    if (!pair) return undefined;
    const { leading } = variablesOf(pair.theirs);
    const width = variablesOf(routine).width && seen.at(-1)!;
    const formatWidth = (width?.first as number | undefined) ?? DOUBLE;
    const operandFor = (type: Type | undefined, sample: Value): Operand | undefined => {
      if (type?.kind === 'integer') return integerOperand(WIDE_INTEGERS.lowest, WIDE_INTEGERS.width);
      if (sample instanceof Bits) return bitsOperand(sample.width);
      const fractionBits = type?.kind === 'real' && FRACTION_BITS[formatWidth];
      return fractionBits ? realOperand(formatWidth, fractionBits) : undefined;
    };
    const slots = [...seen.slice(0, leading.length), ...(width ? [width] : [])].map(({ varies, first }, slot) =>
      varies ? operandFor(leading[slot]?.type, first!) : (): Value => first!,
    );
    if (!slots.every((slot) => slot !== undefined) || slots.every((slot) => typeof slot === 'function'))
      return undefined;
    const controls = new Map([...use.controls.keys()].map((register) => [register, 0n]));
    const cleared = slots.map((slot, at) => (leading[at] && isControl(leading[at].type) ? () => Bits.of(64, 0) : slot));
    const withoutControls = (): Verdict => this.kept({ ...use, pair, controls }, cleared, {});
    return { name: pair.theirs.name, verdict: this.kept({ ...use, pair }, slots, { withoutControls }) };
  }
}
