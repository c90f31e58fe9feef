import { ones, type Random, STREAMING_WITH_ZA } from '../runtime/index.js';
import { twoTo } from '../symbolic/index.js';
import { DATA_ADDRESS } from './addresses.js';
import { randomOpcode } from './opcodes.js';
import { type Recipe, recipeOf } from './recipe.js';
import { type Draft, draftOf, type Filling, type Run, type Runner } from './runner.js';
import { constraint, inputsUnder, Taint, type TracedTerm } from './terms/index.js';

// Finds inputs under which an opcode does its work, and does not end early.

/** Some instructions need two or four 128-bit segments. */
const LONG_ENOUGH = 512;
const ALIGNMENT = 63n;
const USER_ADDRESS_BITS = 47n;

/** Gets past a fault for an address that is not aligned, if that is why the run ended. */
function aligned(runner: Runner, run: Run): Run {
  const last = run.trace.pathCondition.at(-1)?.term;
  if (run.trace.status !== 'trap' || !last || !(last.taint & Taint.data)) return run;
  const values = new Map(run.draft.values);
  for (const { source, taint } of inputsUnder([last]))
    if (taint & Taint.data) values.set(source!.name, source!.traced & ~ALIGNMENT);
  return runner.run({ ...run.draft, values });
}

/** Feeds what a summarised function computed back into the pointer that it is compared with, which may then change no more. */
function vouched(runner: Runner, run: Run): Run {
  const { solver, random } = runner;
  const [failed] = run.trace.checks;
  if (failed?.traced !== 0n || (run.trace.status === 'ok' && random.oneIn(2))) return run;
  const names = inputsUnder([failed]).flatMap(({ source, taint }) => (taint === Taint.data ? source!.name : []));
  const pointers = names.map((name) => [name, BigInt(DATA_ADDRESS + 16 * random.below(64))] as const);
  const { trace, draft } = runner.run({ ...run.draft, values: new Map([...run.draft.values, ...pointers]) });
  const constraints = trace.checks.slice(0, 1).map((check) => constraint(check, 1n));
  solver.values.reset(trace.sources);
  if (
    !solver.solve(
      {
        constraints,
        inputs: [],
        pathCondition: trace.pathCondition,
        decisionCount: trace.pathCondition.length,
        bias: 'nearest',
      },
      8,
    )
  )
    return run;
  const passed = runner.run({ ...draft, values: new Map([...draft.values, ...solver.values.values()]) });
  for (const source of passed.trace.sources) if (source.register?.role === 'data') source.fixed = ones(source.width);
  return passed;
}

/** Where the top bits of a pointer are looked at and dropped, they must be those of an address in user space. */
function untagged(runner: Runner, run: Run): Run {
  const isTagged = ({ source, width }: TracedTerm): boolean =>
    source!.register?.size === 64 &&
    width < 64 &&
    source!.fixed < 1n << 32n &&
    source!.traced >> USER_ADDRESS_BITS !== 0n;
  const pointers = [...run.addressing.bases]
    .filter(isTagged)
    .map(({ source }) => [source!.name, source!.traced % (1n << USER_ADDRESS_BITS)] as const);
  return pointers.length > 0 ? runner.run({ ...run.draft, values: new Map([...run.draft.values, ...pointers]) }) : run;
}

/** Runs the draft, then tamer ones while there is no answer to compare. */
export function drawRun(runner: Runner, draft: Draft): Run {
  let run = untagged(runner, aligned(runner, vouched(runner, runner.run(draft))));
  if (run.trace.status === 'limit' && !draft.filling.isSmall)
    run = runner.run({ ...draft, filling: { ...draft.filling, isSmall: true } });
  if (
    run.trace.isUnpredictable &&
    draft.filling.predicates !== 'full' &&
    run.trace.sources.some(({ taint }) => taint === Taint.predicate)
  )
    run = aligned(runner, runner.run({ ...draft, filling: { ...draft.filling, predicates: 'full' } }));
  return run;
}

/** Tries streaming mode for an opcode that traps, and longer vectors for one that is UNDEFINED at the shortest. */
export function firstRun(runner: Runner, opcode: number, like?: Draft): Run {
  const { lengths } = runner.options;
  const filling = like?.filling ?? draftOf(opcode).filling;
  const inBestMode = (vl: number): Run => {
    const run = drawRun(runner, { ...draftOf(opcode, vl, like?.svcr), filling });
    if (run.trace.status !== 'trap' || like?.svcr) return run;
    const streaming = drawRun(runner, { ...run.draft, svcr: STREAMING_WITH_ZA });
    return streaming.trace.status === 'trap' ? run : streaming;
  };
  const first = inBestMode(lengths[0]!);
  if (first.trace.status !== 'undefined' || !first.trace.usesVectorLength) return first;
  for (const vl of lengths.slice(1).filter((length) => length <= Math.max(LONG_ENOUGH, lengths[1]!))) {
    const longer = inBestMode(vl);
    if (longer.trace.status !== 'undefined') return longer;
  }
  return first;
}

/** Each length is half as likely as the one before, and so gets the same share of the time. */
export function drawLength(random: Random, lengths: readonly number[], isStreaming: boolean): number {
  // Work on ZA grows with the square of the length.
  return lengths[Math.min(Math.clz32(random.word()) >> Number(isStreaming), lengths.length - 1)]!;
}

/** Values that raise no flag in most instructions: small integers, 2.0 in any floating-point format, and zero. */
const QUIET_VALUES: readonly ((input: TracedTerm, random: Random) => bigint)[] = [
  (_, random) => BigInt(1 + random.below(3)),
  ({ width }) => twoTo(Math.max(0, width - 2)),
  () => 0n,
];

/** The run with operands under which no lane raises a sticky flag, so that one lane can be made to do so alone. */
export function quietened(runner: Runner, run: Run, memo: { style: number }): Run {
  if (run.trace.raised === 0 || ![...run.sites.values()].some(({ length }) => length > 1)) return run;
  const { values } = runner.solver;
  const lanes = run
    .withGroups()
    .trace.operands.filter((input) => !run.addressing.inputs.has(input))
    .sort((a, b) => a.width - b.width);
  for (; memo.style < QUIET_VALUES.length; memo.style++) {
    values.reset(run.trace.sources);
    for (const input of lanes) values.set(input, QUIET_VALUES[memo.style]!(input, runner.random));
    const quiet = runner.run({ ...run.draft, values: new Map([...run.draft.values, ...values.values()]) });
    if (quiet.trace.raised === 0 && quiet.trace.isComparable) return quiet;
  }
  return run;
}

/** A case with no goal, which leaves as much to chance as it can. Undefined if no opcode could be found for it. */
export function randomRecipe(runner: Runner, wantsReserved: boolean): Recipe | undefined {
  const { encoding, options, random } = runner;
  let run: Run | undefined;
  for (let attempt = 0; attempt < (wantsReserved ? 4 : 12); attempt++) {
    const opcode = randomOpcode(encoding, random);
    const next = opcode === undefined ? undefined : firstRun(runner, opcode, run?.draft);
    if (!next || next.trace.status === 'refused') continue;
    run = next;
    if (wantsReserved === (run.trace.status === 'undefined') || run.trace.status === 'limit') break;
  }
  return run && looseRecipe(runner, run, options.lengths);
}

/** Addresses depend on the vector length and the predicates, so a case that uses memory has those drawn here. */
export function looseRecipe(runner: Runner, first: Run, lengths: readonly number[]): Recipe {
  const { solver, random } = runner;
  const { draft, trace } = first;
  let run = first;
  if (trace.accesses.length > 0 && trace.usesVectorLength) {
    const vl = drawLength(
      random,
      lengths.filter((length) => length >= draft.vl),
      draft.svcr !== 0,
    );
    const filling: Filling = {
      ...draft.filling,
      predicates: random.pick(['random', 'random', 'random', 'full', 'counted']),
    };
    run = drawRun(runner, { ...draft, vl, filling, values: new Map() });
  }
  const { values } = solver;
  values.reset(run.trace.sources);
  values.lock([...run.opcode.inputs.values()]);
  if (!run.draft.filling.isSmall) run.addressing.tame(solver, random);
  // Taming may have undone an alignment.
  if (values.brokenDecision(run.trace.pathCondition, run.trace.pathCondition.length)) values.undo(0);
  run.addressing.place(solver, random);
  if (run.trace.accesses.length === 0) run.withGroups();
  return recipeOf(runner.encoding, run, values, true);
}
