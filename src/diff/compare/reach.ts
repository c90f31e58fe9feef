// Which statements the compared cases reached, in parts that jobs and shards can pool without the specification.

import { type Location, locate, type Span } from '../../../grammar/index.js';
import { type Block, type ExprOf, survey } from '../../check/index.js';
import { coverageKey } from '../../goals/index.js';
import type { Spec } from '../../link/index.js';
import { blocksOf } from '../../provenance/index.js';
import { digestOf } from '../../runtime/index.js';
import type { Encoding } from '../../spec/index.js';

export interface Gap {
  readonly what: string;
  readonly location: Location;
}

export interface Coverage {
  readonly statements: number;
  readonly statementsReached: number;
  /** The outermost statements never reached, and the branches never taken. */
  readonly gaps: readonly Gap[];
}

/** Statements and branches go by short keys. A gap stands until some part has reached its key. */
export interface CoveragePart {
  readonly statements: string[];
  readonly reached: string[];
  readonly gaps: [key: string, gap: Gap][];
}

/** The conditional expressions among a statement's own parts. */
function conditionalsIn(part: unknown, found: ExprOf<'conditional'>[] = []): ExprOf<'conditional'>[] {
  if (typeof part !== 'object' || part === null) return found;
  if ((part as { kind?: string }).kind === 'conditional') found.push(part as ExprOf<'conditional'>);
  for (const [key, child] of Object.entries(part)) {
    if (['value', 'left', 'right', 'operand', 'base', 'call', 'args', 'members'].includes(key) || Array.isArray(part))
      conditionalsIn(child, found);
  }
  return found;
}

/** Makes the parts of one process, each of which holds only what the earlier ones did not. */
export class CoverageSurveyor {
  private readonly states = new Map<string, 'unreached' | 'gap' | 'reached'>();
  /** Blocks in which nothing is left to reach. */
  private readonly finished = new WeakSet<Block>();

  /** Over the encoding's own blocks and the functions that it entered, but for the machine's boundary. */
  partFor(spec: Spec, encoding: Encoding, reached: ReadonlySet<string>): CoveragePart {
    const part: CoveragePart = { statements: [], reached: [], gaps: [] };

    /** Says whether it has been reached, by this encoding or an earlier one. */
    const note = (span: Span, branch: string, gap: [what: string, span: Span] | undefined): boolean => {
      const longKey = coverageKey(span, branch);
      // Without its folder, which differs from machine to machine.
      const key = digestOf(longKey.replace(/^.*[\\/]/, ''));
      const old = this.states.get(key);
      const state = old === 'reached' || reached.has(longKey) ? 'reached' : gap ? 'gap' : (old ?? 'unreached');
      if (old === undefined && branch === '') part.statements.push(key);
      if (state !== old && state === 'reached') part.reached.push(key);
      if (state !== old && state === 'gap') part.gaps.push([key, { what: gap![0], location: locate(gap![1]) }]);
      this.states.set(key, state);
      return state === 'reached';
    };

    const visit = (block: Block, isInsideGap: boolean): boolean => {
      if (this.finished.has(block)) return true;
      const outcomes: boolean[] = [];
      let isQuiet = isInsideGap;
      for (const statement of block) {
        const { span } = statement;
        const isReached = note(span, '', isQuiet ? undefined : ['never reached', span]);
        isQuiet = !isReached;
        outcomes.push(isReached, ...blocksOf(statement).map((inner) => visit(inner, !isReached)));
        if (!isReached) continue;
        if (statement.kind === 'if' && statement.otherwise.length === 0)
          outcomes.push(note(span, `if${statement.branches.length}`, ['never false', span]));
        for (const fork of conditionalsIn(statement)) {
          const arms = [...fork.branches.map(({ body }) => body), fork.otherwise];
          outcomes.push(
            ...arms.map((arm, index) => note(fork.span, `conditional${index}`, ['never chosen', arm.span])),
          );
        }
      }
      if (outcomes.every(Boolean)) this.finished.add(block);
      return this.finished.has(block);
    };

    const { pageDecode, operation, procedure } = spec.program(encoding);
    for (const block of [pageDecode, operation]) visit(block, false);
    for (const routine of survey(procedure).routines) {
      const { statements } = routine.body;
      const wasEntered = statements[0] !== undefined && reached.has(coverageKey(statements[0].span));
      if (wasEntered && spec.library.unitOf(routine).role !== 'boundary') visit(statements, false);
    }
    return part;
  }
}

function byPlace({ location: a, what }: Gap, { location: b, what: other }: Gap): number {
  const order = (x: string, y: string): number => Number(x > y) - Number(x < y);
  return order(a.file, b.file) || a.line - b.line || a.column - b.column || order(what, other);
}

/** The order in which parts are added makes no difference. */
export class CoveragePool {
  private readonly statements = new Set<string>();
  private readonly reached = new Set<string>();
  private readonly gaps = new Map<string, Gap>();

  add({ statements, reached, gaps }: CoveragePart): void {
    for (const key of statements) this.statements.add(key);
    for (const [key, gap] of gaps) if (!this.reached.has(key)) this.gaps.set(key, gap);
    for (const key of reached) {
      this.reached.add(key);
      this.gaps.delete(key);
    }
  }

  asPart(): CoveragePart {
    const gaps = [...this.gaps].sort(([, a], [, b]) => byPlace(a, b));
    return { statements: [...this.statements].sort(), reached: [...this.reached].sort(), gaps };
  }
}

export function coverageOf({ statements, reached, gaps }: CoveragePart): Coverage {
  const isReached = new Set(reached);
  return {
    statements: statements.length,
    statementsReached: statements.filter((key) => isReached.has(key)).length,
    gaps: gaps.map(([, gap]) => gap),
  };
}
