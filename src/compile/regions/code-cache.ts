import { FPSR, type State } from '../../runtime/index.js';
import type { Encoding } from '../../spec/index.js';
import { Graph, INEXACT_BIT, modeKeyOf } from '../graph/index.js';
import type { Compilable, Host } from '../specialise/index.js';
import { instantiate } from '../wasm/index.js';
import { Decoder } from './decoder.js';
import { createDispatcher, type Dispatch, emptyRegion } from './dispatcher.js';
import { emitRegion } from './emit-region.js';
import type { FlatMemory } from './flat-memory.js';
import { CELLS, ENTRY_SLOTS, entrySlot, MAX_COUNTERS, MAX_MODES } from './layout.js';
import { MOST_INSTRUCTIONS, type Owner, type Plan, planRegion } from './plan.js';
import { Profile } from './profile.js';
import type { FlagRecipe, Registry, Site } from './steps.js';

export interface CodeOptions {
  /** Compiles whatever can be reached at first sight, where otherwise only what has run often is compiled. */
  readonly isEager: boolean;
  programFor(opcode: number): Compilable | undefined;
  branchTypeAt(pc: number): number;
  /** For addresses that must be interpreted. */
  isExcluded?(pc: number): boolean;
  /** Has compiled code count its instructions. It is told of them when `collectCounts` is called. */
  countRuns?(encoding: Encoding, runs: number): void;
  /** Has compiled code announce each store to memory. */
  logStore?(address: number, bytes: number): void;
}

/** The code for one setting of the registers that it takes as fixed. */
interface Mode {
  readonly entryTable: number;
  readonly decoder: Decoder;
  /** By address, the index of the function to enter. */
  readonly entries: Map<number, number>;
  readonly owners: Map<number, Owner>;
}

/** With more, everything is forgotten and compiled again as it is needed. V8 copies the table into every module. */
const MOST_REGIONS = 2048;
/** Compiling an instruction takes about as long as this many steps of compiled code. */
const COST_OF_COMPILING = 30;

/** Decides what to compile, and keeps the code. */
export class CodeCache {
  readonly dispatch: Dispatch;
  profile = new Profile();
  readonly sites: Site[] = [];
  /** Number 0 stands for none. */
  readonly recipes: FlagRecipe[] = [{ opcode: 0, offsets: [] }];
  private readonly state: State;
  private readonly cells: DataView;
  private readonly table = new WebAssembly.Table({ element: 'anyfunc', initial: MOST_REGIONS });
  private readonly modes = new Map<string, Mode>();
  private mode!: Mode;
  private regionCount = 1;
  /** The instructions in the largest region, which is the most that compiled code can run between checks of its fuel. */
  largestRegion = 0;
  /** By address, the cost at which compiling from there is next to be thought of. */
  private readonly due = new Map<number, number>();
  private readonly recipeNumbers = new Map<string, number>();
  private readonly counted: (readonly Encoding[])[] = [];
  private readonly registry: Registry;

  constructor(
    private readonly host: Host,
    private readonly memory: FlatMemory,
    private readonly options: CodeOptions,
    assist: (request: number) => number,
  ) {
    this.state = host.state;
    this.cells = new DataView(this.state.buffer);
    this.table.set(0, emptyRegion());
    this.dispatch = createDispatcher(memory.wasmMemory!, this.table, assist);
    this.registry = {
      site: (site) => this.sites.push(site) - 1,
      recipe: (recipe) => this.numberOf(recipe),
      counter: options.countRuns && ((encodings) => CELLS.counters + 8 * (this.counted.push(encodings) - 1)),
    };
    this.followMode();
  }

  private numberOf(recipe: FlagRecipe): number {
    const key = `${recipe.opcode} ${recipe.offsets}`;
    if (!this.recipeNumbers.has(key)) this.recipeNumbers.set(key, this.recipes.push(recipe) - 1);
    return this.recipeNumbers.get(key)!;
  }

  /** Whether `forget` is due. */
  get isSpent(): boolean {
    const hasCounters = this.counted.length + MOST_INSTRUCTIONS < MAX_COUNTERS;
    return (
      this.memory.hasStaleCode || this.regionCount === MOST_REGIONS || this.modes.size === MAX_MODES || !hasCounters
    );
  }

  /** To be called after any change to a mode register. */
  followMode(): void {
    const { state, modes } = this;
    const key = `${state.configuration.vl} ${state.configuration.svl} ${modeKeyOf(state)}`;
    if (modes.size === MAX_MODES) return;
    this.mode = modes.get(key) ?? {
      entryTable: CELLS.entryTables + 2 * ENTRY_SLOTS * modes.size,
      decoder: new Decoder(this.host, this.memory, (opcode) => this.options.programFor(opcode)),
      entries: new Map(),
      owners: new Map(),
    };
    modes.set(key, this.mode);
    this.cells.setInt32(CELLS.entryTable, this.mode.entryTable, true);
  }

  collectCounts(): void {
    for (const [index, encodings] of this.counted.entries()) {
      const runs = Number(this.cells.getBigUint64(CELLS.counters + 8 * index, true));
      if (runs > 0) for (const encoding of encodings) this.options.countRuns!(encoding, runs);
      this.cells.setBigUint64(CELLS.counters + 8 * index, 0n, true);
    }
  }

  /** Drops all code. None of it may be running. */
  forget(): void {
    this.collectCounts();
    for (const { entryTable, entries, owners, decoder } of this.modes.values()) {
      for (const pc of entries.keys()) this.cells.setUint16(entryTable + 2 * entrySlot(pc), 0, true);
      entries.clear();
      owners.clear();
      decoder.forgetCode();
    }
    if (this.modes.size === MAX_MODES) this.modes.clear();
    while (this.regionCount > 1) this.table.set(--this.regionCount, null);
    this.sites.length = this.counted.length = this.largestRegion = 0;
    this.due.clear();
    this.profile = new Profile();
    this.memory.forgetCode();
    this.followMode();
  }

  /** Whether compiled code starts at this address. If so, the dispatcher will now find it. */
  hasEntry(pc: number): boolean {
    const index = this.mode.entries.get(pc);
    if (index !== undefined) this.cells.setUint16(this.mode.entryTable + 2 * entrySlot(pc), index, true);
    return index !== undefined;
  }

  /** For an address where stepping is to start. It compiles once stepping has cost as much as that would. */
  consider(pc: number): void {
    const { profile, options, memory } = this;
    const due = this.due.get(pc) ?? (options.isEager ? 0 : COST_OF_COMPILING);
    const heat = profile.costs.get(pc) ?? 0;
    if (heat < due || this.isSpent) return;
    this.due.set(pc, 2 * heat + 1);
    const isWanted = (at: number): boolean =>
      (options.isEager || profile.costs.has(at)) && memory.isFetchable(at) && !options.isExcluded?.(at);
    const plan = planRegion(pc, { decoder: this.mode.decoder, owners: this.mode.owners, profile, isWanted });
    const addresses = [...plan.blocks.values()].flatMap(({ instructions }) => instructions.map((each) => each.pc));
    const spent = addresses.reduce((sum, at) => sum + (profile.costs.get(at) ?? 0), 0);
    const isWorthIt = (options.isEager && !this.mode.owners.has(pc)) || spent >= COST_OF_COMPILING * addresses.length;
    if (addresses.length === 0 || !isWorthIt) {
      // From most of its blocks, the plan would be the same.
      for (const at of plan.blocks.keys()) {
        const cost = profile.costs.get(at) ?? 0;
        if (cost >= COST_OF_COMPILING / 2 && cost <= heat) this.due.set(at, 2 * cost + 1);
      }
      return;
    }
    this.compile(plan);
    this.largestRegion = Math.max(this.largestRegion, addresses.length);
    const owner = { seeds: plan.seeds, size: plan.size };
    for (const at of addresses) {
      this.mode.owners.set(at, owner);
      profile.costs.set(at, 0);
      this.due.delete(at);
    }
  }

  private compile(plan: Plan): void {
    const { state, registry, table, dispatch, mode } = this;
    const { logStore } = this.options;
    const expectsInexact = ((state.words[FPSR.byteOffset / 4]! >> INEXACT_BIT) & 1) === 1;
    const branchTypeAt = (pc: number): number => this.options.branchTypeAt(pc);
    const { entryTable } = mode;
    const context = { g: new Graph(), registry, expectsInexact, branchTypeAt, entryTable, logsStores: !!logStore };
    const imports = { memory: this.memory.wasmMemory!, table, dispatch, logStore: logStore ?? ((): void => {}) };
    table.set(this.regionCount, instantiate(emitRegion(context, plan), imports));
    for (const { pc, isEntry } of plan.blocks.values()) {
      if (!isEntry) continue;
      mode.entries.set(pc, this.regionCount);
      this.hasEntry(pc);
    }
    this.regionCount++;
  }
}
