import TinyQueue from 'tinyqueue';

/** Gives out the cheapest item first, and of equals the one that came first. */
export class CheapestFirst<Item extends { readonly cost: number }> {
  private readonly heap = new TinyQueue<{ readonly item: Item; readonly arrival: number }>(
    [],
    (a, b) => a.item.cost - b.item.cost || a.arrival - b.arrival,
  );
  private arrivals = 0;

  push(item: Item): void {
    this.heap.push({ item, arrival: this.arrivals++ });
  }

  pop(): Item | undefined {
    return this.heap.pop()?.item;
  }
}
