import {
  AslError,
  type Declaration,
  type Outline,
  type OutlineEntry,
  outlineSources,
  type Source,
  type Span,
} from '../../grammar/index.js';
import type { Failure } from './tree.js';

/**
 * `boundary`: the bundled registers, memory, feature tests and exceptions. `library`: the rest of the bundled ASL.
 * `shared`: Arm's shared pseudocode, which gives way wherever it needs what the model lacks. `user`: any other file.
 */
export type Role = 'boundary' | 'library' | 'shared' | 'user';

/** A stretch of declarations, parsed when one of its names is first looked up. */
export class Entry {
  private result: readonly Declaration[] | Failure | undefined;

  constructor(
    readonly unit: Unit,
    readonly names: readonly string[],
    readonly span: Span,
  ) {}

  get parsed(): readonly Declaration[] | Failure {
    try {
      this.result ??= this.unit.outline.parse(this.span);
    } catch (error) {
      if (!(error instanceof AslError)) throw error;
      this.result = { diagnostic: error.diagnostic, span: undefined, missing: this.names[0] };
    }
    return this.result;
  }
}

/** The declarations of one file. */
export class Unit {
  readonly outline: Outline;
  readonly role: Role;
  private readonly made = new Map<OutlineEntry, Entry>();

  /** With `prefersOwn`, the file's code sees its own declarations before those of any other file. With `isPrivate`, no other file sees them. */
  constructor(
    readonly file: string,
    content: readonly Source[] | Outline,
    roleOf: (declares: (name: string) => boolean) => Role,
    readonly prefersOwn = false,
    readonly isPrivate = false,
  ) {
    this.outline = 'declaring' in content ? content : outlineSources(content);
    this.role = roleOf((name) => this.outline.declaring(name).length > 0);
  }

  entryOf(found: OutlineEntry): Entry {
    if (!this.made.has(found)) this.made.set(found, new Entry(this, found.names, found.span));
    return this.made.get(found)!;
  }

  /** All of them, which for a cached library means unpacking it whole. */
  get entries(): Entry[] {
    return this.outline.all().map((found) => this.entryOf(found));
  }
}

export function isBundled({ role }: Unit): boolean {
  return role === 'library' || role === 'boundary';
}
