import { charge } from './limits.js';

const PAGE_BYTES = 256;

export interface MemoryRange {
  readonly address: bigint;
  readonly bytes: Uint8Array;
}

/** Sparse, flat memory that reads as zero until written. Addresses wrap at 2^64. */
export class Memory {
  private readonly pages = new Map<bigint, Uint8Array>();

  /** Calls `visit` for each page that the range touches. */
  private walk(
    address: bigint,
    length: number,
    visit: (page: bigint, offset: number, done: number, count: number) => void,
  ): void {
    for (let done = 0; done < length; ) {
      const at = BigInt.asUintN(64, address + BigInt(done));
      const offset = Number(at & 0xffn);
      const count = Math.min(length - done, PAGE_BYTES - offset);
      visit(at >> 8n, offset, done, count);
      done += count;
    }
  }

  read(address: bigint, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    this.walk(address, length, (number, offset, done, count) => {
      const page = this.pages.get(number);
      if (page) for (let i = 0; i < count; i++) bytes[done + i] = page[offset + i]!;
    });
    return bytes;
  }

  write(address: bigint, bytes: Uint8Array): void {
    this.walk(address, bytes.length, (number, offset, done, count) => {
      let page = this.pages.get(number);
      if (!page) {
        charge(PAGE_BYTES / 4);
        page = new Uint8Array(PAGE_BYTES);
        this.pages.set(number, page);
      }
      for (let i = 0; i < count; i++) page[offset + i] = bytes[done + i]!;
    });
  }

  clear(): void {
    if (this.pages.size > 0) this.pages.clear();
  }
}

const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function bytesToHex(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += HEX_BYTES[byte];
  return text;
}

/** `text` holds pairs of hex digits and nothing else. */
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
