// Says what stands in for a function, in the calls that programs usually make.

import { formatCount } from '../../grammar/index.js';
import type { Routine, Variable } from '../check/index.js';
import type { Spec } from '../link/index.js';
import { Bits, type Configuration, FPCR, SVCR, type Value } from '../runtime/index.js';
import { CANDIDATES, type Candidate, isOperand, type Pair, resultWidthOf } from './candidates.js';
import { combinations } from './cases.js';
import type { Verdict } from './examine.js';
import { describeUse, type Use } from './judge.js';
import { judgeOf } from './stand-ins.js';

export interface StandInReport {
  /** The function, with its widths and settings. */
  readonly call: string;
  readonly standsIn: boolean;
  /** The evidence, or what was wrong with it. */
  readonly basis: string;
}

const USUAL_WIDTHS = [32, 64];

function usualValues({ theirs }: Pair, candidate: Candidate, variable: Variable, width: number): readonly Value[] {
  const { type, slot } = variable;
  const names = (expr: ReturnType<typeof resultWidthOf>): boolean =>
    expr?.kind === 'local' && expr.variable === variable;
  if (type.kind === 'boolean') return [false, true];
  if (type.kind === 'enumeration') return type.members.slice(0, 1);
  if (type.kind === 'bits') {
    if (!isOperand(candidate, type, slot)) return [Bits.of(64, 0)];
    return [type.width.kind === 'literal' ? type.width.value : type.width.kind === 'local' ? width : width / 2];
  }
  if (isOperand(candidate, type, slot)) return [0];
  const isOperands = theirs.parameters.some(({ variable: { type } }) => type.kind === 'bits' && names(type.width));
  if (isOperands || (candidate.integer && names(resultWidthOf(theirs)))) return [width];
  if (!names(resultWidthOf(theirs))) return [candidate.usualInteger ?? 0];
  return USUAL_WIDTHS.filter((other) => other !== width || !candidate.changesWidth);
}

function usualUses(pair: Pair, configuration: Configuration): Use[] {
  const { name, parameters, inferred } = pair.theirs;
  const candidate = CANDIDATES.get(name)!;
  const variables = [...parameters.map(({ variable }) => variable), ...inferred];
  const controls = new Map((candidate.isFloat ? [FPCR, SVCR] : []).map((register) => [register, 0n]));
  return USUAL_WIDTHS.flatMap((width) =>
    combinations(variables.map((variable) => usualValues(pair, candidate, variable, width))),
  ).map((settings) => ({ pair, settings, controls, configuration }));
}

function basisOf(verdict: Verdict): string {
  if ('refusal' in verdict) return verdict.refusal;
  const { cases, varied, helpers } = verdict;
  const more = helpers.map((helper) => `, and ${formatCount(helper.cases)} of ${helper.name} by itself`).join('');
  return `${formatCount(cases)} cases agree${more}; they leave no gap in ${formatCount(varied.length)} expressions that vary`;
}

/** With FPCR clear, at 32 and 64 bits. Empty for a routine that never has a stand-in. */
export function reportStandIns(spec: Spec, routine: Routine, configuration: Configuration): StandInReport[] {
  const judge = judgeOf(spec);
  const pair = CANDIDATES.has(routine.name) && judge.pairOf(routine);
  return (pair ? usualUses(pair, configuration) : []).map((use) => {
    const verdict = judge.verdictOn(use);
    return { call: describeUse(use), standsIn: !('refusal' in verdict), basis: basisOf(verdict) };
  });
}
