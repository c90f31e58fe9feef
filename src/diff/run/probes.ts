// Finds out cheaply whether a target has an encoding, so that no cases are searched for one that it lacks.

import { formatHex } from '../../../grammar/index.js';
import type { CaseRequest } from '../../cases/index.js';
import { CODE_ADDRESS, DATA_ADDRESS, randomOpcode } from '../../goals/index.js';
import { Random, STREAMING_WITH_ZA } from '../../runtime/index.js';
import { type Encoding, formatOpcode } from '../../spec/index.js';
import { Comparison, type Judge, MASKED } from '../compare/index.js';
import { type CaseSlot, Generator, type Schedule } from '../generate/index.js';
import { TargetFailure } from '../targets/index.js';

/** How many bare probes are sent in each round. */
const BARE_ROUNDS = [1, 63];
/** After those, cases whose inputs suit the instruction, which cost far more to make. */
const FITTED_PROBES = 4;
export const PROBE_COUNT = BARE_ROUNDS.reduce((total, count) => total + count, FITTED_PROBES);

/** An opcode and little else: an address in the register that A64 takes as a base, and now and then streaming mode. */
function bareProbe(opcode: number, lengths: readonly number[], index: number): CaseRequest {
  const base = (opcode >> 5) & 31;
  const state = {
    pc: formatHex(CODE_ADDRESS),
    [base === 31 ? 'sp' : `x${base}`]: formatHex(DATA_ADDRESS),
    ...(index % 8 === 7 && { svcr: formatHex(STREAMING_WITH_ZA) }),
  };
  return { opcode: formatOpcode(opcode), vl: lengths[index % 3 === 2 ? index % lengths.length : 0], state };
}

async function refusesBareProbes({ target }: Judge, { seed, lengths }: Schedule, encoding: Encoding): Promise<boolean> {
  const random = new Random(seed);
  for (const round of BARE_ROUNDS) {
    const opcodes = Array.from({ length: round }, () => randomOpcode(encoding, random) ?? []).flat();
    if (opcodes.length === 0) return false;
    try {
      const answers = await target.answer(opcodes.map((opcode, index) => bareProbe(opcode, lengths, index)));
      if (answers.some(({ status }) => status !== 'unsupported')) return false;
    } catch (error) {
      // The real cases will show the failure again, and have it looked into.
      if (error instanceof TargetFailure && error.kind !== 'protocol') return false;
      throw error;
    }
  }
  return true;
}

/** Whether the target answers `unsupported` to every probe. Throws a TargetFailure if it breaks the protocol. */
export async function isRefused(
  judge: Judge,
  slot: CaseSlot,
  schedule: Schedule,
  encoding: Encoding,
): Promise<boolean> {
  if (!(await refusesBareProbes(judge, schedule, encoding))) return false;
  const generator = new Generator(slot, encoding, schedule.seed, schedule.lengths);
  const probes = new Comparison(judge);
  await probes.comparePlaced(slot, FITTED_PROBES, (index) => generator.generate(index) !== undefined);
  if (probes.failure) throw probes.failure;
  return probes.tally.compared === 0 && probes.tally.skipped[MASKED] === undefined;
}
