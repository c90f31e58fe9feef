export const mixHash = (hash: number, part: number): number => (Math.imul(hash ^ part, 0x2c1b3c6d) + 1) | 0;

const FIRST_BUCKET_BITS = 8;

/** A table for hash-consing, by which nodes that are built alike are the same object. A bucket's nodes form a chain. */
export class SharedNodes<Node extends { next: Node | undefined }> {
  /** The top bits of a hash are the best mixed, so they choose its bucket. */
  private shift = 32 - FIRST_BUCKET_BITS;
  private buckets = new Array<Node | undefined>(2 ** FIRST_BUCKET_BITS).fill(undefined);
  private readonly nodes: Node[] = [];
  private readonly hashes: number[] = [];

  first(hash: number): Node | undefined {
    return this.buckets[Math.imul(hash, 0x9e3779b1) >>> this.shift];
  }

  private link(hash: number, node: Node): void {
    const bucket = Math.imul(hash, 0x9e3779b1) >>> this.shift;
    node.next = this.buckets[bucket];
    this.buckets[bucket] = node;
  }

  add(hash: number, node: Node): Node {
    const { nodes, hashes } = this;
    if (nodes.length === this.buckets.length) {
      this.shift -= 2;
      this.buckets = new Array<Node | undefined>(4 * nodes.length).fill(undefined);
      for (let at = 0; at < nodes.length; at++) this.link(hashes[at]!, nodes[at]!);
    }
    nodes.push(node);
    hashes.push(hash);
    this.link(hash, node);
    return node;
  }

  /** Once nothing more is to be built, keeps the nodes from holding on to one another. */
  close(): void {
    for (const node of this.nodes) node.next = undefined;
  }
}
