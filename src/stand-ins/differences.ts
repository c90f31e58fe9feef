import type { Observer } from '../interp/index.js';
import type { Random } from '../runtime/index.js';
import type { Case } from './cases.js';
import { EdgeSearch, varyRareCases } from './edges.js';
import { type Subject, Trial } from './trial.js';

const EFFORT = { runs: 2000, bisections: 1, isHasty: true };
const MOST_VARIATIONS = 30;

/** Looks for cases in which Arm's text of a function gives another result than ours, so that a diff can have them. */
export class DifferenceSearch {
  private readonly trial: Trial;

  constructor(subject: Subject, random: Random) {
    this.trial = new Trial(subject, random);
  }

  /** Shows Arm's text a case that the diff has already, as a place to start from. The observer is told of statements. */
  start(input: Case, observer: Observer = {}): void {
    const { watch } = this.trial.theirs.profile;
    watch!.observer = observer;
    this.trial.theirs.run(input);
    watch!.observer = {};
  }

  /** Each with the flags that Arm's text raises. */
  find(): { readonly case: Case; readonly raised: number }[] {
    const { trial } = this;
    const { sites } = trial.theirs.profile;
    const varied = new Set(sites.filter(({ varies }) => varies));
    new EdgeSearch(trial, trial.theirs, EFFORT).run();
    if (trial.differences.length === 0)
      varyRareCases(
        trial,
        sites.filter((site) => !varied.has(site)),
        MOST_VARIATIONS,
      );
    return trial.differences.flatMap(({ case: input, theirs, ours }) =>
      typeof theirs === 'string' || typeof ours === 'string' ? [] : { case: input, raised: Number(theirs.flags) },
    );
  }
}
