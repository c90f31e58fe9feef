// Arm's floating point computes with reals, which have no terms. So its summary is that of the bundled function, with
// the cases added in which the two texts turn out to differ.

import { locate } from '../../../grammar/index.js';
import { type BitsType, constantInteger } from '../../check/index.js';
import { outdatedControls, type Spec } from '../../link/index.js';
import { Bits, FPCR, type Random, REGISTERS_BY_NAME, type Register, SVCR, type Value } from '../../runtime/index.js';
import {
  bitsOperand,
  type Case,
  DifferenceSearch,
  floatOperand,
  integerOperand,
  type Operand,
  ourWidthsOf,
  type Pair,
  type Slot,
} from '../../stand-ins/index.js';
import type { SearchContext } from '../context.js';
import { randomBits } from '../terms/index.js';
import { CoverageRecorder } from '../trace/index.js';
import type { Caller, Parameter } from './caller.js';
import { inBatches, type SummaryEntry, type SummaryFindings } from './search.js';

/** Our text's cases set the controls that matter to it. Arm's may heed other combinations. */
const RANDOM_SETTINGS = 24;
/** Besides those that were the first to reach some of our text. */
const SAMPLED_ENTRIES = 48;
const MOST_DIFFERENCES = 24;

/** The parameters of `ours`, given those of `theirs`. */
export function counterpartParameters(
  context: SearchContext,
  pair: Pair,
  parameters: readonly Parameter[],
): Parameter[] {
  const sampleOf = (parameter: Parameter): Value =>
    parameter.kind === 'constant' ? parameter.value : parameter.kind === 'bits' ? Bits.of(parameter.width, 0) : 0;
  const widths = ourWidthsOf(pair, context.tracer.plain, parameters.map(sampleOf));
  return [
    ...parameters.slice(0, pair.ours.parameters.length),
    ...widths.map((value): Parameter => ({ kind: 'constant', value })),
  ];
}

function slotOf(parameter: Parameter, fractionBits: number | undefined): Slot {
  if (parameter.kind === 'constant') {
    const { value, controls: pieces = [] } = parameter;
    return (controls) =>
      pieces.reduce((bits, { name, at, width, from }) => {
        const whole = Bits.of(64, controls.get(REGISTERS_BY_NAME.get(name)!) ?? 0n);
        return (bits as Bits).replace(at, whole.slice(from, width));
      }, value);
  }
  const { kind, width } = parameter;
  if (kind === 'integer') return integerOperand(-(1n << BigInt(width - 1)), width);
  return fractionBits ? floatOperand(width, fractionBits) : bitsOperand(width);
}

/** The bits of FPCR that Arm's library is too old to know. With any of them set, the bundled one runs. */
function outdatedBitsOf({ library }: Spec): bigint {
  const { fields } = library.type('FPCRType', undefined) as BitsType;
  const ranges = outdatedControls(library).flatMap((name) => fields!.get(name) ?? []);
  const positions = ranges.flatMap((range) => (range.kind === 'scaled' ? [] : (constantInteger(range.low) ?? [])));
  return positions.reduce<bigint>((mask, position) => mask | (1n << BigInt(position)), 0n);
}

/** Adds what Arm's text has to say to the summaries of one search. */
export class Counterparts {
  private outdatedBits: bigint | undefined;

  constructor(private readonly context: SearchContext) {}

  /** `findings` are what `caller` found in our text. Those that it gives tell what they reach of Arm's. */
  complete(
    pair: Pair,
    parameters: readonly Parameter[],
    caller: Caller,
    findings: SummaryFindings,
    random: Random,
  ): SummaryFindings {
    const { spec, configuration, controls: settable } = this.context;
    this.outdatedBits ??= outdatedBitsOf(spec);
    const { outdatedBits } = this;
    const registers = [...settable.keys()];
    const slots = parameters.map((parameter, index) => slotOf(parameter, caller.fractionBitsOf(index)));
    const operands = slots.filter((slot): slot is Operand => typeof slot !== 'function');
    const kinds = parameters.filter(({ kind }) => kind !== 'constant');
    const isOurs = ({ span }: Pair['ours']): boolean => spec.isBundledLibrary(span.source);
    const search = new DifferenceSearch({ pair, slots, configuration, isOurs }, random);
    const caseOf = (entry: SummaryEntry, setting: (register: Register, index: number) => bigint): Case => ({
      codes: operands.map(({ codeOf, width }, index) => codeOf(BigInt.asUintN(width, BigInt(entry.operands[index]!)))),
      controls: new Map([[SVCR, 0n], ...registers.map((each, index) => [each, setting(each, index)] as const)]),
      flags: 0n,
    });

    const coverage = new CoverageRecorder();
    const spacing = Math.ceil(findings.entries.length / SAMPLED_ENTRIES);
    const entries = findings.entries.map((entry, number): SummaryEntry => {
      if (entry.reached.length === 0 && number % spacing !== 0) return entry;
      const input = caseOf(entry, (_, index) => BigInt(entry.controls[index]!));
      const recorder = new CoverageRecorder();
      if (((input.controls.get(FPCR) ?? 0n) & outdatedBits) === 0n) search.start(input, recorder);
      return { ...entry, reached: coverage.absorb(recorder) };
    });
    const masks = findings.controlMasks.map(BigInt);
    const drawn = (register: Register, index: number): bigint =>
      randomBits(random, 64) & masks[index]! & (register === FPCR ? ~outdatedBits : -1n);
    for (let count = 0; count < RANDOM_SETTINGS && entries.length > 0; count++)
      search.start(caseOf(random.pick(entries), drawn));

    const differences = search.find();
    const stride = Math.ceil(differences.length / MOST_DIFFERENCES);
    for (const { case: input, raised } of differences.filter((_, index) => index % stride === 0)) {
      const values = operands.map(({ bitsOf, width }, index) => {
        const bits = bitsOf(input.codes[index]!);
        return kinds[index]!.kind === 'integer' ? BigInt.asIntN(width, bits) : bits;
      });
      const recorder = new CoverageRecorder();
      search.start(input, recorder);
      entries.push({
        what: 'a result that the bundled library does not give',
        place: findings.places.length,
        operands: values.map(String),
        controls: registers.map((register) => String(input.controls.get(register))),
        raised,
        isSolved: true,
        isCore: true,
        reached: coverage.absorb(recorder),
      });
    }
    return { ...findings, entries: inBatches(entries), places: [...findings.places, locate(pair.theirs.span)] };
  }
}
