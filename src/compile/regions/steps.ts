import type { Encoding } from '../../spec/index.js';
import type { Word } from '../graph/index.js';
import type { Span } from './accesses.js';
import type { Block } from './plan.js';

// A block as a list of steps that must happen in order. The words that they use are computed where they are needed.

/** A place where compiled code gives up. The state is as it was at `pc`, and `count` instructions are to be stepped. */
export interface Site {
  readonly pc: number;
  readonly count: number;
}

/** The flags are what this opcode leaves, when these words of the state hold the saved operands. */
export interface FlagRecipe {
  readonly opcode: number;
  readonly offsets: readonly number[];
}

/** Numbers what compiled code refers to, for the engine to look up. */
export interface Registry {
  site(site: Site): number;
  recipe(recipe: FlagRecipe): number;
  /** Set where instructions are counted. It gives the slot that counts the runs of these. */
  readonly counter: ((encodings: readonly Encoding[]) => number) | undefined;
}

/** Later accesses of its block may widen it. */
export interface Check extends Span {
  readonly kind: 'check';
  readonly site: number;
}

export type Step =
  | Check
  | { readonly kind: 'guard'; readonly fails: Word; readonly site: number }
  /** Gives up unless the target is among the landings of this type of branch. */
  | { readonly kind: 'landing'; readonly target: Word; readonly type: number; readonly site: number }
  /** Gives `word` the value that a slot has. */
  | { readonly kind: 'load'; readonly word: Word; readonly slot: number }
  | { readonly kind: 'save'; readonly value: Word; readonly slot: number }
  /** `offset` is from the base of the check. */
  | {
      readonly kind: 'fetch';
      readonly word: Word;
      readonly check: Check;
      readonly offset: number;
      readonly width: number;
      readonly isSigned: boolean;
    }
  | {
      readonly kind: 'store';
      readonly value: Word;
      readonly check: Check;
      readonly offset: number;
      readonly width: number;
      readonly condition: Word;
    };

export interface Body {
  readonly steps: readonly Step[];
  /** The next pc, for a block that ends in an instruction that can branch. */
  readonly target: Word | undefined;
  /** The site at which a block ends whose last instruction is foreign. */
  readonly exit: number | undefined;
  /** What is known of the slots at its end. */
  readonly known: ReadonlyMap<number, Word>;
  /** The block whose words it goes on using, if that is the only way to it. */
  readonly parent: Block | undefined;
  /** The first of its line of parents, or itself. */
  readonly root: Block;
}
