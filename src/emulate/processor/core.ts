import type { FlatMemory } from '../../compile/index.js';
import type { Machine } from '../../machine/index.js';
import type { AddressSpace } from '../memory/index.js';
import { Context } from './context.js';
import type { Processor } from './processor.js';

const KEPT_CORES = 2;

/** An address space, with the machine that runs its threads in turn and the code that has been compiled for it. */
export class Core {
  readonly memory: FlatMemory;
  /** The processes that run in it. There is more than one between a vfork and its exec. */
  users = 0;
  /** The path of the program that it holds or last held. */
  program = '';
  /** The context that is in the machine. */
  private resident: Context | undefined;

  constructor(
    readonly id: number,
    readonly space: AddressSpace,
    readonly machine: Machine,
    readonly processor: Processor,
  ) {
    this.memory = space.memory;
  }

  enter(context: Context): void {
    if (this.resident === context) return;
    this.resident?.save(this);
    this.resident = context;
    context.load(this);
  }

  /** A copy of the context that is in the machine. */
  copyContext(): Context {
    const context = new Context(this.machine.state.configuration);
    context.save(this);
    return context;
  }
}

/** Making a core takes far longer than using one again, whose compiled code may also still be good. */
export class Cores {
  readonly all: Core[] = [];
  /** It is never used again, as the run's result shows its registers and memory. */
  retired: Core | undefined;

  constructor(private readonly make: (id: number) => Core) {}

  /** Its space is new or closed. */
  take(program: string): Core {
    const free = this.all.filter((core) => core.users === 0 && core !== this.retired);
    // A few are left to the programs that last ran in them, as a shell runs the same ones again and again.
    const core = free.findLast((each) => each.program === program) ?? (free.length > KEPT_CORES ? free[0] : undefined);
    if (!core) this.all.push(this.make(this.all.length));
    return Object.assign(core ?? this.all.at(-1)!, { users: 1, program });
  }

  release(core: Core): void {
    if (--core.users === 0) core.space.close();
  }
}
