import type { Random, Register } from '../runtime/index.js';
import type { Operand } from './operands.js';

/** The inputs of one call. */
export interface Case {
  readonly codes: readonly bigint[];
  readonly controls: ReadonlyMap<Register, bigint>;
  /** FPSR before the call. */
  readonly flags: bigint;
}

const FEWEST_RANDOM_CASES = 400;
/** A function of one float has few combinations, and gets more random cases instead. */
const RANDOM_CASES_PER_CLASS = 80;
/** Special values are tried in all their combinations where there are no more than this. */
const MOST_COMBINATIONS = 1100;
const STICKY_FLAGS = 0x0800009f;

export function withCode(base: Case, index: number, code: bigint): Case {
  return { ...base, codes: base.codes.with(index, code) };
}

export function combinations<Item>(choices: readonly (readonly Item[])[]): Item[][] {
  return choices.reduce<Item[][]>((all, each) => all.flatMap((start) => each.map((item) => [...start, item])), [[]]);
}

function specialCodes(operands: readonly Operand[], random: Random): bigint[][] {
  const specials = operands.map((operand) => operand.specials);
  if (specials.reduce((count, { length }) => count * length, 1) <= MOST_COMBINATIONS) return combinations(specials);
  const classes = operands.map(({ specials: codes, classCount, classOf }) =>
    Array.from({ length: classCount }, (_, number) => codes.filter((code) => classOf(code) === number)),
  );
  return combinations(classes).map((members) => members.map((codes) => random.pick(codes)));
}

function randomCodes(operands: readonly Operand[], random: Random): bigint[] {
  const codes: bigint[] = [];
  for (const [index, operand] of operands.entries()) {
    const isAlike = index > 0 && operands[index - 1]!.width === operand.width;
    if (isAlike && random.oneIn(5)) codes.push(operand.relative(codes[index - 1]!, random));
    else codes.push(operands.length > 1 && random.oneIn(5) ? random.pick(operand.specials) : operand.draw(random));
  }
  return codes;
}

/** The cases that owe nothing to either text: every combination of classes, and operands of many patterns. */
export function formatCases(operands: readonly Operand[], controls: Case['controls'], random: Random): Case[] {
  const count = Math.max(
    FEWEST_RANDOM_CASES,
    operands.length === 1 ? RANDOM_CASES_PER_CLASS * operands[0]!.classCount : 0,
  );
  const drawn = Array.from({ length: count }, () => randomCodes(operands, random));
  const clear = [...specialCodes(operands, random), ...drawn].map((codes) => ({ codes, controls, flags: 0n }));
  const repeated = clear.filter(() => random.oneIn(8));
  return [...clear, ...repeated.map((each) => ({ ...each, flags: BigInt(random.word() & STICKY_FLAGS) }))];
}
