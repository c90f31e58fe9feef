import { type Location, locate, type Span } from '../../grammar/index.js';

/** Numbers places in the pseudocode, so that what is cached holds each once. */
export class LocationTable {
  readonly locations: Location[] = [];
  private readonly indexes = new Map<Span | Location, number>();

  indexOf(place: Span | Location): number {
    if (!this.indexes.has(place))
      this.indexes.set(place, this.locations.push('source' in place ? locate(place) : place) - 1);
    return this.indexes.get(place)!;
  }
}
