import { charge } from './limits.js';

const PAGE_SHIFT = 8;
const PAGE_BYTES = 1 << PAGE_SHIFT;
const ZERO_PAGE = new Uint8Array(PAGE_BYTES);

const lowHalf = (value: bigint): number => Number(BigInt.asIntN(32, value));

/** The upper half of an address. The top byte is ignored where the byte below it is zero, as in a Linux process. */
export function untaggedHigh(high: number): number {
  return high & 0xff0000 ? high | 0 : high & 0xffff;
}

export function untagged(address: bigint): bigint {
  return address & 0xff000000000000n ? address : BigInt.asUintN(48, address);
}

export interface MemoryRange {
  readonly address: bigint;
  readonly bytes: Uint8Array;
}

/** Sparse, flat memory that reads as zero until written. Addresses wrap at 2^64. */
export class Memory {
  /** The address that the last trap was about, with its tag. */
  faultAddress = 0n;
  /** By the address's upper 32 bits, and then by the page's number within those. */
  private readonly regions = new Map<number, Map<number, Uint8Array>>();

  private pageToWrite(high: number, number: number): Uint8Array {
    const pages = this.regions.get(high) ?? new Map<number, Uint8Array>();
    let page = pages.get(number);
    if (!page) {
      charge(PAGE_BYTES / 4);
      page = new Uint8Array(PAGE_BYTES);
      this.regions.set(high, pages.set(number, page));
    }
    return page;
  }

  /** Copies between `bytes` and the address whose 32-bit halves are `low` and `high`, signed or not. */
  copy(direction: 'read' | 'write', bytes: Uint8Array, length: number, low: number, high: number): void {
    for (let done = 0; done < length; ) {
      const at = (low >>> 0) + done;
      const region = untaggedHigh(at > 0xffffffff ? high + 1 : high);
      const offset = at & (PAGE_BYTES - 1);
      const count = Math.min(length - done, PAGE_BYTES - offset);
      if (direction === 'write') {
        const page = this.pageToWrite(region, at >>> PAGE_SHIFT);
        for (let i = 0; i < count; i++) page[offset + i] = bytes[done + i]!;
      } else {
        const page = this.regions.get(region)?.get(at >>> PAGE_SHIFT) ?? ZERO_PAGE;
        for (let i = 0; i < count; i++) bytes[done + i] = page[offset + i]!;
      }
      done += count;
    }
  }

  read(address: bigint, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    this.copy('read', bytes, length, lowHalf(address), lowHalf(address >> 32n));
    return bytes;
  }

  write(address: bigint, bytes: Uint8Array): void {
    this.copy('write', bytes, bytes.length, lowHalf(address), lowHalf(address >> 32n));
  }

  /** Writes, and gives the bytes that were there. */
  exchange(address: bigint, bytes: Uint8Array): Uint8Array {
    const before = this.read(address, bytes.length);
    this.write(address, bytes);
    return before;
  }

  /** Every address is mapped here. A program's memory has gaps. */
  isReadable(_address: bigint, _length: number): boolean {
    return true;
  }

  /** Every address has a tag here. A program's memory may have none, and may refuse the `access` to it. */
  keepsTag(_address: bigint, _access?: 'read' | 'write'): boolean {
    return true;
  }

  clear(): void {
    if (this.regions.size > 0) this.regions.clear();
  }
}

const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function bytesToHex(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += HEX_BYTES[byte];
  return text;
}

export function wordToHex(word: number): string {
  return (
    HEX_BYTES[word >>> 24]! + HEX_BYTES[(word >>> 16) & 0xff] + HEX_BYTES[(word >>> 8) & 0xff] + HEX_BYTES[word & 0xff]
  );
}

/** `text` holds pairs of hex digits and nothing else. */
export function isHexBytes(value: unknown): value is string {
  return typeof value === 'string' && value.length % 2 === 0 && /^[\da-f]*$/i.test(value);
}

export function hexToBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = Number.parseInt(text.slice(2 * i, 2 * i + 2), 16);
  return bytes;
}

export function littleEndianValue(bytes: Uint8Array): bigint {
  return BigInt(`0x0${bytesToHex(bytes.toReversed())}`);
}

export function littleEndianBytes(value: bigint, length: number): Uint8Array {
  return length === 0 ? new Uint8Array() : hexToBytes(value.toString(16).padStart(2 * length, '0')).reverse();
}
