import type { Span } from '../../../grammar/index.js';
import type { ExprOf, Statement, StatementOf } from '../../check/index.js';
import type { Observer } from '../../interp/index.js';

/** By place in the text, so that encodings that share a block, and separate processes, can pool what they reached. */
export function coverageKey({ source, start }: Span, branch = ''): string {
  return `${source.file}:${source.firstLine ?? 1}:${start}${branch}`;
}

export type Fork = StatementOf<'if' | 'case'> | ExprOf<'conditional'>;

/** Notes the statements and branches that run. */
export class CoverageRecorder implements Observer {
  private readonly statements = new Set<Statement>();
  /** A bit for each way taken. Only a `case` has more than 32, and its alternatives show as statements. */
  private readonly forks = new Map<Fork, number>();

  statement(statement: Statement): void {
    this.statements.add(statement);
  }

  branched(fork: Fork, index: number): void {
    this.forks.set(fork, (this.forks.get(fork) ?? 0) | (1 << index));
  }

  /** Takes in what the other has seen, and gives the keys of what was new. */
  absorb(other: CoverageRecorder): string[] {
    const keys: string[] = [];
    for (const statement of other.statements) {
      if (this.statements.has(statement)) continue;
      this.statements.add(statement);
      keys.push(coverageKey(statement.span));
    }
    for (const [fork, taken] of other.forks) {
      const known = this.forks.get(fork) ?? 0;
      for (let fresh = taken & ~known; fresh !== 0; fresh &= fresh - 1)
        keys.push(coverageKey(fork.span, `${fork.kind}${31 - Math.clz32(fresh & -fresh)}`));
      this.forks.set(fork, known | taken);
    }
    return keys;
  }

  keys(): string[] {
    return new CoverageRecorder().absorb(this);
  }
}
