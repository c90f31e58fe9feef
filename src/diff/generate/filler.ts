import { CODE_ADDRESS, drawLength, type Recipe } from '../../goals/index.js';
import {
  BANKS,
  FPSR,
  littleEndianBytes,
  type MemoryRange,
  NZCV,
  PC,
  QC,
  Random,
  REGISTERS_BY_NAME,
  type Register,
  SVCR,
  TAG_GRANULE,
} from '../../runtime/index.js';
import { type CaseSlot, liveWordCount } from './case-slot.js';
import { LANE_SIZES, LaneMaker, type Style } from './lane-values.js';

const MEMORY_MARGIN = 16;
const FPSR_FLAGS = 0x9f;
const FREE_STYLES: readonly Style[] = ['random', 'mixed', 'mixed', 'edges', 'edges', 'corner', 'minimum', 'small'];
const BYSTANDER_BANKS = ['_Z', '_Z', '_X', '_P'].map((bank) => BANKS.get(bank)!);
const ZA_ROWS = BANKS.get('_ZA')!;
const ZA_IS_ON = 2;

const named = (name: string): Register => REGISTERS_BY_NAME.get(name)!;

/** Makes a whole case from a recipe, by drawing all that it leaves to chance. */
export class Filler {
  private readonly random = new Random(0);
  private readonly maker = new LaneMaker(this.random);

  /** `stream` tells one encoding's random numbers from another's. */
  constructor(
    private readonly slot: CaseSlot,
    private readonly seed: number,
    private readonly stream: number,
    private readonly lengths: readonly number[],
  ) {}

  place(recipe: Recipe, index: number): void {
    const { random, slot } = this;
    const { opcode, svcr, isRandom } = recipe;
    random.reseed(this.seed, this.stream, index);
    const usable = this.lengths[0] === recipe.vl ? this.lengths : this.lengths.filter((length) => length >= recipe.vl);
    const length = recipe.isStretchable ? drawLength(random, usable, svcr !== 0) : recipe.vl;
    // In streaming mode the other length must play no part.
    slot.clear(
      opcode,
      svcr & 1 && random.oneIn(isRandom ? 2 : 8) ? drawLength(random, this.lengths, true) : length,
      length,
    );
    if (svcr !== 0) this.setWord(SVCR, svcr);
    if (recipe.usesPc) this.setWord(PC, CODE_ADDRESS);
    this.fillBystanders(recipe);
    this.setWord(NZCV, random.word() & 0xf0000000);
    if (isRandom) this.fillControls(recipe);
    this.fillOperands(recipe);
    for (const [name, value] of recipe.given) this.give(named(name), BigInt(`0x${value}`), recipe.vl);
    if (recipe.accesses.length > 0) this.fillMemory(recipe);
    if (recipe.tags.length > 0) this.fillTags(recipe);
  }

  private setWord(register: Register, value: number): void {
    const { input } = this.slot;
    input.willWrite(register);
    input.words[register.byteOffset >> 2] = value;
  }

  private fill(register: Register, style: Style, width: number, scale = 0): void {
    const { input } = this.slot;
    if (register.size === 'predicate') {
      this.fillPredicate(register);
      return;
    }
    input.willWrite(register);
    this.maker.fill(input.words, register.byteOffset >> 2, liveWordCount(input, register), style, width, scale);
  }

  /** All, none, some, a leading run or a single element. */
  private fillPredicate(register: Register): void {
    const { random, slot } = this;
    const width = slot.input.widthOf(register);
    const first = register.byteOffset >> 2;
    const [shape, position] = [random.below(8), random.below(width)];
    slot.input.willWrite(register);
    for (let low = 0; low < width; low += 32) {
      const leading = position >= low + 32 ? -1 : position < low ? 0 : 2 ** (position - low) - 1;
      const single = position >> 5 === low >> 5 ? 1 << (position & 24) : 0;
      const word = shape < 2 ? -1 : shape === 2 ? 0 : shape === 3 ? leading : shape === 4 ? single : random.word();
      slot.input.words[first + (low >> 5)] = width < 32 ? word & (2 ** width - 1) : word;
    }
  }

  /** Junk in the destination and in a register that has no part, to catch what is wrongly kept or overwritten. */
  private fillBystanders({ others, svcr }: Recipe): void {
    const { random } = this;
    this.fill(random.pick(random.pick(BYSTANDER_BANKS)), 'random', 32);
    for (const name of others) this.fill(named(name), 'random', 32);
    const rows = svcr & ZA_IS_ON ? this.slot.input.configuration.svl / 8 : 0;
    for (let row = 0; row < rows; row++) this.fill(ZA_ROWS[row]!, random.pick(['random', 'float', 'mixed']), 32);
  }

  /** A register that is longer than it was in the search gets junk above the value. */
  private give(register: Register, value: bigint, length: number): void {
    const { input } = this.slot;
    if (register.size !== 'vector' || input.widthOf(register) === length) {
      input.write(register, value);
      return;
    }
    this.fill(register, 'random', 32);
    input.write(register, ((input.read(register) >> BigInt(length)) << BigInt(length)) | value);
  }

  /** The bits of a control are set sparsely as often as not, since many of its combinations are reserved. */
  private fillControls({ controls }: Recipe): void {
    const { random } = this;
    this.setWord(FPSR, (random.oneIn(3) ? QC : 0) | (random.oneIn(4) ? random.word() & FPSR_FLAGS : 0));
    for (const [name, mask] of controls) {
      if (random.oneIn(3)) continue;
      const word = (): number =>
        (random.oneIn(2) ? random.word() : random.word() & random.word() & random.word()) >>> 0;
      this.slot.input.write(named(name), ((BigInt(word()) << 32n) | BigInt(word())) & BigInt(`0x${mask}`));
    }
  }

  private fillOperands({ drawn, usesFloatingPoint }: Recipe): void {
    const { random } = this;
    const theme = random.below(6);
    const scaleSeed = random.word();
    for (const [position, [name, width]] of drawn.entries()) {
      const register = named(name);
      // The zeros that end two operands add up to within three of the lane's width, where a high half rounds.
      const split = scaleSeed % (width - 2);
      const scale = position % 2 === 0 ? split : Math.max(0, width - 1 - ((scaleSeed >>> 8) % 3) - split);
      const free = usesFloatingPoint && !random.oneIn(4) ? 'float' : random.pick(FREE_STYLES);
      this.fill(register, theme === 0 ? 'scaled' : theme === 1 && random.oneIn(2) ? 'minimum' : free, width, scale);
      // Bits above a narrow scalar are junk.
      if (register.size === 64 && width < 64 && random.oneIn(2))
        this.slot.input.words[(register.byteOffset >> 2) + 1] = random.word();
    }
  }

  /** Gives contents to the memory that is touched and to a margin around it. */
  private fillMemory({ accesses }: Recipe): void {
    const { random } = this;
    const placed = accesses.map(([address, size, value]) => ({ address: BigInt(`0x${address}`), size, value }));
    const spans: { address: bigint; size: number }[] = [];
    for (const { address, size } of placed.toSorted((a, b) => (a.address < b.address ? -1 : 1))) {
      const last = spans.at(-1);
      const gap = last && address - last.address;
      if (last && gap! <= last.size + MEMORY_MARGIN)
        last.size = Math.max(last.size, Number(gap) + size + MEMORY_MARGIN);
      else spans.push({ address: address - BigInt(MEMORY_MARGIN), size: size + 2 * MEMORY_MARGIN });
    }
    const ranges = spans.map(({ address, size }): MemoryRange => {
      const words = new Uint32Array(2 * Math.ceil(size / 8));
      this.maker.fill(words, 0, words.length, random.pick(['random', 'random', 'mixed']), random.pick(LANE_SIZES));
      return { address, bytes: new Uint8Array(words.buffer, 0, size) };
    });
    for (const { address, size, value } of placed) {
      if (value === undefined) continue;
      const range = ranges.findLast((each) => each.address <= address)!;
      range.bytes.set(littleEndianBytes(BigInt(`0x${value}`), size), Number(address - range.address));
    }
    this.slot.memory = ranges.map(({ address, bytes }) => ({ address: BigInt.asUintN(64, address), bytes }));
  }

  /** Likewise for tags. */
  private fillTags({ tags }: Recipe): void {
    const granule = BigInt(TAG_GRANULE);
    const granules = new Set(
      tags.flatMap((address) => [-1n, 0n, 1n].map((step) => BigInt(`0x${address}`) / granule + step)),
    );
    this.slot.tags = [...granules].map((number) => ({
      address: BigInt.asUintN(56, number * granule),
      tags: [this.random.below(16)],
    }));
  }
}
