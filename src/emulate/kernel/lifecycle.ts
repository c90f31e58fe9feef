import { PC } from '../../runtime/index.js';
import type { Halt } from '../endings.js';
import { OPEN } from '../files/index.js';
import { buildStack, type Image, type Invocation, loadImage, type Placement } from '../loader/index.js';
import type { Core } from '../processor/index.js';
import { Context, capabilitiesOf, hasFeature, registerOf, SP, tagGeneration } from '../processor/index.js';
import { DEFAULT_ACTION, HANDLER } from '../signals.js';
import { releaseFutexes } from './futex-words.js';
import { Kernel } from './kernel.js';
import type { KernelState } from './kernel-state.js';
import { LARGEST_FRAME } from './signal-frame.js';
import { NO_ALTERNATE_STACK, Process, Thread, type ThreadSettings } from './tasks.js';

// How processes and threads begin and end.

const LONGEST_NAME = 15;

/** Loads a program into a core that has just been taken, and gives its first thread's registers and settings. */
function begin(
  shared: KernelState,
  core: Core,
  image: Image,
  invocation: Invocation,
  lengths: ThreadSettings['lengthsOnExec'],
): { context: Context; settings: ThreadSettings; placement: Placement } {
  const { space, machine, processor } = core;
  processor.forgetCode();
  space.clear();
  const placement = loadImage(space, image, hasFeature(machine, 'BTI'));
  const auxiliary = {
    capabilities: capabilitiesOf(machine, shared.system.capabilityTable),
    largestSignalFrame: LARGEST_FRAME,
    random: shared.fillRandomly(new Uint8Array(16)),
  };
  const { vl, svl } = shared.settings.configuration;
  const context = new Context(shared.configurationFor(lengths.vl?.bits ?? vl, lengths.svl?.bits ?? svl));
  context.set(SP, buildStack(space, image, placement, invocation, auxiliary));
  context.set(PC, placement.start);
  context.set(registerOf('_SPCHECK'), 1);
  context.set(registerOf('_BulkCopies'), 1);
  context.set(registerOf('_GCR_EL1'), tagGeneration(0));
  const name = invocation.name.replace(/.*\//s, '').slice(0, LONGEST_NAME);
  const lengthsOnExec = Object.fromEntries(Object.entries(lengths).filter(([, length]) => length?.isInherited));
  return { context, settings: { name, tagControl: 0, lengthsOnExec }, placement };
}

export function startFirstProcess(shared: KernelState, image: Image, invocation: Invocation): [Thread, Placement] {
  const { tasks, system, cores } = shared;
  const [id, core] = [tasks.newId(true), cores.take(image.path)];
  const { context, settings, placement } = begin(shared, core, image, invocation, {});
  const descriptors = shared.newDescriptors(id);
  for (const [number, file] of system.streams.entries())
    descriptors.set(number, { file, flags: number === 0 ? OPEN.readOnly : OPEN.writeOnly, position: undefined });
  const attributes = { group: id, session: 1, niceness: 0, limits: new Map(), options: new Map() };
  const process = new Process(id, undefined, 0, core, image, descriptors, { ...system.files.initial }, attributes);
  process.epoch = shared.clock.epoch();
  const thread = new Thread(id, process, context, settings);
  tasks.add(thread);
  shared.firstProgram = { image, name: invocation.name };
  return [thread, placement];
}

/** A thread's random numbers must not be those of the thread that made it. */
export function seedDraws(context: Context, id: number): void {
  context.set(registerOf('_Draws'), BigInt(id) << 40n);
}

function removeThread(shared: KernelState, thread: Thread): void {
  releaseFutexes(new Kernel(shared, thread));
  shared.tasks.remove(thread);
}

/** What an exec cannot go back from. The thread is left as the only one of its process, at the program's start. */
export function replaceProgram(shared: KernelState, thread: Thread, image: Image, invocation: Invocation): void {
  const { process } = thread;
  const { descriptors, timers, actions } = process;
  for (const other of [...process.threads]) if (other !== thread) removeThread(shared, other);
  releaseFutexes(new Kernel(shared, thread));
  shared.cores.release(process.core);
  process.core = shared.cores.take(image.path);
  const { context, settings } = begin(shared, process.core, image, invocation, thread.settings.lengthsOnExec);
  seedDraws(context, thread.id);
  Object.assign(thread.settings, settings);
  [thread.id, thread.context, thread.alternateStack] = [process.id, context, NO_ALTERNATE_STACK];
  [process.image, process.hasExecuted] = [image, true];
  // A program starts with the host's date, unless its own has run ahead.
  const epoch = shared.clock.epoch();
  if (epoch > process.epoch) process.epoch = epoch;
  descriptors.close(descriptors.closedOnExec);
  for (const [signal, { handler }] of actions)
    actions.set(signal, handler === HANDLER.ignore ? { ...DEFAULT_ACTION, handler } : DEFAULT_ACTION);
  for (const [id, timer] of timers) {
    if (id < 0) continue;
    timer.disarm();
    timers.delete(id);
  }
}

/** `status` is as `wait` gives it. The `thread` is the one that has brought the end about. */
export function endProcess(shared: KernelState, thread: Thread, status: number, halt?: Halt): void {
  const { process } = thread;
  process.core.enter(thread.context);
  shared.onEnd(thread, status, halt);
  for (const each of [...process.threads]) removeThread(shared, each);
  for (const timer of process.timers.values()) timer.disarm();
  process.descriptors.close(process.descriptors.numbers());
  shared.cores.release(process.core);
  shared.tasks.bury(process, status);
}

export function endThread(shared: KernelState, thread: Thread, code: number): void {
  const { process } = thread;
  if (thread.id === process.id) process.firstThreadCode = code;
  if (process.threads.size === 1) endProcess(shared, thread, process.firstThreadCode << 8);
  else removeThread(shared, thread);
}
