import type { CaseRequest } from '../../cases/index.js';
import type { Judge, Verdict } from '../compare/index.js';
import { askTarget } from '../targets/index.js';

export type Judgement = Verdict['outcome'];

/** Each crash or hang costs a restart or a wait. */
const MOST_FAILURES = 2;

/** How the target does on each request, without counting it. Those after too many failures are `skipped`. */
export async function outcomesOf(judge: Judge, requests: readonly CaseRequest[]): Promise<Judgement[]> {
  const outcomes = requests.map((): Judgement => 'skipped');
  const sent = requests
    .map((request, index) => ({ ...judge.expect(request), index }))
    .filter((expectation) => !judge.obstacle(expectation));
  if (sent.length === 0) return outcomes;
  let failures = 0;
  await askTarget(
    judge.target,
    sent.map(({ request }) => request),
    (position, reply) => {
      outcomes[sent[position]!.index] = judge.decide(sent[position]!, reply).outcome;
      if (reply.failure) failures++;
    },
    () => failures >= MOST_FAILURES,
  );
  return outcomes;
}
