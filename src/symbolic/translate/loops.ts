import type { StatementOf } from '../../check/index.js';
import { charge } from '../../runtime/index.js';
import { between, least, type Term } from '../terms/index.js';
import { Inexpressible, integer } from '../values/index.js';
import { evaluateTerm } from './expressions.js';
import { canRoll, MOST_PASSES, rollLoop } from './rolled-loops.js';
import { fork, type RunsOn, runBlock } from './statements.js';
import type { Translator } from './translator.js';

/** A loop that is unrolled, and that the state may keep going for longer than this, is inexpressible from then on. */
const MAX_UNCERTAIN_PASSES = 64;
/** Shorter loops are always unrolled. */
const FEWEST_PASSES_ROLLED = 5n;
const runOn = (): RunsOn => true;

/** `goesOn` and `pass` are told how many passes have been made. */
function unroll(t: Translator, goesOn: (done: number) => Term, pass: (done: number) => RunsOn): RunsOn {
  const from = (start: number, uncertain: number): RunsOn => {
    for (let done = start; ; done++) {
      const test = goesOn(done);
      if (test === t.terms.zero) return true;
      if (test !== t.terms.one) {
        const more = (): RunsOn => {
          if (uncertain >= MAX_UNCERTAIN_PASSES) throw new Inexpressible('a loop is too long to unroll');
          return pass(done) && from(done + 1, uncertain + 1);
        };
        return fork(t, test, more, runOn);
      }
      if (!pass(done)) return undefined;
    }
  };
  return from(0, 0);
}

export function runFor(t: Translator, statement: StatementOf<'for'>): RunsOn {
  const { terms } = t;
  const { variable, first, last, step, body } = statement;
  const [start, end] = [evaluateTerm(t, first), evaluateTerm(t, last)];
  const isInside = (counter: Term): Term => (step > 0 ? terms.atMost(counter, end) : terms.atMost(end, counter));
  const runWith = (counter: Term): RunsOn => {
    t.frame[variable.slot] = integer(counter);
    return runBlock(t, body);
  };
  for (const bound of [start, end]) t.tryToFix(bound);
  const [lowest, highest] = step > 0 ? [start.range.min, end.range.max] : [end.range.min, start.range.max];
  const mostPasses = highest - lowest + 1n;
  if (mostPasses < FEWEST_PASSES_ROLLED || !canRoll(t, statement)) {
    const counter = (done: number): Term => terms.add(start, terms.constant(step * done));
    return unroll(
      t,
      (done) => isInside(counter(done)),
      (done) => runWith(counter(done)),
    );
  }
  const roll = (): RunsOn => {
    rollLoop(t, statement, least(mostPasses, MOST_PASSES), () => {
      const counter = terms.opaque(`counter ${t.loopDepth} ${lowest} ${highest}`, [], 0, between(lowest, highest));
      const next = terms.add(counter, terms.constant(step));
      return runWith(counter) && { again: isInside(next), counter: { variable: counter, initial: start, next } };
    });
    return true;
  };
  return fork(t, isInside(start), roll, runOn);
}

export function runLoop(t: Translator, statement: StatementOf<'while' | 'repeat'>): RunsOn {
  const { terms } = t;
  const { kind, condition, body } = statement;
  const goesOn = (): Term => {
    charge(condition.span.end - condition.span.start);
    const holds = evaluateTerm(t, condition);
    return kind === 'while' ? holds : terms.not(holds);
  };
  const runBody = (): RunsOn => runBlock(t, body);
  if (!canRoll(t, statement))
    return unroll(t, (done) => (kind === 'repeat' && done === 0 ? terms.one : goesOn()), runBody);
  rollLoop(t, statement, MOST_PASSES, () => {
    if (kind === 'repeat') return runBody() && { again: goesOn() };
    const again = goesOn();
    return fork(t, again, runBody, runOn) && { again };
  });
  return true;
}
