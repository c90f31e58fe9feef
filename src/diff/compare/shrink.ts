import { formatHex } from '../../../grammar/index.js';
import type { CaseRequest, CaseState } from '../../cases/index.js';
import { REGISTERS_BY_NAME, VECTOR_LENGTHS } from '../../runtime/index.js';
import { widthIn } from './values.js';

export interface ShrinkOptions {
  laneWidthOf(register: string): number;
  stillFails(request: CaseRequest): Promise<boolean>;
  isOver(): boolean;
}

/** Enough for a few registers at the longest vector; what is left unshrunk is still a true difference. */
const MAX_TRIALS = 1000;

function registersOf({ state = {} }: CaseRequest): [string, bigint][] {
  return Object.entries(state).flatMap(([name, value]): [string, bigint][] =>
    typeof value === 'string' ? [[name, BigInt(value)]] : [],
  );
}

function setRegister(request: CaseRequest, state: CaseState, name: string, value: bigint): void {
  if (value === (REGISTERS_BY_NAME.get(name)?.initial ?? 0n)) delete state[name];
  else state[name] = formatHex(value, widthIn(request, name));
}

function withRegister(request: CaseRequest, name: string, value: bigint): CaseRequest {
  const state = { ...request.state };
  setRegister(request, state, name, value);
  return { ...request, state };
}

function without(request: CaseRequest, names: readonly string[]): CaseRequest {
  const kept = Object.entries(request.state ?? {}).filter(([name]) => !names.includes(name));
  return { ...request, state: Object.fromEntries(kept) };
}

/** The case at a shorter vector length, keeping the part of each vector that starts at bit `from`. */
function shortened(request: CaseRequest, length: number, from: number): CaseRequest {
  const { svl: _, ...rest } = request;
  const result = { ...rest, vl: length, state: { ...request.state } };
  for (const [name, value] of registersOf(request)) {
    const { size, number } = REGISTERS_BY_NAME.get(name) ?? { size: 128, number: 0 };
    if (typeof size === 'number') continue;
    const kept = BigInt.asUintN(widthIn(result, name), value >> BigInt(size === 'predicate' ? from / 8 : from));
    setRegister(result, result.state, name, size === 'row' && number >= length / 8 ? 0n : kept);
  }
  return result;
}

/** Those of 1, -1 and the limits that are simpler than `lane`. */
function simplerValues(lane: bigint, width: number): bigint[] {
  const top = 1n << BigInt(width - 1);
  const plain = [1n, 2n * top - 1n, top, top - 1n];
  return plain.includes(lane) ? plain.slice(0, plain.indexOf(lane)) : plain;
}

class Shrinker {
  private trials = 0;

  constructor(
    private best: CaseRequest,
    private readonly options: ShrinkOptions,
  ) {}

  private get isOver(): boolean {
    return this.trials >= MAX_TRIALS || this.options.isOver();
  }

  private async accept(candidate: CaseRequest): Promise<boolean> {
    if (this.isOver) return false;
    this.trials++;
    const isBetter = await this.options.stillFails(candidate);
    if (isBetter) this.best = candidate;
    return isBetter;
  }

  private valueOf(name: string): bigint {
    return BigInt((this.best.state?.[name] as string | undefined) ?? 0);
  }

  /** The pc is where the case runs, not an input to simplify. */
  private static isInput(name: string): boolean {
    return REGISTERS_BY_NAME.get(name)?.role !== 'position';
  }

  private get registers(): string[] {
    return registersOf(this.best)
      .map(([name]) => name)
      .filter(Shrinker.isInput);
  }

  private async shorten(): Promise<void> {
    const { vl = 128, svl } = this.best;
    const longest = Math.max(vl, svl ?? 0);
    for (const length of VECTOR_LENGTHS.filter((each) => each < longest || (each === longest && svl))) {
      for (let from = 0; from < longest && !this.isOver; from += length) {
        if (await this.accept(shortened(this.best, length, from))) return;
      }
    }
  }

  /** Leaves out as many of the registers and stores as it can, by halves. */
  private async drop(names: readonly string[]): Promise<void> {
    if (names.length === 0 || (await this.accept(without(this.best, names))) || names.length === 1) return;
    await this.drop(names.slice(names.length >> 1));
    await this.drop(names.slice(0, names.length >> 1));
  }

  /** Zeroes as much of the bits from `low` up as it can, halving down to pieces of `unit` bits. */
  private async zero(name: string, low: number, width: number, unit: number, mustStay = false): Promise<void> {
    const mask = ((1n << BigInt(width)) - 1n) << BigInt(low);
    const value = this.valueOf(name);
    if ((value & mask) === 0n || this.isOver) return;
    if ((!mustStay && (await this.accept(withRegister(this.best, name, value & ~mask)))) || width <= unit) return;
    const half = width / 2;
    await this.zero(name, low + half, half, unit);
    // If the whole cannot go and the upper half has gone, the lower is needed.
    await this.zero(name, low, half, unit, (this.valueOf(name) & mask) >> BigInt(low + half) === 0n);
  }

  private async zeroLanes(mustStay: boolean): Promise<void> {
    for (const name of this.registers)
      await this.zero(name, 0, widthIn(this.best, name), this.options.laneWidthOf(name), mustStay);
  }

  private async simplifyLanes(name: string): Promise<void> {
    const whole = widthIn(this.best, name);
    const width = Math.min(this.options.laneWidthOf(name), whole);
    const isData = (REGISTERS_BY_NAME.get(name)?.role ?? 'data') === 'data';
    for (let low = 0; low < whole && !this.isOver; low += width) {
      const lane = BigInt.asUintN(width, this.valueOf(name) >> BigInt(low));
      if (lane === 0n) continue;
      const simpler = simplerValues(lane, width);
      let isPlain = isData && simpler.length < 4;
      for (const value of isData ? simpler : []) {
        if (await this.accept(withRegister(this.best, name, this.valueOf(name) ^ ((lane ^ value) << BigInt(low))))) {
          isPlain = true;
          break;
        }
      }
      if (!isPlain) await this.zero(name, low, width, 1, true);
    }
  }

  /** Cuts the bytes that play no part off both ends of a range of memory. */
  private async trimMemory(start: string): Promise<void> {
    let address = start;
    for (const end of ['high', 'low']) {
      for (let step = this.best.state!.mem![address]!.length >> 2; step > 0 && !this.isOver; step >>= 1) {
        const { [address]: digits, ...others } = this.best.state!.mem!;
        if (2 * step >= digits!.length) continue;
        const moved = end === 'low' ? formatHex(BigInt.asUintN(64, BigInt(address) + BigInt(step))) : address;
        const kept = end === 'low' ? digits!.slice(2 * step) : digits!.slice(0, -2 * step);
        const state = { ...this.best.state, mem: { ...others, [moved]: kept } };
        if (!(moved in others) && (await this.accept({ ...this.best, state }))) address = moved;
      }
    }
  }

  async run(): Promise<CaseRequest> {
    await this.shorten();
    await this.drop(Object.keys(this.best.state ?? {}).filter(Shrinker.isInput));
    await this.zeroLanes(true);
    for (const name of this.registers) await this.simplifyLanes(name);
    await this.shorten();
    await this.zeroLanes(false);
    for (const address of Object.keys(this.best.state?.mem ?? {})) await this.trimMemory(address);
    return this.best;
  }
}

/** Makes a failing case as small as it can: the shortest vector, the fewest registers and lanes, the simplest values. */
export function shrink(start: CaseRequest, options: ShrinkOptions): Promise<CaseRequest> {
  return new Shrinker(start, options).run();
}
