import { inputError } from '../../grammar/index.js';

/** The bytes that share one allocation tag. */
export const TAG_GRANULE = 16;

/** The tags of consecutive granules, the first of which starts at `address`. */
export interface TagRange {
  readonly address: bigint;
  readonly tags: readonly number[];
}

/** A granule's number has 52 bits, as the top byte of an address plays no part. */
const granuleOf = (address: bigint): number => Number(BigInt.asUintN(52, address >> 4n));
const addressOf = (granule: number): bigint => BigInt.asUintN(64, BigInt.asIntN(56, BigInt(granule) << 4n));

const CHUNK_GRANULES = 256;

/** The allocation tag of every granule of memory: four bits, zero until written. */
export class Tags {
  /** By the number of their first granule, over the length of a chunk. */
  private readonly chunks = new Map<number, Uint8Array>();
  /** What each granule written by the current instruction held before it. */
  private readonly overwritten = new Map<number, number>();

  read(address: bigint): number {
    return this.load(granuleOf(address));
  }

  private load(granule: number): number {
    return this.chunks.get(Math.floor(granule / CHUNK_GRANULES))?.[granule % CHUNK_GRANULES] ?? 0;
  }

  private store(granule: number, tag: number): void {
    const number = Math.floor(granule / CHUNK_GRANULES);
    if (tag !== 0 && !this.chunks.has(number)) this.chunks.set(number, new Uint8Array(CHUNK_GRANULES));
    const chunk = this.chunks.get(number);
    if (chunk) chunk[granule % CHUNK_GRANULES] = tag;
  }

  /** Gives pages of 4 KiB the tags that `source` has at `from`, or else zeros. It is not journalled. */
  replacePages(address: number, length: number, source?: Tags, from = address): void {
    const chunkBytes = CHUNK_GRANULES * TAG_GRANULE;
    if (this.chunks.size === 0 && !source?.chunks.size) return;
    for (let done = 0; done < length; done += chunkBytes) {
      const chunk = source?.chunks.get((from + done) / chunkBytes);
      if (chunk) this.chunks.set((address + done) / chunkBytes, chunk.slice());
      else this.chunks.delete((address + done) / chunkBytes);
    }
  }

  /** Sets up an input, which is neither undone nor listed as written. */
  preset({ address, tags }: TagRange): void {
    for (const [index, tag] of tags.entries()) this.store(granuleOf(address + BigInt(index * TAG_GRANULE)), tag);
  }

  write(address: bigint, tag: number): void {
    const granule = granuleOf(address);
    if (!this.overwritten.has(granule)) this.overwritten.set(granule, this.read(address));
    this.store(granule, tag);
  }

  writeRange({ address, tags }: TagRange): void {
    for (const [index, tag] of tags.entries()) this.write(address + BigInt(index * TAG_GRANULE), tag);
  }

  get isWritten(): boolean {
    return this.overwritten.size > 0;
  }

  /** The tags written by the current instruction, as they are now, in ascending ranges that do not touch. */
  written(): TagRange[] {
    const ranges: { address: bigint; tags: number[] }[] = [];
    let next: number | undefined;
    for (const granule of [...this.overwritten.keys()].sort((a, b) => a - b)) {
      if (granule !== next) ranges.push({ address: addressOf(granule), tags: [] });
      ranges.at(-1)!.tags.push(this.load(granule));
      next = granule + 1;
    }
    return ranges;
  }

  forgetWrites(): void {
    if (this.isWritten) this.overwritten.clear();
  }

  rollBack(): void {
    for (const [granule, tag] of this.overwritten) this.store(granule, tag);
    this.forgetWrites();
  }

  clear(): void {
    if (this.chunks.size > 0) this.chunks.clear();
    this.forgetWrites();
  }
}

/** `digits` should hold one hex digit for each granule from `address` on. Throws an AslError if it does not. */
export function parseTagRange(address: bigint, digits: unknown): TagRange {
  const place = `tags at 0x${address.toString(16)}`;
  if (address % BigInt(TAG_GRANULE) !== 0n) throw inputError(`${place} do not start at a multiple of ${TAG_GRANULE}`);
  if (typeof digits !== 'string' || !/^[\da-f]*$/i.test(digits)) {
    const shown = String(JSON.stringify(digits)).slice(0, 80);
    throw inputError(`${place} must be hex digits with no 0x, one for each ${TAG_GRANULE} bytes, not ${shown}`);
  }
  return { address, tags: Array.from(digits, (digit) => Number.parseInt(digit, 16)) };
}

/** As the case format has them: by the `0x` address of each range, one hex digit for each granule. */
export function formatTags(ranges: readonly TagRange[]): Record<string, string> {
  return Object.fromEntries(
    ranges.map(({ address, tags }) => [`0x${address.toString(16)}`, tags.map((tag) => tag.toString(16)).join('')]),
  );
}
