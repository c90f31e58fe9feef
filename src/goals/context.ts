import type { Spec } from '../link/index.js';
import { configure, type MachineOptions } from '../machine/index.js';
import {
  type Bits,
  type Configuration,
  digestOf,
  NZCV,
  PC,
  REGISTERS,
  type Register,
  State,
  SVCR,
} from '../runtime/index.js';
import { CODE_ADDRESS } from './addresses.js';
import { Summaries } from './summaries/index.js';
import type { GoalCache } from './tally.js';
import { Tracer } from './trace/index.js';

export interface SearchOptions {
  readonly seed: number;
  /** The vector lengths that cases may have, in rising order. */
  readonly lengths: readonly number[];
  readonly goalCache?: GoalCache;
}

const CONDITION_FLAGS = 0xf0000000n;

/** What the searches of one run share. Nothing that one leaves here changes what another finds. */
export class SearchContext {
  readonly tracer: Tracer;
  readonly summaries: Summaries;
  readonly configuration: Configuration;
  private masks: Map<Register, bigint> | undefined;
  private digest: string | undefined;

  constructor(
    readonly spec: Spec,
    machineOptions: MachineOptions,
  ) {
    this.configuration = configure(spec, machineOptions);
    this.summaries = new Summaries(this, new Tracer(new State(this.configuration)));
    this.tracer = new Tracer(new State(this.configuration), (routine) => this.summaries.interceptorOf(routine));
  }

  /** The control registers that a case may set, and which bits of each. The library knows, as it depends on features. */
  get controls(): ReadonlyMap<Register, bigint> {
    if (this.masks) return this.masks;
    const [routine] = this.spec.library.routines('_SettableBits', 'function', undefined);
    const { run } = this.tracer.plain.invoker(routine!);
    const maskOf = ({ bank }: Register): bigint => (run([bank]) as Bits).value;
    const controls = REGISTERS.filter((register) => register.role === 'control' && register !== SVCR);
    this.masks = new Map(
      controls.map((register) => [register, maskOf(register)] as const).filter(([, mask]) => mask !== 0n),
    );
    return this.masks;
  }

  /** FPSR is left clear while goals are pursued, so that nothing hides a flag. */
  settable(register: Register): bigint {
    return register === NZCV ? CONDITION_FLAGS : (this.controls.get(register) ?? 0n);
  }

  /** Resets the state, and gives it the control registers among `values`. */
  prepare(state: State, vl: number, values: ReadonlyMap<string, bigint>, svcr = 0): void {
    const { controls } = this;
    state.reset(
      state.configuration.vl === vl && state.configuration.svl === vl
        ? undefined
        : { ...this.configuration, vl, svl: vl },
    );
    state.write(PC, BigInt(CODE_ADDRESS));
    if (svcr !== 0) state.write(SVCR, BigInt(svcr));
    for (const register of controls.keys())
      if (values.get(register.name)) state.write(register, values.get(register.name)!);
    state.begin();
  }

  /** What `find` gives, from the cache if it is there. `key` holds whatever it depends on besides the library. */
  cached<Found>({ goalCache, seed }: SearchOptions, key: string, find: () => Found): Found {
    if (!goalCache) return find();
    const { switchedOff, disabled } = this.configuration;
    this.digest ??= digestOf([...this.sharedTexts()].join('\0'));
    const whole = JSON.stringify([this.digest, seed, [...switchedOff].sort(), [...disabled].sort(), key]);
    const entry = goalCache.read(whole);
    if (entry !== undefined) return JSON.parse(entry) as Found;
    const found = find();
    goalCache.write(whole, JSON.stringify(found));
    return found;
  }

  private *sharedTexts(): Iterable<string> {
    for (const { file, role, entries } of this.spec.library.units) {
      yield `${file} ${role}`;
      for (const source of new Set(entries.map(({ span }) => span.source))) yield `${source.firstLine} ${source.text}`;
    }
    // An opcode that another encoding takes first is no case for this one.
    for (const { name, pattern } of this.spec.catalog.encodings) yield `${name} ${pattern?.mask} ${pattern?.value}`;
  }
}
