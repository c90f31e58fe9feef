import { ones } from '../runtime/index.js';

// The kinds of immediate whose encoding Arm's pages name but do not spell out.

/** A logical immediate from `N:immr:imms`: a rotated run of ones, repeated to fill `width`. Undefined if reserved. */
export function bitmask(encoded: number, width: number): bigint | undefined {
  const [rotation, lengthAndSize] = [(encoded >> 6) & 63, encoded & 63];
  const size = 2 ** (31 - Math.clz32(((encoded >> 6) & 64) | (~lengthAndSize & 63)));
  const run = (lengthAndSize % size) + 1;
  if (size < 2 || size > width || run === size) return undefined;
  const repeated = ones(run) * (ones(128) / ones(size));
  return BigInt.asUintN(width, repeated >> BigInt(rotation % size));
}

/** Each bit stands for a byte. */
export function byteMask(encoded: number): bigint {
  let mask = 0n;
  for (let bit = 0; bit < 8; bit++) if ((encoded >> bit) & 1) mask |= 0xffn << BigInt(8 * bit);
  return mask;
}

/** Every 8-bit floating-point immediate is a whole number of these parts of 1. */
export const FLOAT_SCALE = 128;

export function scaledFloat(encoded: number): bigint {
  const exponent = ((encoded >> 4) & 7) ^ 4;
  return BigInt((encoded & 128 ? -1 : 1) * ((16 + (encoded & 15)) << exponent));
}

/** Each name of a ZA tile with the 64-bit tiles that it covers, largest first. */
const TILES: ReadonlyMap<string, number> = new Map([
  ['za', 0xff],
  ...[...'bhsd'].flatMap((letter, size) =>
    Array.from({ length: 2 ** size }, (_, tile): [string, number] => [
      `za${tile}.${letter}`,
      (0xff / (2 ** (2 ** size) - 1)) << tile,
    ]),
  ),
]);

export function tileMask(names: readonly string[]): number | undefined {
  return names.every((name) => TILES.has(name)) ? names.reduce((mask, name) => mask | TILES.get(name)!, 0) : undefined;
}

export function tileNames(mask: number): string[] {
  let left = mask;
  return [...TILES].flatMap(([name, covered]) => {
    if ((left & covered) !== covered) return [];
    left &= ~covered;
    return [name];
  });
}
