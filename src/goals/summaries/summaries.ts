import { type Routine, survey } from '../../check/index.js';
import type { Frame } from '../../interp/index.js';
import { Bits, bitLength, Random, type Value } from '../../runtime/index.js';
import { countBits } from '../../spec/index.js';
import { counterpartOf, type Pair, SHIFTS, shiftStandsIn } from '../../stand-ins/index.js';
import { greatest, rangeOf } from '../../symbolic/index.js';
import type { SearchContext, SearchOptions } from '../context.js';
import type { Goal } from '../edges/index.js';
import {
  constant,
  constraint,
  InputSource,
  looseInput,
  opaque,
  operation,
  Taint,
  type TracedTerm,
} from '../terms/index.js';
import {
  hashOf,
  type Interceptor,
  isTraced,
  isTracedScalar,
  piecesOf,
  plainValue,
  type Tracer,
  termOf,
  tracedBits,
} from '../trace/index.js';
import { Caller, type Parameter } from './caller.js';
import { Counterparts, counterpartParameters } from './counterpart.js';
import { batchOf, type SummaryFindings, SummarySearch } from './search.js';

const WIDEST_ARGUMENT = 64;
/** A function that calls fewer others than this is traced with its caller. */
const FEWEST_CALLEES = 4;
/** A survey traces three calls, each at three times the cost of running it. */
const SURVEY_PER_CALL = 9;
const KEPT_SUMMARIES = 96;

interface Summary {
  readonly key: string;
  /** What a call costs, in traced statements. */
  readonly steps: number;
  /** Undefined for a function that is only run. */
  readonly search: ((seed: number) => SummaryFindings) | undefined;
}

interface Searched {
  readonly seed: number;
  readonly findings: SummaryFindings;
  readonly goals: readonly Goal[];
}

/** An event's terms are the operands, then the control registers. */
function goalsFrom({ entries, places, controlMasks }: SummaryFindings): Goal[] {
  const masks = controlMasks.map(BigInt);
  return entries.map((entry): Goal => {
    const { what, place, operands, controls, raised, reached, isSolved, isCore } = entry;
    const values = [...operands, ...controls].map(BigInt);
    return {
      what,
      tier: 'values',
      isCore,
      found: {
        location: places[place]!,
        raised,
        isSolved,
        isPlain: controls.every((bits) => bits === '0'),
        batch: batchOf(entry),
        reached,
      },
      constraints: ({ terms }) =>
        terms.map((term, index) => {
          const mask = masks[index - operands.length];
          if (mask === undefined) return constraint(term, values[index]!);
          // A control that is set already may be what chose this summary, as a rounding mode does.
          return constraint(
            operation('and', term, constant(mask & ~term.traced), term.width),
            values[index]! & ~term.traced,
          );
        }),
    };
  });
}

function mayBeSummarised(routine: Routine): boolean {
  const { primitive, result, parameters, body } = routine;
  if (primitive || !result || parameters.some(({ byReference }) => byReference)) return false;
  const { routines } = survey(body);
  return (
    routines.size >= FEWEST_CALLEES &&
    ![...routines].some(({ primitive, name }) => primitive && /Memory|Tag/.test(name))
  );
}

/** What the caller gives for one parameter. Undefined if a summary cannot take it. */
function parameterOf(value: Value | undefined, isBoolean: boolean): Parameter | undefined {
  if (isTracedScalar(value) && value().taint & Taint.data && !isBoolean) {
    const { min, max } = rangeOf(value());
    const width = bitLength(greatest(max, -min - 1n)) + 1;
    return width <= WIDEST_ARGUMENT ? { kind: 'integer', width } : undefined;
  }
  if (!(value instanceof Bits)) {
    return typeof value === 'object' || value === undefined
      ? undefined
      : { kind: 'constant', value: plainValue(value, isBoolean) };
  }
  const pieces = piecesOf(value);
  if (value.width > WIDEST_ARGUMENT || value.gaps) return undefined;
  if (pieces.some(({ origin }) => origin.taint & Taint.data)) return { kind: 'bits', width: value.width };
  const controls = pieces.flatMap(({ origin, ...piece }) =>
    origin instanceof InputSource && origin.taint === Taint.control ? { ...piece, name: origin.name } : [],
  );
  const rest = controls.reduce(
    (bits, { at, width }) => bits.replace(at, Bits.of(width, 0)),
    plainValue(value, false) as Bits,
  );
  return { kind: 'constant', value: rest, controls };
}

function describe(parameter: Parameter): string {
  if (parameter.kind !== 'constant') return `${parameter.kind}${parameter.width}`;
  return `${parameter.value}${parameter.controls?.map(({ name, from, width, at }) => `${name}:${from}:${width}:${at}`) ?? ''}`;
}

const signatureOf = (parameters: readonly Parameter[]): string => parameters.map(describe).join(' ');

/** The bit vectors of a summarised function's result are marked, so that nothing is aimed at what is computed from them. */
function hidden(value: Value): Value {
  if (value instanceof Bits) return tracedBits(value, opaque(value.value, value.width));
  return Array.isArray(value) ? value.map(hidden) : value;
}

/** Decides which calls have summaries, and keeps what has been found for each. */
export class Summaries {
  /** By the sites of their events. */
  private readonly bySite = new Map<number, Summary>();
  private readonly byKey = new Map<string, Summary | undefined>();
  /** The one used longest ago comes first. */
  private readonly searched = new Map<number, Searched>();
  private readonly counterparts: Counterparts;

  constructor(
    private readonly context: SearchContext,
    private readonly tracer: Tracer,
  ) {
    this.counterparts = new Counterparts(context);
  }

  /** What the search of the summary with an event at this site finds. */
  at(site: number, options: SearchOptions): Searched {
    const { searched } = this;
    const { key, search } = this.bySite.get(site)!;
    const { seed } = options;
    let known = searched.get(site);
    if (known?.seed !== seed) {
      const findings = this.context.cached(options, key, () => search!(seed));
      known = { seed, findings, goals: goalsFrom(findings) };
    }
    searched.delete(site);
    searched.set(site, known);
    if (searched.size > KEPT_SUMMARIES) searched.delete(searched.keys().next().value!);
    return known;
  }

  /** Arm's shifts make a vector whose width depends on the count, which would make each count a size of its own. */
  private tracingStandIn(pair: Pair): Interceptor {
    const { spec, configuration } = this.context;
    return (tracer, frame) => {
      const values = frame.slice(0, pair.theirs.parameters.length + pair.theirs.inferred.length);
      if (
        !shiftStandsIn(
          spec,
          pair,
          values.map((value) => plainValue(value!, false)),
          configuration,
        )
      )
        return undefined;
      const { enter, run } = tracer.invoker(pair.ours);
      const own = values.slice(0, pair.ours.parameters.length);
      enter?.(own);
      return run(own);
    };
  }

  interceptorOf(routine: Routine): Interceptor | undefined {
    const shift = SHIFTS.includes(routine.name) && counterpartOf(this.context.spec, routine);
    if (shift && shift.ours.inferred.length === 0) return this.tracingStandIn(shift);
    if (!mayBeSummarised(routine)) return undefined;
    const count = routine.parameters.length + routine.inferred.length;
    const isBoolean = Array.from(
      { length: count },
      (_, index) => routine.parameters[index]?.variable.type.kind === 'boolean',
    );
    const name = `${routine.name} ${routine.span.source.file}:${routine.span.source.firstLine}:${routine.span.start}`;
    return (tracer, frame) => {
      if (!frame.some(isTraced)) return undefined;
      const parameters = isBoolean.map((each, index) => parameterOf(frame[index], each));
      if (parameters.includes(undefined) || parameters.every((each) => each!.kind === 'constant')) return undefined;
      const summary = this.summaryFor(routine, name, parameters as Parameter[]);
      return summary && this.call(tracer, routine, summary, parameters as Parameter[], frame);
    };
  }

  /** `complete` is given what the search found, and the caller that it used. */
  private summarise(
    key: string,
    routine: Routine,
    parameters: readonly Parameter[],
    complete: (findings: SummaryFindings, caller: Caller, random: Random) => SummaryFindings = (findings) => findings,
  ): Summary | undefined {
    const callerWith = (random: Random): Caller => new Caller(this.context, this.tracer, routine, parameters, random);
    const search = (seed: number): SummaryFindings => {
      const random = new Random(0);
      random.reseed(seed, hashOf(routine.name + signatureOf(parameters)));
      const caller = callerWith(random);
      return complete(new SummarySearch(caller, random).run(), caller, random);
    };
    const surveyor = callerWith(new Random(0));
    const kind = surveyor.survey();
    return kind && { key, steps: surveyor.steps / SURVEY_PER_CALL, search: kind === 'searched' ? search : undefined };
  }

  /** Undefined unless the bundled library has a function like it that is searched by itself. */
  private byCounterpart(key: string, routine: Routine, parameters: readonly Parameter[]): Summary | undefined {
    const { context, counterparts } = this;
    const pair = counterpartOf(context.spec, routine);
    if (!pair || !mayBeSummarised(pair.ours)) return undefined;
    const summary = this.summarise(
      key,
      pair.ours,
      counterpartParameters(context, pair, parameters),
      (found, caller, random) => counterparts.complete(pair, parameters, caller, found, random),
    );
    return summary?.search && summary;
  }

  private summaryFor(routine: Routine, name: string, parameters: readonly Parameter[]): Summary | undefined {
    const key = `${name} ${signatureOf(parameters)}`;
    if (this.byKey.has(key)) return this.byKey.get(key);
    const summary = this.byCounterpart(key, routine, parameters) ?? this.summarise(key, routine, parameters);
    this.byKey.set(key, summary);
    if (summary) this.bySite.set(hashOf(key), summary);
    return summary;
  }

  private call(
    tracer: Tracer,
    routine: Routine,
    summary: Summary,
    parameters: readonly Parameter[],
    frame: Frame,
  ): Value | undefined {
    const { trace, callSpan: span } = tracer;
    const terms: TracedTerm[] = [];
    for (const [index, { kind }] of parameters.entries()) {
      const value = frame[index]!;
      const isBoolean = routine.parameters[index]?.variable.type.kind === 'boolean';
      if (kind !== 'constant') terms.push(termOf(value));
      else if (isBoolean) tracer.decided(value, span);
      else if (isTracedScalar(value))
        tracer.pinned(value, span, countBits(value().opcodeMask) <= 2 ? 'size' : 'position');
      if (kind === 'constant' && isTracedScalar(value)) trace.summaryFields |= value().opcodeMask;
      frame[index] = plainValue(value, isBoolean);
    }
    for (const register of summary.search ? this.context.controls.keys() : []) {
      const [piece] = piecesOf(tracer.storage.readRegister(register) ?? Bits.of(0, 0));
      if (piece?.origin instanceof InputSource) terms.push(looseInput(piece.origin, 0, piece.width));
    }
    trace.events.push({
      kind: summary.search ? 'summary' : 'call',
      site: hashOf(summary.key),
      span,
      terms,
      details: {},
      decisionCount: trace.pathCondition.length,
    });
    trace.steps += summary.steps;
    return hidden(tracer.plain.invoker(routine).run(frame)!);
  }
}
