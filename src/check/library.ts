import type * as ast from '../../grammar/index.js';
import { type DiagnosticKind, diagnosticAt, isAsl1, type Span } from '../../grammar/index.js';
import { checkGlobal, checkRoutine, checkTypeDeclaration } from './declarations.js';
import { survey } from './survey.js';
import type { EnumerationType, Failure, Global, Routine, Type } from './tree.js';
import { describeType, errorType, sameKind } from './types.js';
import type { Entry, Unit } from './unit.js';

/** The library lists under this enumeration the names of Arm's that it knows of and does not model. */
const OUTSIDE_MODEL = '_OutsideModel';
/** The library's constant `_MustCall_F` names a function that Arm's F must call, to be recent enough to run. */
const MUST_CALL = '_MustCall_';

/** A definition of Arm's that was passed over for the bundled one, and why. */
export interface Fallback {
  readonly file: string;
  readonly cause: Failure;
}

/** A declaration, or the syntax error in text that seems to be one. */
interface Found<Node extends ast.Declaration = ast.Declaration> {
  readonly unit: Unit;
  readonly node: Node | Failure;
}

type Forms = ast.RoutineForm | readonly ast.RoutineForm[];

function failure(kind: DiagnosticKind, message: string, span: Span, missing?: string): Failure {
  return { diagnostic: diagnosticAt(kind, message, span), span, missing };
}

/** ASL0 does not see ASL1's standard library, where some of its own names have other meanings. */
function isAsl1Library({ unit, span }: Entry): boolean {
  return unit.role === 'library' && isAsl1(span);
}

function declares(node: ast.Declaration, name: string): boolean {
  return node.name.text === name || (node.kind === 'enumeration' && node.members.some(({ text }) => text === name));
}

/** The global names of all loaded files, and which definition of each is in force. Everything is checked on demand. */
export class Library {
  /** By the bundled routine that runs instead. */
  readonly fallbacks = new Map<Routine, Fallback>();
  private readonly entriesByName = new Map<string, Entry[]>();
  private readonly checked = new Map<ast.Declaration, unknown>();
  private readonly unitsOfRoutines = new Map<Routine, Unit>();
  private readonly prototypes = new Set<Routine>();
  private readonly blockers = new Map<Routine, Failure | undefined>();

  /** Later units win. */
  constructor(readonly units: readonly Unit[]) {}

  /** In the order of the units. */
  private declarersOf(name: string): readonly Entry[] {
    let entries = this.entriesByName.get(name);
    if (!entries) {
      entries = [];
      for (const unit of this.units)
        for (const found of unit.outline.declaring(name)) entries.push(unit.entryOf(found));
      this.entriesByName.set(name, entries);
    }
    return entries;
  }

  /** Those worth suggesting. */
  names(): string[] {
    const all = new Set(this.units.flatMap(({ outline }) => outline.all()).flatMap(({ names }) => names));
    const outside = new Set(this.declarersOf(OUTSIDE_MODEL).flatMap(({ names }) => names));
    return [...all].filter((name) => !name.startsWith('_') && !outside.has(name));
  }

  isOutsideModel(name: string): boolean {
    return this.declarersOf(name).some(({ names }) => names[0] === OUTSIDE_MODEL);
  }

  /** Where `name` is declared, the strongest first. Of Arm's declarations, only routines outrank the bundled ones. */
  entriesOf(name: string, from?: Unit, sharedWins = false): Entry[] {
    const rank = (entry: Entry): number => {
      const { unit } = entry;
      if (unit === from && unit.prefersOwn) return 0;
      if (isAsl1Library(entry)) return 2;
      return { user: 1, boundary: 2, shared: sharedWins ? 3 : 5, library: 4 }[unit.role];
    };
    const entries = this.declarersOf(name).filter(
      ({ names, unit }) => names[0] !== OUTSIDE_MODEL && (!unit.isPrivate || unit === from),
    );
    return entries.reverse().sort((a, b) => rank(a) - rank(b));
  }

  private find(name: string, from: Unit | undefined, sharedWins: boolean, inAsl1 = false): Found[] {
    const entries = this.entriesOf(name, from, sharedWins).filter((entry) => inAsl1 || !isAsl1Library(entry));
    return entries.flatMap(({ unit, parsed }): Found[] =>
      'diagnostic' in parsed
        ? [{ unit, node: parsed }]
        : parsed.filter((node) => declares(node, name)).map((node) => ({ unit, node })),
    );
  }

  /** Checks a declaration once. `onCycle` stands in while it is being checked. */
  private once<Result>(node: ast.Declaration, check: () => Result, onCycle: (cycle: Failure) => Result): Result {
    if (!this.checked.has(node)) {
      this.checked.set(node, undefined);
      this.checked.set(node, check());
    }
    const { text, span } = node.name;
    return (
      (this.checked.get(node) as Result) ?? onCycle(failure('type', `'${text}' is defined in terms of itself`, span))
    );
  }

  checkedType(unit: Unit, node: ast.TypeDeclaration): Type {
    return this.once(node, () => checkTypeDeclaration(this, unit, node), errorType);
  }

  checkedGlobal(unit: Unit, node: ast.GlobalDeclaration): Global | Failure {
    return this.once<Global | Failure>(
      node,
      () => checkGlobal(this, unit, node),
      (cycle) => cycle,
    );
  }

  checkedRoutine(unit: Unit, node: ast.RoutineDeclaration): Routine | Failure {
    const check = (): Routine | Failure => {
      const routine = checkRoutine(this, unit, node);
      if ('diagnostic' in routine) return routine;
      this.unitsOfRoutines.set(routine, unit);
      if (!node.body && !node.primitive) this.prototypes.add(routine);
      return routine;
    };
    return this.once(node, check, (cycle) => cycle);
  }

  /** Equal for two declarations that no use could tell apart. */
  signatureOf(unit: Unit, node: ast.Declaration): string {
    if (node.kind !== 'routine') return `${node.kind === 'global' ? 'global' : 'type'} ${node.name.text}`;
    const routine = this.checkedRoutine(unit, node);
    if ('diagnostic' in routine || !node.body) return `at ${node.span.source.firstLine} ${node.span.start}`;
    const kinds = routine.parameters.map(({ variable }) => describeType(variable.type).replace(/\(\d+\)/g, ''));
    return `${node.override ?? ''} ${node.form} ${routine.name} ${kinds}`;
  }

  type(name: string, from: Unit | undefined): Type | undefined {
    for (const { unit, node } of this.find(name, from, false)) {
      if ('diagnostic' in node) return errorType(node);
      if (node.kind !== 'routine' && node.kind !== 'global' && node.name.text === name)
        return this.checkedType(unit, node);
    }
    return undefined;
  }

  /** The global called `name`, or the enumeration that it is a member of. */
  value(name: string, from: Unit | undefined): Global | EnumerationType | Failure | undefined {
    let isBundledAccessor = false;
    for (const { unit, node } of this.find(name, from, false)) {
      if (unit.role === 'shared' && isBundledAccessor) break;
      if ('diagnostic' in node) return node;
      if (node.kind === 'routine') {
        isBundledAccessor ||= node.form !== 'function' && unit.role !== 'shared';
      } else if (node.kind === 'enumeration' && node.name.text !== name) {
        return this.checkedType(unit, node) as EnumerationType;
      } else if (node.kind === 'global') {
        if (node.constant || node.immutable || unit.role !== 'shared') return this.checkedGlobal(unit, node);
        return failure('unsupported', `'${name}' is state that the model does not have`, node.name.span, name);
      }
    }
    return undefined;
  }

  hasPlainGetter(name: string, from: Unit | undefined): boolean {
    return this.find(name, from, true).some(
      ({ node }) => 'form' in node && node.form === 'getter' && node.parameters.length === 0,
    );
  }

  private candidates(name: string, form: Forms, from: Unit | undefined, inAsl1: boolean): [Unit, Routine | Failure][] {
    const overrides = ({ unit, node }: Found): number =>
      Number(unit.role !== 'shared' && 'override' in node && node.override === 'implementation');
    const found = this.find(name, from, true, inAsl1).sort((a, b) => overrides(b) - overrides(a));
    return found.flatMap(({ unit, node }): [Unit, Routine | Failure][] => {
      if ('diagnostic' in node) return [[unit, node]];
      return node.kind === 'routine' && [form].flat().includes(node.form)
        ? [[unit, this.checkedRoutine(unit, node)]]
        : [];
    });
  }

  /** Every sound overload, whether in force or not. */
  routines(name: string, form: Forms, from: Unit | undefined, inAsl1 = false): Routine[] {
    return this.candidates(name, form, from, inAsl1).flatMap(([, routine]) =>
      'diagnostic' in routine ? [] : [routine],
    );
  }

  unitOf(routine: Routine): Unit {
    return this.unitsOfRoutines.get(routine)!;
  }

  /** The first thing that a routine of Arm's reaches and the model lacks. Bundled routines are taken on trust. */
  private blockerOf(routine: Routine): Failure | undefined {
    if (!this.blockers.has(routine)) {
      this.blockers.set(routine, undefined);
      const { failures } = survey(routine.body, (callee) => this.unitOf(callee).role === 'shared');
      this.blockers.set(routine, failures[0]);
    }
    return this.blockers.get(routine);
  }

  /**
   * The definition in force among those that `accepts` the call. A faulty one of the user's is never passed over.
   * `widthFault` says why the call's widths cannot suit a routine, which happens where Arm's is of another release.
   */
  choose(
    name: ast.Name,
    form: Forms,
    from: Unit | undefined,
    accepts: (routine: Routine) => boolean,
    widthFault: (routine: Routine) => string | undefined = () => undefined,
  ): Routine | Failure | undefined {
    const sibling = from?.role === 'shared' && this.soundSibling(name.text, form, from, accepts);
    if (sibling) return sibling;
    const fitting = this.candidates(name.text, form, from, isAsl1(name.span)).filter(
      ([, found]) => 'diagnostic' in found || accepts(found),
    );
    const defined = fitting.filter(([, found]) => 'diagnostic' in found || !this.prototypes.has(found));
    const [best] = defined;
    if (!best) {
      const message = `'${name.text}' is declared with no body, so it is not modelled`;
      return fitting[0] && failure('unsupported', message, name.span, name.text);
    }
    const ours = defined.find(([unit]) => unit.role !== 'shared')?.[1];
    if (best[0].role !== 'shared' || !ours || 'diagnostic' in ours) return best[1];

    const [unit, arms] = defined.find(([, found]) => found !== ours && !('diagnostic' in found)) ?? best;
    const misfit = (routine: Routine): Failure | undefined => {
      const message = widthFault(routine);
      return message && !widthFault(ours) ? failure('type', message, routine.span) : undefined;
    };
    const cause =
      'diagnostic' in arms
        ? arms
        : (this.resultMismatch(arms, ours) ?? misfit(arms) ?? this.blockerOf(arms) ?? this.missingCall(arms));
    if (!cause) return arms;
    this.fallbacks.set(ours, { file: unit.file, cause });
    return ours;
  }

  /**
   * What one of Arm's functions means by a name that its own file defines, if that is sound. The two are of one release,
   * so the bundled namesake that it displaces need not even be parsed.
   */
  private soundSibling(
    name: string,
    form: Forms,
    from: Unit,
    accepts: (routine: Routine) => boolean,
  ): Routine | undefined {
    const entries = this.entriesOf(name, from, true);
    if (entries[0]?.unit !== from || entries.every(({ unit }) => unit.role === 'shared')) return undefined;
    const routine = entries
      .flatMap(({ unit, parsed }) => (unit !== from || 'diagnostic' in parsed ? [] : parsed))
      .filter(
        (node) => node.kind === 'routine' && node.name.text === name && node.body && [form].flat().includes(node.form),
      )
      .map((node) => this.checkedRoutine(from, node as ast.RoutineDeclaration))
      .find((found): found is Routine => !('diagnostic' in found) && accepts(found));
    return routine && !this.blockerOf(routine) && !this.missingCall(routine) ? routine : undefined;
  }

  private missingCall({ name, body, span }: Routine): Failure | undefined {
    const rule = this.value(MUST_CALL + name, undefined);
    const callee = rule && 'initial' in rule && rule.initial?.kind === 'literal' ? rule.initial.value : undefined;
    if (callee === undefined || [...body.callees].some((routine) => routine.name === callee)) return undefined;
    return failure('unsupported', `it is too old to call ${callee}`, span);
  }

  private resultMismatch(arms: Routine, ours: Routine): Failure | undefined {
    const agree = arms.result && ours.result ? sameKind(arms.result, ours.result) : arms.result === ours.result;
    return agree
      ? undefined
      : failure('type', "its result is not of the type that other releases' pages expect", arms.span);
  }
}
