import { type Configuration, LAYOUT, type State } from '../runtime/index.js';
import { MODE_BITS, modeOf } from '../symbolic/index.js';
import { type Compilable, type Host, specialise } from './specialise/index.js';
import { emitModule, instantiate } from './wasm/index.js';

/** Runs an instruction after `state.begin()`, the pc's advance included, and gives 1; or does nothing and gives 0. */
export type Code = (opcode: number) => number;

/** The opcodes of an encoding that share code, in one configuration and mode. */
interface Variant {
  sightings: number;
  code?: Code;
  declined?: string;
}

interface Family {
  /** The bits that tell variants apart. It grows when a compilation needs more. */
  fixedMask: number;
  readonly variants: Map<number, Variant>;
}

/** Past any of these, everything is forgotten and compiled again as it is needed, so that memory stays flat. */
const MAX_VARIANTS = 50_000;
const MAX_MODULES = 2000;
const MAX_MODULE_BYTES = 32 * 2 ** 20;

function importsFor(state: State): WebAssembly.ModuleImports {
  const transfer = new Uint8Array(state.buffer, LAYOUT.transfer, 8);
  const read = (low: number, high: number, bytes: number): void =>
    state.memory.copy('read', transfer, bytes, low, high);
  const write = (low: number, high: number, bytes: number): void =>
    state.writeMemory((BigInt(high >>> 0) << 32n) | BigInt(low >>> 0), transfer.slice(0, bytes));
  return { memory: state.wasmMemory!, read, write };
}

/** Compiles encodings for one state, and keeps the code. */
export class CompiledEngine {
  /** How many modules have been made. */
  compilations = 0;
  private readonly families = new Map<Compilable, Family>();
  private held = { variants: 0, modules: 0, bytes: 0 };
  private imports: WebAssembly.ModuleImports | undefined;
  private features: Configuration;

  /** A variant is compiled when it has been seen `threshold` times. `onForget` must drop every `Code` that it holds. */
  constructor(
    private readonly host: Host,
    private readonly threshold: number,
    private readonly onForget: () => void,
  ) {
    this.features = host.state.configuration;
  }

  /** Undefined where the interpreter is to run the opcode. */
  codeFor(program: Compilable, opcode: number): Code | undefined {
    const { held, features } = this;
    const { configuration } = this.host.state;
    const isFull = held.variants > MAX_VARIANTS || held.modules > MAX_MODULES || held.bytes > MAX_MODULE_BYTES;
    if (isFull || configuration.switchedOff !== features.switchedOff || configuration.disabled !== features.disabled) {
      this.forget();
    }
    const variant = this.variantOf(program, opcode);
    const isDue = !variant.code && variant.declined === undefined && ++variant.sightings >= this.threshold;
    return (isDue ? this.build(program, opcode) : variant).code;
  }

  /** Why an opcode that was due to be compiled was not. */
  whyDeclined(program: Compilable, opcode: number): string | undefined {
    return this.variantOf(program, opcode).declined;
  }

  forget(): void {
    this.families.clear();
    this.held = { variants: 0, modules: 0, bytes: 0 };
    this.features = this.host.state.configuration;
    this.onForget();
  }

  private variantOf(program: Compilable, opcode: number): Variant {
    const { state } = this.host;
    let family = this.families.get(program);
    if (!family) {
      family = { fixedMask: 0, variants: new Map() };
      this.families.set(program, family);
    }
    const { vl, svl } = state.configuration;
    const setting = (((Math.clz32(vl) << 5) | Math.clz32(svl)) << MODE_BITS) | modeOf(state);
    const key = setting * 2 ** 32 + ((opcode & family.fixedMask) >>> 0);
    let variant = family.variants.get(key);
    if (!variant) {
      variant = { sightings: 0 };
      family.variants.set(key, variant);
      this.held.variants++;
    }
    return variant;
  }

  private build(program: Compilable, opcode: number): Variant {
    const family = this.families.get(program)!;
    const compilation = specialise(
      this.host,
      program,
      opcode,
      family.fixedMask,
      `single ${modeOf(this.host.state)}`,
      emitModule,
    );
    if (compilation.fixedMask !== family.fixedMask) {
      family.fixedMask = compilation.fixedMask;
      family.variants.clear();
    }
    const variant = this.variantOf(program, opcode);
    return Object.assign(variant, 'code' in compilation ? this.load(compilation.code) : compilation);
  }

  private load(bytes: Uint8Array<ArrayBuffer>): Pick<Variant, 'code' | 'declined'> {
    this.imports ??= importsFor(this.host.state);
    try {
      const code = instantiate<Code>(bytes, this.imports);
      this.compilations++;
      this.held.modules++;
      this.held.bytes += bytes.length;
      return { code };
    } catch (error) {
      // A page's content security policy may forbid it, or the host may limit a module's size.
      return { declined: `the host refuses the code: ${(error as Error).message}` };
    }
  }
}
