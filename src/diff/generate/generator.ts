import { hashOf, type Recipe, Runner, randomRecipe } from '../../goals/index.js';
import { Random } from '../../runtime/index.js';
import type { Encoding } from '../../spec/index.js';
import type { CaseSlot } from './case-slot.js';
import { Filler } from './filler.js';

/** At first an opcode serves few cases, so that many are tried; later many, as tracing it is slow. */
const EARLY_CASES = 2048;
const EARLY_RUN = 4;
const LATE_RUN = 256;
const LATEST_CASES = 32_768;
const LATEST_RUN = 4096;

const startOf = (index: number, size: number): number => index - (index % size);

/** Makes the random cases of one encoding. Each depends only on the seed, the encoding and its own index. */
export class Generator {
  readonly filler: Filler;
  private readonly random = new Random(0);
  private readonly stream: number;
  private runner: Runner | undefined;
  private readonly recipes = new Map<number, Recipe | undefined>();

  constructor(
    private readonly slot: CaseSlot,
    private readonly encoding: Encoding,
    private readonly seed: number,
    private readonly lengths: readonly number[],
  ) {
    this.stream = hashOf(encoding.name.toLowerCase());
    this.filler = new Filler(slot, seed, this.stream, lengths);
  }

  /** One early run in eight looks for an opcode with a reserved value, and the others for one that runs. */
  private recipeFor(run: number): Recipe | undefined {
    const { random, recipes, seed, lengths } = this;
    if (recipes.has(run)) return recipes.get(run);
    if (recipes.size > LATE_RUN) recipes.clear();
    this.runner ??= new Runner(this.slot.searchContext, { seed, lengths }, this.encoding, random);
    random.reseed(seed, ~this.stream, run);
    recipes.set(run, randomRecipe(this.runner, run < EARLY_CASES && (run / EARLY_RUN) % 8 === 7));
    return recipes.get(run);
  }

  /** Puts case `index` in the slot. Undefined if no opcode could be found for it. */
  generate(index: number): Recipe | undefined {
    const late = this.recipeFor(
      startOf(index, index < EARLY_CASES ? EARLY_RUN : index < LATEST_CASES ? LATE_RUN : LATEST_RUN),
    );
    // A recipe fixes its addresses, so one with any is soon spent.
    const recipe = late?.accesses.length ? this.recipeFor(startOf(index, EARLY_RUN)) : late;
    if (recipe) this.filler.place(recipe, index);
    return recipe;
  }
}
