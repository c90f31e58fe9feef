import type { Register } from '../runtime/index.js';

/**
 * How finely values are followed. By `bits`, a shift or a bitwise operation keeps each bit apart. By `lanes`, only
 * slicing and joining do, so whatever is computed with stays in one piece.
 */
export type Grain = 'bits' | 'lanes';

export type Storage = Register | 'memory';

/** Bits of the state as it was before the run. In memory, `low` is eight times the address. */
export interface SourceBits {
  readonly place: Storage;
  readonly low: bigint;
  readonly width: number;
}

/** Something that bits depend on as a whole: a computation, a statement, or a clamp. */
export interface Dependency {
  readonly inputs?: readonly Piece[];
  readonly step?: number;
  /** Whether this, or anything before it, clamped a value. */
  readonly saturated: boolean;
}

/** One read of a register. An instruction that names a register twice reads it twice. */
export interface RegisterRead {
  readonly register: Register;
  /** Its place among the run's reads. */
  readonly order: number;
}

interface Bounds {
  readonly low: number;
  readonly end: number;
}

/** Bits `low` up to `end` of a value are a copy of bits of the state from `from` on. */
export interface Copy extends Bounds {
  readonly place: Storage;
  readonly from: bigint;
  readonly read?: RegisterRead;
}

export type Piece = Copy | (Bounds & Dependency);

/** What a value depends on. Pieces may overlap, and a constant has none. Tuples, records and arrays have members. */
export interface Shadow {
  readonly pieces: readonly Piece[];
  readonly members?: ReadonlyMap<unknown, Shadow>;
}

export const CONSTANT: Shadow = { pieces: [] };

export function isConstant({ pieces, members }: Shadow): boolean {
  return pieces.length === 0 && (!members || [...members.values()].every(isConstant));
}

export function copyOf(place: Storage, from: bigint, width: number, read?: RegisterRead): Shadow {
  return { pieces: [{ low: 0, end: width, place, from, read }] };
}

export function causedBy(cause: Dependency): Shadow {
  return { pieces: [{ low: 0, end: Infinity, ...cause }] };
}

export function isSaturated(pieces: readonly Piece[]): boolean {
  return pieces.some((piece) => 'saturated' in piece && piece.saturated);
}

function allPieces({ pieces, members }: Shadow): readonly Piece[] {
  return members ? pieces.concat([...members.values()].flatMap(allPieces)) : pieces;
}

/** For a result of which every bit may depend on every bit of the operands. */
export function dependOnAll(...operands: Shadow[]): Shadow {
  const inputs = operands.flatMap(allPieces);
  return inputs.length === 0 ? CONSTANT : causedBy({ inputs, saturated: isSaturated(inputs) });
}

/** Each bit depends on the same bit of both. The members are those of `first`. */
export function overlay(first: Shadow, second: Shadow): Shadow {
  return second.pieces.length === 0 ? first : { pieces: first.pieces.concat(second.pieces), members: first.members };
}

/** Bits `low` up to `end`, moved so that `low` lands on `to`. */
export function move({ pieces }: Shadow, low: number, end: number, to: number): Shadow {
  const moved: Piece[] = [];
  for (const piece of pieces) {
    const [first, last] = [Math.max(piece.low, low), Math.min(piece.end, end)];
    if (first >= last) continue;
    if (to === low && first === piece.low && last === piece.end) {
      moved.push(piece);
      continue;
    }
    const bounds = { low: first - low + to, end: last - low + to };
    moved.push(
      'place' in piece
        ? { ...piece, ...bounds, from: piece.from + BigInt(first - piece.low) }
        : { ...piece, ...bounds },
    );
  }
  return { pieces: moved };
}

export function replace(whole: Shadow, low: number, width: number, part: Shadow): Shadow {
  const end = low + width;
  const parts = [move(whole, 0, low, 0), move(part, 0, width, low), move(whole, end, Infinity, end)];
  return parts.reduce(overlay);
}

/** A member also depends on whatever the whole does. */
export function memberOf({ pieces, members }: Shadow, key: unknown): Shadow {
  return overlay(members?.get(key) ?? CONSTANT, { pieces });
}

export function withMember({ pieces, members }: Shadow, key: unknown, member: Shadow): Shadow {
  return { pieces, members: new Map(members).set(key, member) };
}

export interface Origin {
  /** In order of place and position; ranges that touch are joined. */
  readonly sources: readonly SourceBits[];
  /** Indexes into the trace's steps, ascending. */
  readonly steps: readonly number[];
}

function joined(sources: readonly SourceBits[]): SourceBits[] {
  const rank = ({ place }: SourceBits): number => (place === 'memory' ? Number.MAX_SAFE_INTEGER : place.id);
  const result: SourceBits[] = [];
  for (const next of sources.toSorted((a, b) => rank(a) - rank(b) || Number(a.low - b.low))) {
    const last = result.at(-1);
    if (last?.place !== next.place || next.low > last.low + BigInt(last.width)) result.push(next);
    else result[result.length - 1] = { ...last, width: Math.max(last.width, Number(next.low - last.low) + next.width) };
  }
  return result;
}

/** Follows causes back to the state, and gives the statements on the way in ascending order. */
export function rootsOf(shadow: Shadow): { copies: Copy[]; steps: number[] } {
  const copies: Copy[] = [];
  const steps = new Set<number>();
  // A set is iterated over what is added meanwhile, so this visits each list once and needs no recursion.
  const lists = new Set([shadow.pieces]);
  for (const pieces of lists) {
    for (const piece of pieces) {
      if ('place' in piece) copies.push(piece);
      else if (piece.inputs) lists.add(piece.inputs);
      else if (piece.step !== undefined) steps.add(piece.step);
    }
  }
  return { copies, steps: [...steps].sort((a, b) => a - b) };
}

export function originOf(shadow: Shadow): Origin {
  const { copies, steps } = rootsOf(shadow);
  return {
    sources: joined(copies.map(({ place, from, low, end }) => ({ place, low: from, width: end - low }))),
    steps,
  };
}
