import type { Location } from '../../grammar/index.js';
import type { Obligation } from './concolic.js';
import { LocationTable } from './locations.js';
import type { Recipe } from './recipe.js';
import type { GoalTally } from './tally.js';

/** Indexes into `whats` and `places`. */
type GoalReference = readonly [what: number, place: number];

export interface FoundCase {
  readonly recipe: Recipe;
  readonly goals: readonly GoalReference[];
  /** The statements and branches that it was the first of its form to reach, as indexes into `keys`. */
  readonly reached: readonly number[];
}

/** What the search of one encoding found. Plain data, for the cache. */
export interface Findings {
  /** The most telling first. */
  readonly cases: readonly FoundCase[];
  readonly impossible: number;
  readonly unreached: readonly GoalReference[];
  readonly whats: readonly string[];
  readonly places: readonly Location[];
  readonly keys: readonly string[];
}

function indexIn(table: Map<string, number>, text: string): number {
  if (!table.has(text)) table.set(text, table.size);
  return table.get(text)!;
}

/** Gathers the cases of a search. They come in streams, and the findings take from all the streams in turn. */
export class Collector {
  private readonly cases: { readonly found: FoundCase; readonly rank: number }[] = [];
  private readonly unreached: GoalReference[] = [];
  private readonly whats = new Map<string, number>();
  private readonly keys = new Map<string, number>();
  private readonly places = new LocationTable();
  private impossible = 0;
  private spacing = 1;
  private rank = 0;

  get count(): number {
    return this.cases.length;
  }

  /** The greater the spacing, the later the stream's cases come. */
  startStream(spacing: number): void {
    this.spacing = spacing;
    this.rank = spacing / 2;
  }

  private referTo({ goal, span }: Obligation): GoalReference {
    return [indexIn(this.whats, goal.what), this.places.indexOf(goal.found?.location ?? span)];
  }

  add(recipe: Recipe, met: readonly Obligation[], reached: readonly string[]): void {
    const found = {
      recipe,
      goals: met.map((obligation) => this.referTo(obligation)),
      reached: [...reached, ...met.flatMap(({ goal }) => goal.found?.reached ?? [])].map((key) =>
        indexIn(this.keys, key),
      ),
    };
    this.cases.push({ found, rank: this.rank });
    this.rank += this.spacing;
  }

  /** Counts the obligations that no case met. */
  close(obligations: Iterable<Obligation>): void {
    for (const obligation of obligations) {
      if (obligation.outcome === 'impossible') this.impossible++;
      else if (obligation.outcome === 'open') this.unreached.push(this.referTo(obligation));
    }
  }

  /** Counts those of a function that was searched by itself. */
  adopt({ impossible, unreached }: Pick<GoalTally, 'impossible' | 'unreached'>): void {
    this.impossible += impossible;
    for (const { what, location } of unreached)
      this.unreached.push([indexIn(this.whats, what), this.places.indexOf(location)]);
  }

  findings(): Findings {
    const { impossible, unreached } = this;
    const cases = this.cases.sort((a, b) => a.rank - b.rank).map(({ found }) => found);
    return {
      cases,
      impossible,
      unreached,
      whats: [...this.whats.keys()],
      places: this.places.locations,
      keys: [...this.keys.keys()],
    };
  }
}

/** A goal counts as met only if the case made for it was compared. */
export function tallyGoals(findings: Findings, compared: ReadonlySet<number>): GoalTally {
  const { cases, impossible, whats, places } = findings;
  const missed = [...findings.unreached];
  let met = 0;
  for (const [index, { goals }] of cases.entries()) {
    if (compared.has(index)) met += goals.length;
    else missed.push(...goals);
  }
  const distinct = new Map(
    missed.map(([what, place]) => [
      `${whats[what]} ${JSON.stringify(places[place])}`,
      { what: whats[what]!, location: places[place]! },
    ]),
  );
  return { met, impossible, notReached: missed.length, unreached: [...distinct.values()] };
}
