import { formatPlace, locate, type Span, spanText } from '../../grammar/index.js';
import { type Routine, survey } from '../check/index.js';
import { Bits, PURE_PRIMITIVES, Random } from '../runtime/index.js';
import { type Case, formatCases } from './cases.js';
import { EdgeSearch, varyRareCases } from './edges.js';
import { isGap } from './gaps.js';
import type { Activation, Site } from './sites.js';
import { type Subject, Trial } from './trial.js';

/** The evidence on which ours stands in. Plain data, for the cache. */
export interface Approval {
  readonly cases: number;
  /** The expressions of Arm's text that the cases made vary. */
  readonly varied: readonly string[];
  /** The functions under it that were tried by themselves. */
  readonly helpers: readonly { readonly name: string; readonly cases: number }[];
  /** The signatures of its activations. */
  readonly covered: readonly string[];
}

export type Verdict = Approval | { readonly refusal: string };

/** Tries by itself the function of an activation, or one that does no more than call it. */
export type HelperExaminer = (
  activation: Activation,
) => { readonly name: string; readonly verdict: Verdict } | undefined;

/** What may close a gap. */
export interface OtherEvidence {
  readonly helper?: HelperExaminer;
  /** The same function with FPCR clear. A control may put some of a text out of reach, as flushing does denormals. */
  withoutControls?(): Verdict;
}

const EFFORT = { runs: 1500, bisections: 2 };
const MOST_VARIATIONS = 600;

/** Registers are fenced off as the cases run. The features are part of a verdict's key, and the rest give no result. */
const HARMLESS_PRIMITIVES = ['_ReadRegister', '_WriteRegister', '_SwitchedOff', '_AnySwitchedOff', '_NotModelled'];

/** What it may depend on or change, besides its arguments and registers. */
function impurityOf(routine: Routine): string | undefined {
  const routines = [routine, ...survey(routine.body).routines];
  const impure = routines.find(
    ({ primitive, name }) => primitive && !(name in PURE_PRIMITIVES || HARMLESS_PRIMITIVES.includes(name)),
  );
  return (impure ?? routines.flatMap(({ body }) => [...body.globals]).find(({ constant }) => !constant))?.name;
}

/** The routine, and those of its arguments that are constant. */
function signatureOf({ routine, arguments: values }: Activation): string {
  return `${routine.name}(${values.map(({ varies, first }) => (varies ? `_${first instanceof Bits ? first.width : ''}` : first))})`;
}

function chainOf(activation: Activation | undefined): Activation[] {
  return activation?.caller ? [activation, ...chainOf(activation.caller)] : [];
}

const quote = (span: Span): string => `'${spanText(span).split('\n')[0]!.trim()}' (${formatPlace(locate(span))})`;

function describeGap({ kind, span, first }: Site): string {
  if (kind === 'loop') return `no case ran to the end of ${quote(span)}`;
  return typeof first === 'boolean'
    ? `no case made ${quote(span)} ${!first}`
    : `no case gave ${quote(span)} any value but ${first}`;
}

/**
 * Ours may stand in if the two agree on every case, and the cases leave no gap in Arm's text. Cases that are aimed at
 * that text can only find differences. They close no gap, as a few that meet a rare condition show too little.
 */
export function examine(subject: Subject, controls: Case['controls'], others: OtherEvidence): Verdict {
  const impurity = impurityOf(subject.pair.theirs);
  if (impurity) return { refusal: `it uses ${impurity}` };
  const trial = new Trial(subject, new Random(0));
  const { differences, theirs, ours } = trial;
  const { profile } = theirs;
  const differ = (): Verdict => ({ refusal: trial.describe(differences[0]!) });
  for (const each of formatCases(trial.operands, controls, trial.random)) {
    trial.compare(each);
    if (differences.length > 0) return differ();
  }
  new EdgeSearch(trial, ours, EFFORT).run();
  const gaps = new Set(profile.sites.filter(isGap));
  new EdgeSearch(trial, theirs, EFFORT).run();
  varyRareCases(trial, profile.sites, MOST_VARIATIONS);
  if (differences.length > 0) return differ();
  if (profile.unfollowed) return { refusal: `the cases cannot be followed through ${quote(profile.unfollowed)}` };
  for (const site of profile.sites.filter(isGap)) gaps.add(site);

  // Much of a helper is out of one caller's reach: no sum underflows. Rounding has edges that only its own cases meet.
  const helpers = new Map<string, number>();
  const covered = new Set<string>();
  const isCovered = (activation: Activation): boolean =>
    chainOf(activation).some((each) => covered.has(signatureOf(each)));
  const consult = (activation: Activation): Verdict | undefined => {
    const { name, verdict } = (isCovered(activation) ? undefined : others.helper?.(activation)) ?? {};
    if (!verdict || 'refusal' in verdict) return verdict && { refusal: `in ${name}, ${verdict.refusal}` };
    helpers.set(name!, verdict.cases);
    for (const signature of verdict.covered) covered.add(signature);
    return undefined;
  };
  for (const activation of profile.activations) {
    const takesReal = activation.routine.parameters[0]?.variable.type.kind === 'real';
    const refusal = takesReal && activation.caller && !subject.isOurs(activation.routine) && consult(activation);
    if (refusal) return refusal;
  }
  const isControlled = gaps.size > 0 && [...controls.values()].some((bits) => bits !== 0n);
  const plain = isControlled ? others.withoutControls?.() : undefined;
  for (const gap of gaps) {
    if (plain && 'varied' in plain && plain.varied.includes(gap.name)) continue;
    for (const activation of chainOf(gap.activation).reverse()) consult(activation);
    if (!isCovered(gap.activation)) return { refusal: describeGap(gap) };
  }
  return {
    cases: trial.compared,
    varied: [...new Set(profile.sites.flatMap(({ varies, name }) => (varies ? name : [])))],
    helpers: [...helpers].map(([name, cases]) => ({ name, cases })),
    covered: [...new Set(profile.activations.filter(({ routine }) => !subject.isOurs(routine)).map(signatureOf))],
  };
}
