import { type CaseAnswer, type CaseRequest, changesOf, loadRequest } from '../../cases/index.js';
import type { Spec } from '../../link/index.js';
import { Machine, type Status } from '../../machine/index.js';
import { PC, type Register, type State } from '../../runtime/index.js';
import { type CaseSlot, liveWordCount } from '../generate/index.js';
import { type Implementation, MachineCpu } from './implementation.js';
import { type AnswerOptions, type Guard, type Target, type TargetDescription, TargetFailure } from './target.js';

const STATUSES: readonly unknown[] = ['ok', 'undefined', 'unsupported', 'trap'];

function checked(given: Status | undefined): Status {
  const status = given ?? 'ok';
  if (STATUSES.includes(status)) return status;
  throw new TypeError(`execute must give nothing or one of ${STATUSES.join(', ')}, not ${status}`);
}

function agreeOn(registers: readonly Register[], a: State, b: State): boolean {
  for (const register of registers) {
    const first = register.byteOffset >> 2;
    for (let word = first + liveWordCount(a, register) - 1; word >= first; word--)
      if (a.words[word] !== b.words[word]) return false;
  }
  return true;
}

/** Answers each request with `answerOne`, turning what the user's code does wrong into a TargetFailure. */
export function answerGuarded(
  requests: readonly CaseRequest[],
  guard: Guard,
  options: AnswerOptions | undefined,
  answerOne: (request: CaseRequest) => CaseAnswer,
): CaseAnswer[] {
  const answers: CaseAnswer[] = [];
  let finished: boolean;
  try {
    finished = guard(() => {
      for (const request of requests) answers.push(answerOne(request));
    }, options);
  } catch (error) {
    const place = error instanceof Error ? /\n\s+(at .*)/.exec(error.stack ?? '')?.[1] : undefined;
    const message = `threw ${String(error)}${place ? ` (${place})` : ''}`;
    throw new TargetFailure('crash', message, requests[answers.length]!, answers);
  }
  if (!finished && answers.length < requests.length)
    throw new TargetFailure('hang', 'did not return in time', requests[answers.length]!, answers);
  return answers;
}

/** A module that runs whole instructions. */
export class ModuleTarget implements Target {
  private readonly machine: Machine;
  private readonly cpu: MachineCpu;

  constructor(
    spec: Spec,
    private readonly implementation: Pick<Implementation, 'execute' | 'executeBlock'>,
    readonly guard: Guard,
    private readonly description: TargetDescription,
  ) {
    this.machine = new Machine(spec);
    this.cpu = new MachineCpu(this.machine);
  }

  async describe(): Promise<TargetDescription> {
    return { ...this.description, sequences: true };
  }

  private run(opcode: number): Status {
    const { implementation, cpu } = this;
    const status = checked(
      implementation.execute ? implementation.execute(opcode, cpu) : implementation.executeBlock!([opcode], cpu),
    );
    if (status === 'ok') this.machine.state.advancePc();
    return status;
  }

  /** Gives the module the whole sequence if it takes blocks, and otherwise one instruction after another. */
  private runSequence(opcodes: readonly number[]): Status {
    const { implementation, cpu } = this;
    const { state } = this.machine;
    let nextPc = state.read(PC);
    for (const block of implementation.executeBlock ? [opcodes] : opcodes.map((opcode) => [opcode])) {
      cpu.hasBranched = false;
      const status = checked(
        implementation.executeBlock ? implementation.executeBlock(block, cpu) : implementation.execute!(block[0]!, cpu),
      );
      nextPc = BigInt.asUintN(64, nextPc + 4n * BigInt(block.length));
      if (status !== 'ok' || (cpu.hasBranched && state.read(PC) !== nextPc)) return status;
      state.write(PC, nextPc);
    }
    return 'ok';
  }

  tryCase(slot: CaseSlot, expected: Status): 'same' | 'unsupported' | 'unclear' {
    const [ours, theirs] = [slot.machine.state, this.machine.state];
    slot.copyTo(theirs);
    try {
      const status = this.run(slot.opcode);
      if (status === 'unsupported') return status;
      if (status !== expected) return 'unclear';
    } catch {
      return 'unclear';
    }
    if (expected !== 'ok') return 'same';
    const isSame =
      agreeOn(ours.written, ours, theirs) && agreeOn(theirs.written, ours, theirs) && !theirs.hasWrittenMemory;
    return isSame && !ours.hasWrittenMemory ? 'same' : 'unclear';
  }

  async answer(requests: readonly CaseRequest[], options?: AnswerOptions): Promise<CaseAnswer[]> {
    const { state } = this.machine;
    return answerGuarded(requests, this.guard, options, (request) => {
      loadRequest(this.machine, { ...request });
      state.begin();
      const opcodes = [request.opcode, ...(request.then ?? [])].map(Number);
      const nextPc = state.read(PC) + 4n * BigInt(opcodes.length);
      const status = opcodes.length > 1 ? this.runSequence(opcodes) : this.run(opcodes[0]!);
      return status === 'ok' ? { status, changed: changesOf(state, nextPc) } : { status };
    });
  }
}
