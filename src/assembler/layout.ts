import { inputError } from '../../grammar/index.js';
import { CODE_PADDING, type Value } from '../asm/index.js';
import { PAGE_BYTES } from '../compile/index.js';
import { littleEndianBytes } from '../runtime/index.js';
import { located, type Origin } from './statements.js';

// Gathers each section's contents, and gives them their addresses.

export const START = 0x400000;
const MOST_BYTES = 2 ** 24;
const MOST_PASSES = 50;
const INSTRUCTION_BYTES = 4;
const TOO_LARGE = 'code and data each take from 0 to 16 MiB';
/** Only debuggers and linkers read these. */
const UNLOADED = /^\.(z?debug|note|comment|stab|llvm[._]|GCC\.command|gnu\.(lto|warning)|ARM\.attributes)/;

/** Fills in some of the image, which is all zeros at first. */
export type Writer = (bytes: Uint8Array, address: number) => void;

/** A part whose size depends on addresses. */
export interface Gap {
  readonly origin: Origin;
  /** Set if the size may depend on later labels: what it is taken to be until they have addresses. */
  readonly firstSize?: number;
  size(address: number, section: Section): number;
  readonly write: Writer;
}

/** Parts of known size, and the gap that follows them. Labels within one fragment are a constant apart. */
class Fragment {
  /** It stays undefined in a section that is not loaded. */
  address?: number;
  size = 0;
  readonly parts: { offset: number; size: number; origin: Origin; write: Writer }[] = [];
  gap?: Gap;
  gapSize = 0;
}

export interface Subsection {
  readonly section: Section;
  readonly fragments: Fragment[];
}

export interface Section {
  readonly name: string;
  readonly kind: 'code' | 'data' | 'unloaded';
  readonly subsections: Map<number, Subsection>;
  alignment: number;
  address: number;
  end: number;
}

const roundUp = (address: number, unit: number): number => Math.ceil(address / unit) * unit;

/** Repeats `pattern` so that it ends with `bytes`. What is left over at the start stays zero. */
export function fillWith(bytes: Uint8Array, pattern: Uint8Array): void {
  if (pattern.some(Boolean))
    for (let at = bytes.length % pattern.length; at < bytes.length; at += pattern.length) bytes.set(pattern, at);
}

export class Layout {
  private readonly sections = new Map<string, Section>();
  private readonly sizes = { code: 0, data: 0, unloaded: 0 };
  current = this.subsection('.text');
  /** How many times addresses have been given. */
  passes = 0;

  get isPlaced(): boolean {
    return this.passes > 0;
  }

  get isLoaded(): boolean {
    return this.current.section.kind !== 'unloaded';
  }

  private get fragment(): Fragment {
    return this.current.fragments.at(-1)!;
  }

  subsection(name: string, number = 0, flags = ''): Subsection {
    if (!this.sections.has(name)) {
      const isCode = flags.includes('x') || /^\.(text|init$|fini$)/.test(name);
      const kind = isCode ? 'code' : UNLOADED.test(name) ? 'unloaded' : 'data';
      this.sections.set(name, { name, kind, subsections: new Map(), alignment: 1, address: START, end: START });
    }
    const section = this.sections.get(name)!;
    if (!section.subsections.has(number)) section.subsections.set(number, { section, fragments: [new Fragment()] });
    return section.subsections.get(number)!;
  }

  within<Result>(subsection: Subsection, work: () => Result): Result {
    const before = this.current;
    this.current = subsection;
    const result = work();
    this.current = before;
    return result;
  }

  /** Gives a function for the address that an offset into a fragment comes to have. */
  position({ number, base }: Value): () => Value {
    return () => {
      if (!this.isPlaced) return { number, addresses: 1, base };
      const { address } = base as Fragment;
      if (address === undefined) throw inputError('this uses a label of a section that is not loaded');
      return { number: BigInt(address) + number, addresses: 1 };
    };
  }

  here(): () => Value {
    return this.position({ number: BigInt(this.fragment.size), addresses: 1, base: this.fragment });
  }

  add(size: number, origin: Origin, write: Writer): void {
    const { fragment } = this;
    const { kind } = this.current.section;
    this.sizes[kind] += size;
    if (size < 0 || (this.isLoaded && this.sizes[kind] > MOST_BYTES)) throw inputError(TOO_LARGE);
    if (this.isLoaded) fragment.parts.push({ offset: fragment.size, size, origin, write });
    fragment.size += size;
  }

  addInstruction(origin: Origin, write: Writer): void {
    const { section } = this.current;
    section.alignment = Math.max(section.alignment, INSTRUCTION_BYTES);
    this.add(INSTRUCTION_BYTES, origin, (bytes, address) => {
      if (address % INSTRUCTION_BYTES !== 0)
        throw inputError('this instruction is not at a multiple of 4; put .balign 4 before it');
      write(bytes, address);
    });
  }

  addGap(gap: Gap): void {
    this.fragment.gap = gap;
    this.current.fragments.push(new Fragment());
  }

  /** With no `fill`, code runs on through its padding. Padding of more than `most` bytes is left out. */
  align(unit: number, origin: Origin, fill?: Uint8Array, most = unit): void {
    if (!(unit >= 1 && unit <= START) || unit & (unit - 1))
      throw inputError(`an alignment is a power of 2, of at most ${START / 2 ** 20} MiB`);
    const { section } = this.current;
    section.alignment = Math.max(section.alignment, unit);
    if (unit === 1) return;
    this.addGap({
      origin,
      size: (address) => (roundUp(address, unit) - address > most ? 0 : roundUp(address, unit) - address),
      write(bytes) {
        if (fill && bytes.length % fill.length !== 0)
          throw inputError(`${bytes.length} bytes of padding cannot be filled ${fill.length} at a time`);
        fillWith(bytes, fill ?? littleEndianBytes(section.kind === 'code' ? CODE_PADDING : 0n, INSTRUCTION_BYTES));
      },
    });
  }

  loaded(kind: 'code' | 'data'): Section[] {
    return [...this.sections.values()].filter((section) => section.kind === kind);
  }

  private fragmentsOf({ subsections }: Section): Fragment[] {
    return [...subsections].sort(([a], [b]) => a - b).flatMap(([, { fragments }]) => fragments);
  }

  /** Tells whether anything moved, the last gap that changed, and the first whose size is out of range. */
  private placeOnce(): { moved: boolean; changed?: Gap; faulty?: Gap } {
    const result: ReturnType<Layout['placeOnce']> = { moved: false };
    let address = START;
    this.passes++;
    for (const kind of ['code', 'data'] as const) {
      address = roundUp(address, PAGE_BYTES);
      const limit = address + MOST_BYTES;
      for (const section of this.loaded(kind)) {
        address = section.address = roundUp(address, section.alignment);
        for (const fragment of this.fragmentsOf(section)) {
          result.moved ||= fragment.address !== address;
          fragment.address = address;
          address += fragment.size;
          const { gap } = fragment;
          const assumed = this.passes === 1 ? gap?.firstSize : undefined;
          let size = assumed ?? (gap ? located(gap.origin, () => gap.size(address, section)) : 0);
          if (size < 0 || address + size > limit) [result.faulty, size] = [result.faulty ?? gap, 0];
          if (size !== fragment.gapSize) [result.moved, result.changed] = [true, gap];
          fragment.gapSize = size;
          address += size;
        }
        section.end = address;
        // Running off the end of a section ends the run, so no other section may start there.
        if (kind === 'code' && section.end > section.address) address += INSTRUCTION_BYTES;
      }
    }
    return result;
  }

  /** Gives everything its address, and then makes the image, which starts at `START`. */
  link(): Uint8Array {
    const refuse = (gap: Gap, message: string): never =>
      located(gap.origin, () => {
        throw inputError(message);
      });
    let placing = this.placeOnce();
    // A size may depend on labels that come after it.
    for (let changed = placing.changed; placing.moved; changed = placing.changed ?? changed) {
      if (this.passes === MOST_PASSES) refuse(changed!, 'this size depends on itself, and never settles');
      placing = this.placeOnce();
    }
    if (placing.faulty) refuse(placing.faulty, `this would move backwards or too far: ${TOO_LARGE}`);
    const sections = [...this.loaded('code'), ...this.loaded('data')];
    const last = sections.at(-1)!;
    const image = new Uint8Array(
      (last.kind === 'data' ? last.end : roundUp(last.end + INSTRUCTION_BYTES, PAGE_BYTES)) - START,
    );
    const fill = (address: number, size: number, origin: Origin, write: Writer): void =>
      located(origin, () => write(image.subarray(address - START, address - START + size), address));
    for (const { address, size, parts, gap, gapSize } of sections.flatMap((section) => this.fragmentsOf(section))) {
      for (const part of parts) fill(address! + part.offset, part.size, part.origin, part.write);
      if (gap) fill(address! + size, gapSize, gap.origin, gap.write);
    }
    return image;
  }
}
