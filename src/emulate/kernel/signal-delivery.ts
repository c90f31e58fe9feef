import { NZCV, PC, untagged } from '../../runtime/index.js';
import { type FaultDetails, Halt } from '../endings.js';
import { Errno } from '../files/index.js';
import { SIGNAL_RETURN_OFFSET } from '../loader/index.js';
import { CALL, clearMonitor, hasFeature, MODE, modeOf, registerOf, SP, setMode, X } from '../processor/index.js';
import {
  ACTION,
  DEFAULT_ACTION,
  SENDER,
  SIGNAL_INFO_WORDS,
  type SignalInfo,
  signalBit,
  signalInfoWords,
  signalName,
  signalNumber,
  UNBLOCKABLE,
} from '../signals.js';
import { attempt, int, type Kernel } from './kernel.js';
import { RECORDS_OFFSET, Records, restoreRecords } from './signal-frame.js';
import { type AlternateStack, NO_ALTERNATE_STACK, type Thread } from './tasks.js';

// Entering a signal handler, and coming back from it. The thread is the one that is in its machine.

const STACK = { inUse: 1, disabled: 2, disarms: 1 << 31, leastBytes: 5120n };
/** In words of the ucontext_t. */
const CONTEXT = { stack: 2, mask: 5, maskWords: 17, registers: 23, words: 57 };
const CONTEXT_OFFSET = BigInt(8 * SIGNAL_INFO_WORDS);
const PSTATE = { flags: 0xf0000000n, settings: 0x03001000n, tagsUnchecked: 1n << 25n, typeShift: 10n };
/** DAIF, AArch32 and the exception level, which a handler may not set in its frame. */
const PRIVILEGED = 0x3dcn;
const SEGV = { unmapped: 1, refused: 2 };
const SETTINGS = registerOf('_PSTATE');
const SAVED = [...X, SP, PC];
const [FRAME_POINTER, LINK] = [X[29]!, X[30]!];

function isOn({ start, size, disarms }: AlternateStack, sp: bigint): boolean {
  return !disarms && sp > start && sp <= start + size;
}

/** A stack_t. */
export function alternateStackWords({ alternateStack: stack }: Thread, sp: bigint): (number | bigint)[] {
  const flags = stack.size === 0n ? STACK.disabled : isOn(stack, sp) ? STACK.inUse : 0;
  return [stack.start, (flags | (stack.disarms ? STACK.disarms : 0)) >>> 0, stack.size];
}

export function setAlternateStack(thread: Thread, [start, flags, size]: readonly bigint[], sp: bigint): void {
  const mode = int(flags!) & ~STACK.disarms;
  if (isOn(thread.alternateStack, sp)) throw new Errno('EPERM');
  if (mode > STACK.disabled) throw new Errno('EINVAL');
  if (mode !== STACK.disabled && size! < STACK.leastBytes) throw new Errno('ENOMEM');
  thread.alternateStack =
    mode === STACK.disabled ? NO_ALTERNATE_STACK : { start: start!, size: size!, disarms: int(flags!) < 0 };
}

/** SIGSEGV, for a frame that cannot be written or read. */
function badFrame(message: string, address: bigint, code = SENDER.kernel): Halt {
  return new Halt('memory', message, signalNumber('SIGSEGV'), undefined, { code, address });
}

/** Gives a halt if there is no room for the frame. */
export function enterHandler(kernel: Kernel, signal: SignalInfo, fault?: FaultDetails): Halt | undefined {
  const { thread, process, machine, space } = kernel;
  const { state } = machine;
  const { processor } = process.core;
  const { handler, flags, restorer, mask } = process.actionFor(signal.number);
  const { alternateStack } = thread;
  const sp = state.read(SP);
  const switches = flags & ACTION.onStack && alternateStack.size > 0n && !isOn(alternateStack, sp);
  // Above the frame lies a frame record, which keeps the chain of frame pointers whole.
  const link = BigInt.asUintN(64, (switches ? alternateStack.start + alternateStack.size : sp) - 16n) & ~15n;
  const records = new Records(machine, fault?.syndrome);
  const frame = BigInt.asUintN(64, link - BigInt(RECORDS_OFFSET + records.size));
  const address = fault && (flags & ACTION.exposesTags ? fault.address : untagged(fault.address));
  const words = [
    ...signalInfoWords(address === undefined ? signal : { ...signal, fields: [address] }),
    ...[0, 0, ...alternateStackWords(thread, sp), thread.savedBlocked ?? thread.blocked],
    ...new Array(CONTEXT.maskWords - 1).fill(0),
    fault?.syndrome ? untagged(fault.address) : 0,
    ...SAVED.map((register) => state.read(register)),
    state.read(NZCV) | state.read(SETTINGS) | (BigInt(processor.branchType) << PSTATE.typeShift),
  ];
  const written = attempt(() => {
    kernel.writeWords(untagged(link), [state.read(FRAME_POINTER), state.read(LINK)]);
    kernel.writeWords(untagged(frame), words);
    return kernel.write(untagged(frame) + BigInt(RECORDS_OFFSET), records.bytesAt(frame + BigInt(RECORDS_OFFSET)));
  });
  if (written === undefined) return badFrame(`the stack has no room to handle ${signalName(signal.number)}`, frame);

  state.begin();
  if (modeOf(state) & MODE.za) state.write(registerOf('_TPIDR2_EL0'), 0n);
  setMode(machine, 0);
  clearMonitor(state);
  state.write(X[0]!, BigInt(signal.number));
  if (flags & ACTION.wantsInfo) {
    state.write(X[1]!, frame);
    state.write(X[2]!, frame + CONTEXT_OFFSET);
  }
  state.write(SP, frame);
  state.write(FRAME_POINTER, link);
  state.write(LINK, flags & ACTION.hasRestorer ? restorer : BigInt(space.stackTop + SIGNAL_RETURN_OFFSET));
  state.write(PC, untagged(handler));
  state.write(SETTINGS, state.read(SETTINGS) & ~PSTATE.tagsUnchecked);
  processor.branchType = CALL;
  thread.savedBlocked = undefined;
  thread.blocked = (thread.blocked | mask | (flags & ACTION.noDefer ? 0n : signalBit(signal.number))) & ~UNBLOCKABLE;
  if (alternateStack.disarms) thread.alternateStack = NO_ALTERNATE_STACK;
  if (flags & ACTION.resets) process.actions.set(signal.number, { ...DEFAULT_ACTION, flags, mask });
  return undefined;
}

/** rt_sigreturn. Throws a `Halt` if the frame is not one that Linux would take. */
export function leaveHandler(kernel: Kernel): void {
  const { thread, process, machine } = kernel;
  const { state } = machine;
  const frame = state.read(SP);
  const words = attempt(() => {
    if (frame % 16n !== 0n) return undefined;
    const context = kernel.readWords(untagged(frame) + CONTEXT_OFFSET, CONTEXT.words);
    if (context.at(-1)! & PRIVILEGED) return undefined;
    restoreRecords(machine, frame + BigInt(RECORDS_OFFSET), (at, length) => kernel.readable(untagged(at), length));
    return context;
  });
  const code = kernel.memory.permissionsAt(Number(untagged(frame))) ? SEGV.refused : SEGV.unmapped;
  if (!words) throw badFrame('the signal frame that the handler returns to is corrupt', frame, code);
  for (const [index, register] of SAVED.entries()) state.write(register, words[CONTEXT.registers + index]!);
  const pstate = words.at(-1)!;
  state.write(NZCV, pstate & PSTATE.flags);
  state.write(SETTINGS, pstate & PSTATE.settings);
  process.core.processor.branchType = hasFeature(machine, 'BTI') ? Number((pstate >> PSTATE.typeShift) & 3n) : 0;
  thread.blocked = words[CONTEXT.mask]! & ~UNBLOCKABLE;
  attempt(() => setAlternateStack(thread, words.slice(CONTEXT.stack), state.read(SP)));
}
