// Says what went wrong in a shrunk case, in words that other encodings with the same fault will share.

import type { CaseAnswer, CaseRequest } from '../../cases/index.js';
import { FRACTION_BITS, type Machine } from '../../machine/index.js';
import { FPCR, REGISTERS_BY_NAME, type Register } from '../../runtime/index.js';
import { BYSTANDER, type Mismatch, RESULT, type Symptom, UPPER_BITS } from './answers.js';
import type { Observation } from './explain.js';
import { fieldsIn } from './masks.js';
import { flatten, untouchedValue } from './values.js';

/** From the worst. */
export const SEVERITIES = ['crash', 'data', 'outcome', 'flags', 'leftover'] as const;

export interface Diagnosis {
  readonly text: string;
  readonly severity: (typeof SEVERITIES)[number];
  /** False where unrelated faults can look like this, so that only similar pseudocode shows a common cause. */
  readonly isTelling: boolean;
  /** Further remarks. A cause's title has those that all its differences share. */
  readonly details?: readonly string[];
}

interface AnsweredCase {
  readonly request: CaseRequest;
  readonly expected: CaseAnswer;
  readonly actual: CaseAnswer;
  readonly symptom: Symptom;
}

const LONGEST_QUOTE = 120;
/** What a shell adds when its command dies, which tells no crash from another. */
const SHELL_NOTICE = /(Aborted|Segmentation fault|Illegal instruction|Bus error|Killed)( \(core dumped\))?$/;

/** Opcodes and addresses differ from case to case. */
function quote(text: string): string {
  const general = text.replace(/\b(0x[\da-f]+|(?=[a-f]*\d)[\da-f]{6,})\b/gi, '…').trim();
  return general.length > LONGEST_QUOTE ? `…${general.slice(-LONGEST_QUOTE)}` : general;
}

function diagnoseFailure({ message = '' }: CaseAnswer, kind: string): Diagnosis {
  const [first = '', ...words] = message.replace(SHELL_NOTICE, '').trimEnd().split('\n');
  const how = first.replace(/ without answering.*|; its last words.*/, '');
  const said = words.find((line) => /assert|abort|error|panic|fail/i.test(line)) ?? words.at(-1);
  const text = kind === 'hang' ? 'Hangs' : `Crashes: ${quote(how)}${said ? `, saying "${quote(said)}"` : ''}`;
  return { text, severity: 'crash', isTelling: kind !== 'hang' && (said !== undefined || how.startsWith('threw')) };
}

function diagnoseStatus({ expected, actual }: AnsweredCase, { explanation }: Observation): Diagnosis {
  const outcome = (text: string, isTelling = true): Diagnosis => ({ text, severity: 'outcome', isTelling });
  const firstLine = ({ message = '' }: CaseAnswer): string => quote(message.split('\n')[0]!);
  if (actual.status === 'error') return outcome(`Answers with an error: ${firstLine(actual)}`);
  if (expected.status === 'trap') return outcome(`Does not take the exception: ${firstLine(expected)}`);
  if (expected.status === 'ok')
    return outcome(
      actual.status === 'trap' ? 'Takes an exception that it should not' : 'Calls a valid instruction undefined',
      false,
    );
  const test = explanation.lines.findLast(({ text }) => /^(if|when|otherwise)\b/.test(text))?.text;
  const verb = actual.status === 'ok' ? 'Runs' : 'Traps on';
  return outcome(
    `${verb} an instruction that is UNDEFINED${test ? ` by "${quote(test.replace(/ then\b.*/, ''))}"` : ''}`,
  );
}

function diagnoseFlags(machine: Machine, register: Register, mismatch: Mismatch, old: bigint): Diagnosis {
  const { expected, actual, bits } = mismatch;
  const ways = {
    'is not set': bits & expected & ~old,
    'is wrongly set': bits & actual & ~old,
    'is wrongly cleared': bits & expected & old,
    'is not cleared': bits & actual & old,
  };
  const name = register.name.toUpperCase();
  const parts = Object.entries(ways).flatMap(([way, own]) => {
    const fields = fieldsIn(machine, register, own)?.join('/');
    return own === 0n ? [] : `${fields ? `${name}.${fields}` : name} ${way}`;
  });
  // Each instruction works out its own condition flags, where sticky ones go through shared code.
  return { text: parts.join(', and '), severity: 'flags', isTelling: name !== 'NZCV' };
}

function isNaNBits(lane: bigint, width: number): boolean {
  const fraction = BigInt(FRACTION_BITS[width]!);
  const infinity = (((1n << BigInt(width - 1)) - 1n) >> fraction) << fraction;
  return BigInt.asUintN(width - 1, lane) > infinity;
}

/** What is special about the wrong lane, where that alone points to a cause. */
function circumstanceOf({ expected, actual }: Mismatch, { registersRead, lane }: Observation): string | undefined {
  if (!lane) return undefined;
  const { low, width, saturated } = lane;
  const [ours, theirs] = [expected, actual].map((value) => BigInt.asUintN(width, value >> BigInt(low))) as [
    bigint,
    bigint,
  ];
  if (width in FRACTION_BITS && lane.register.size !== 64 && registersRead.has(FPCR)) {
    if (isNaNBits(ours, width) && isNaNBits(theirs, width)) return 'Gives the wrong NaN';
    if (BigInt.asUintN(width - 1, ours | theirs) === 0n) return 'Gives a zero of the wrong sign';
  }
  return saturated ? 'Gives a wrong result where it should saturate' : undefined;
}

/** How the wrong lane, or else the whole value, is wrong. */
function mannerOf({ expected, actual }: Mismatch, old: bigint, { lane }: Observation): string[] {
  const part = (value: bigint): bigint => (lane ? BigInt.asUintN(lane.width, value >> BigInt(lane.low)) : value);
  if (part(actual) === 0n) return ['zero instead of a value'];
  if (part(actual) === part(old)) return ['the old value is kept'];
  return part(expected) === 0n ? ['a value instead of zero'] : [];
}

/** What the shrunk case could not do without. */
function needsOf({ vl = 128, svl = vl, state }: CaseRequest): string[] {
  const length = Math.max(vl, svl);
  return [...(state?.mem ? ['with data in memory'] : []), ...(length > 128 ? [`at a vector length of ${length}`] : [])];
}

function diagnoseValue(machine: Machine, { request, symptom }: AnsweredCase, observation: Observation): Diagnosis {
  const { kind, mismatches } = symptom;
  const mismatch = mismatches[0]!;
  const register = REGISTERS_BY_NAME.get(mismatch.name);
  const before = flatten(request.state);
  const old = untouchedValue(request, before, mismatch.name);
  const details = [...mannerOf(mismatch, old, observation), ...needsOf(request)];
  const data = (text: string, isTelling: boolean): Diagnosis => ({ text, severity: 'data', isTelling, details });
  // Shrinking has cleared every control that the fault does not need.
  const controls = fieldsIn(machine, FPCR, before.get(FPCR.name) ?? 0n) ?? [];
  const mode = controls.length > 0 ? ` when FPCR.${controls.join('/')} is set` : '';
  if (kind === BYSTANDER)
    return {
      text: `Changes ${register!.bank.slice(1)} registers that it should leave alone`,
      severity: 'data',
      isTelling: true,
    };
  if (register?.role === 'flags') {
    const flags = diagnoseFlags(machine, register, mismatch, old);
    return { ...flags, text: flags.text + mode };
  }
  if (register?.role === 'data' && !observation.registersWritten.has(register))
    return { text: `Changes ${kind}, which it should leave alone`, severity: 'data', isTelling: false };
  const circumstance = kind.startsWith(RESULT) && circumstanceOf(mismatch, observation);
  if (circumstance) return data(circumstance + mode, true);
  const result = register?.role === 'predicate' ? 'predicate' : register?.size === 'row' ? 'result in ZA' : RESULT;
  const what = register ? `Gives a wrong ${kind.startsWith(RESULT) ? result : kind}` : `Leaves wrong ${kind}`;
  return data(what + mode, mode !== '');
}

function diagnoseSymptom(machine: Machine, evidence: AnsweredCase, observation: Observation): Diagnosis {
  const { kind, mismatches } = evidence.symptom;
  if (kind === 'crash' || kind === 'hang') return diagnoseFailure(evidence.actual, kind);
  if (kind === UPPER_BITS) return { text: 'Z is not zeroed above bit 127', severity: 'leftover', isTelling: true };
  return mismatches.length > 0 ? diagnoseValue(machine, evidence, observation) : diagnoseStatus(evidence, observation);
}

export function diagnose(machine: Machine, evidence: AnsweredCase, observation: Observation): Diagnosis {
  const diagnosis = diagnoseSymptom(machine, evidence, observation);
  return evidence.request.then?.length ? { ...diagnosis, text: `${diagnosis.text}, only in a sequence` } : diagnosis;
}
