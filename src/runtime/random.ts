function mix(value: number): number {
  const a = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35);
  return (b ^ (b >>> 16)) >>> 0;
}

/** A small, fast generator whose stream depends only on its seeds: a counter, passed through a bit mixer. */
export class Random {
  private counter = 0;
  private key = 0;

  constructor(seed: number) {
    this.reseed(seed);
  }

  reseed(seed: number, stream = 0, index = 0): void {
    this.key = mix(mix(seed) + mix(stream + 1) + Math.floor(seed / 2 ** 32)) | 0;
    this.counter = mix(this.key + mix(index) + Math.floor(index / 2 ** 32)) | 0;
  }

  /** 32 bits, unsigned. */
  word(): number {
    this.counter = (this.counter + 0x9e3779b9) | 0;
    return mix(this.counter ^ this.key);
  }

  below(limit: number): number {
    return Math.floor((this.word() / 2 ** 32) * limit);
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)]!;
  }
}
