import { Bits, type Random } from '../../runtime/index.js';
import { twoTo } from '../../symbolic/index.js';
import type { Obligation } from '../concolic.js';
import type { Arguments, Caller, Outcome } from './caller.js';

// More inputs, made from those that met a function's goals by running it and without tracing it.

export interface Variation {
  readonly obligation: Obligation;
  readonly what: string;
  readonly values: Arguments;
}

/** What is kept of a call that met a goal. Keeping every trace would cost more in memory than making them does. */
export interface Witness extends Variation {
  readonly outcome: Outcome;
  readonly path: number;
}

const MOST_SETTINGS = 12;
const MOST_IDLE_SETTINGS = 4;
const IDLE_WITNESSES = 6;
const VARIATIONS_PER_SETTING = 36;
/** FPSR.IXC, which comes and goes between any two inputs. */
const INEXACT = 16;

const sortOf = ({ outcome: { raised, result } }: Witness): string => `${raised} ${result.startsWith('-')}`;

function under(setting: Arguments, { obligation, what, values }: Variation): Variation {
  const names = [...setting].map(([name, value]) => `${name} = 0x${value.toString(16)}`).join(' and ');
  return { obligation, what: names ? `${what}, with ${names}` : what, values: new Map([...values, ...setting]) };
}

/** Each set of flags and sign of the result takes its turn, so that overflows are not lost among inexact results. */
function inTurns(witnesses: readonly Witness[], random: Random): Witness[] {
  const turns = new Map<string, number>();
  return witnesses
    .map((witness) => ({ witness, rank: random.word() / (witness.obligation.goal.tier === 'values' ? 1 : 3) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ witness }) => {
      const sort = sortOf(witness);
      return { witness, turn: turns.set(sort, (turns.get(sort) ?? 0) + 1).get(sort)! };
    })
    .sort((a, b) => a.turn - b.turn)
    .map(({ witness }) => witness);
}

/** Some of the witnesses that come out differently under the setting, each by another path or for another edge. */
function changedBy(setting: Arguments, caller: Caller, witnesses: readonly Witness[]): Witness[] {
  const kinds = new Map<string, Witness>();
  for (const witness of witnesses) {
    const { obligation, what, path, outcome, values } = witness;
    const kind = `${path} ${sortOf(witness)} ${obligation.goal.tier === 'edge' ? what : ''}`;
    if (kinds.size === VARIATIONS_PER_SETTING) break;
    const { result, raised } =
      (kinds.has(kind) ? undefined : caller.outcomeOf(new Map([...values, ...setting]))) ?? outcome;
    if (result !== outcome.result || raised !== outcome.raised) kinds.set(kind, witness);
  }
  return [...kinds.values()];
}

/** Halves the way from one operand of a call that raises a flag to 1.0, down to two neighbours on either side of it. */
function threshold(caller: Caller, { obligation, values }: Variation): Variation[] {
  const { input, fractionBits } = caller.lastFloat!;
  const { name, width } = input.source!;
  const whole = new Bits(width, values.get(name)!);
  const withMagnitude = (magnitude: bigint): Arguments =>
    new Map([...values, [name, whole.replace(input.low, new Bits(input.width - 1, magnitude)).value]]);
  const flagsAt = (magnitude: bigint): number => (caller.outcomeOf(withMagnitude(magnitude))?.raised ?? 0) & ~INEXACT;
  let [raising, quiet] = [whole.slice(input.low, input.width - 1).value, twoTo(input.width - 2) - twoTo(fractionBits)];
  const flags = flagsAt(raising);
  if (flags === 0 || flagsAt(quiet) === flags) return [];
  while (raising - quiet > 1n || quiet - raising > 1n) {
    const middle = (raising + quiet) >> 1n;
    if (flagsAt(middle) === flags) raising = middle;
    else quiet = middle;
  }
  return [
    { obligation, what: `just raises the flags 0x${flags.toString(16)}`, values: withMagnitude(raising) },
    { obligation, what: `just fails to raise the flags 0x${flags.toString(16)}`, values: withMagnitude(quiet) },
  ];
}

/** The settings of the controls that it took to reach a branch are each tried on what was found with none. */
export function variations(caller: Caller, random: Random, witnesses: readonly Witness[]): Variation[] {
  const settings = new Map<string, Arguments>();
  const plain: Witness[] = [];
  for (const witness of witnesses) {
    const set = caller.controlsOf(witness.values).filter(([, bits]) => bits !== 0n);
    if (set.length === 0) plain.push(witness);
    else if (witness.obligation.goal.tier === 'branch' && settings.size < MOST_SETTINGS)
      settings.set(set.join(), new Map(set));
  }
  const ordered = inTurns(plain, random);
  const raising = caller.lastFloat
    ? new Map(plain.flatMap((each) => (each.outcome.raised & ~INEXACT ? [[sortOf(each), each]] : [])))
    : [];
  const thresholds = (setting: Arguments): Variation[] =>
    [...raising.values()].flatMap((witness) =>
      threshold(caller, under(setting, witness)).map((each) => under(setting, each)),
    );
  const changes = [...settings.values()].map((setting) => ({ setting, changed: changedBy(setting, caller, ordered) }));
  // A control that should be ignored is tried where another one makes a difference.
  const sensitive = new Set([
    ...changes.flatMap(({ changed }) => changed.slice(0, 2)),
    ...ordered.slice(0, IDLE_WITNESSES),
  ]);
  return [
    ...thresholds(new Map()),
    ...changes.flatMap(({ setting, changed }) => {
      const varied = changed.map((witness) => under(setting, witness));
      // A setting that changes ordinary results is a rounding mode, and moves the thresholds.
      const isRounding = varied.some(({ values }) => caller.outcomeOf(values)?.raised === INEXACT);
      return [...varied, ...(isRounding ? thresholds(setting) : [])];
    }),
    ...caller
      .idleSettings()
      .slice(0, MOST_IDLE_SETTINGS)
      .flatMap((setting) => [...sensitive].map((witness) => under(setting, witness))),
  ];
}
