import { type CaseRequest, type CaseState, formatMemory, formatRegister } from '../../cases/index.js';
import { SearchContext } from '../../goals/index.js';
import type { Spec } from '../../link/index.js';
import { type ExecuteOptions, type ExecutionResult, Machine, type MachineOptions } from '../../machine/index.js';
import {
  type Configuration,
  formatTags,
  type MemoryRange,
  type Register,
  State,
  type TagRange,
} from '../../runtime/index.js';
import { formatOpcode } from '../../spec/index.js';

/** How many 32-bit words the register has now. */
export function liveWordCount(state: State, register: Register): number {
  return (state.widthOf(register) + 31) >> 5;
}

/** One case, held in typed arrays so that making and running it needs no hex strings and no bigints. */
export class CaseSlot {
  /** The specification's machine. */
  readonly machine: Machine;
  /** The case's registers are those in `input.written`. */
  readonly input: State;
  memory: MemoryRange[] = [];
  tags: TagRange[] = [];
  opcode = 0;
  private tools: SearchContext | undefined;
  private readonly configurations = new Map<number, Configuration>();

  constructor(
    spec: Spec,
    private readonly options: MachineOptions,
  ) {
    this.machine = new Machine(spec, options);
    this.input = new State(this.machine.state.configuration);
  }

  /** What makes cases for this slot. */
  get searchContext(): SearchContext {
    this.tools ??= new SearchContext(this.machine.spec, this.options);
    return this.tools;
  }

  /** Starts a case from zeros. */
  clear(opcode: number, vl: number, svl = vl): void {
    const key = vl * 4096 + svl;
    let configuration = this.configurations.get(key);
    if (!configuration) {
      configuration = { ...this.input.configuration, vl, svl };
      this.configurations.set(key, configuration);
    }
    this.input.reset(configuration);
    this.opcode = opcode;
    if (this.memory.length > 0) this.memory = [];
    if (this.tags.length > 0) this.tags = [];
  }

  /** Gives `state` the case's inputs. */
  copyTo(state: State): void {
    const { input } = this;
    state.reset(input.configuration);
    for (const register of input.written) {
      state.willWrite(register);
      const first = register.byteOffset >> 2;
      for (let word = first + liveWordCount(input, register) - 1; word >= first; word--)
        state.words[word] = input.words[word]!;
    }
    for (const { address, bytes } of this.memory) state.memory.write(address, bytes);
    for (const range of this.tags) state.tags.preset(range);
    state.begin();
  }

  run(options?: ExecuteOptions): ExecutionResult {
    this.copyTo(this.machine.state);
    return this.machine.execute(this.opcode, options);
  }

  request(): CaseRequest {
    const { input } = this;
    const { vl, svl } = input.configuration;
    const state: CaseState = {};
    for (const register of input.written.toSorted((a, b) => a.id - b.id)) {
      const text = formatRegister(input, register);
      if (register.initial !== 0n || /[1-9a-f]/.test(text)) state[register.name] = text;
    }
    if (this.memory.length > 0) state.mem = formatMemory(this.memory);
    if (this.tags.length > 0) state.tags = formatTags(this.tags);
    return { opcode: formatOpcode(this.opcode), vl, ...(svl === vl ? {} : { svl }), state };
  }
}
