import { inputError } from '../../grammar/index.js';
import type { Machine } from '../machine/index.js';
import { fromText, textOf } from './files/index.js';
import type { FunctionSymbol, Image } from './loader/index.js';
import { LoadedSymbols, StackWriter } from './loader/index.js';
import type { AddressSpace } from './memory/index.js';
import type { Core } from './processor/index.js';
import { capabilitiesOf } from './processor/index.js';

/** An integer goes in the next x register, as does the address of a copy of a string or of bytes. The others go in v. */
export type CallArgument =
  bigint | number | string | Uint8Array | { readonly double: number } | { readonly float: number };

export interface CallRequest {
  readonly name: string;
  readonly args?: readonly CallArgument[];
}

/** A file does not say what type a function returns, so its result is read in each way. */
export interface CallResult {
  /** x0 and w0, signed. */
  readonly long: bigint;
  readonly int: number;
  /** d0 and s0. */
  readonly double: number;
  readonly float: number;
  /** Whether the function took a floating-point argument or changed v0. */
  readonly mayBeFloat: boolean;
}

const ARGUMENT_REGISTERS = 8;
const scratch = new DataView(new ArrayBuffer(8));

const isFloat = (arg: CallArgument): boolean =>
  typeof arg === 'number' ? !Number.isInteger(arg) : typeof arg === 'object' && !(arg instanceof Uint8Array);

function encodingOf(arg: number | { readonly double: number } | { readonly float: number }): bigint {
  scratch.setBigUint64(0, 0n);
  if (typeof arg === 'object' && 'float' in arg) scratch.setFloat32(4, arg.float);
  else scratch.setFloat64(0, typeof arg === 'number' ? arg : arg.double);
  return scratch.getBigUint64(0);
}

/**
 * Calls a function in place of `main`, so that the C library is ready for it and afterwards writes out what it printed.
 * In a program without `main`, it is all that runs.
 */
export class FunctionCall {
  /** Where the program is to stop next for `proceed`. */
  breakpoint: number | undefined;
  result: CallResult | undefined;
  private readonly machine: Machine;
  private readonly space: AddressSpace;
  private readonly name: string;
  private readonly args: readonly CallArgument[];
  private readonly hasMain: boolean;
  private readonly script: Generator<number, void>;

  constructor(
    core: Core,
    private readonly image: Image,
    base: number,
    private readonly capabilityTable: string,
    { name, args = [] }: CallRequest,
  ) {
    const { symbols, entry } = image.executable;
    [this.machine, this.space, this.name] = [core.machine, core.space, name];
    if (!image.loader) symbols.named(name);
    this.args = args;
    const floats = args.filter(isFloat).length;
    if (Math.max(floats, args.length - floats) > ARGUMENT_REGISTERS) {
      throw inputError(`a call takes at most ${ARGUMENT_REGISTERS} floating-point arguments and as many others`);
    }
    const main = symbols.find('main');
    this.hasMain = main !== undefined;
    this.breakpoint = base + (main?.address ?? entry);
    this.script = this.run();
  }

  /** Gives whether there is more to run. */
  proceed(): boolean {
    this.breakpoint = this.script.next().value ?? undefined;
    return this.breakpoint !== undefined || this.hasMain;
  }

  /** Gives the address that the function returns to, which is never mapped. */
  private enter(address: bigint | number): number {
    const returnAddress = this.space.stackBottom - 4;
    this.machine.set('x30', returnAddress);
    this.machine.set('pc', address);
    return returnAddress;
  }

  private pass(stack: StackWriter): void {
    const { machine, args } = this;
    for (const [index, arg] of args.filter(isFloat).entries()) machine.set(`d${index}`, encodingOf(arg as number));
    for (const [index, arg] of args.filter((each) => !isFloat(each)).entries()) {
      const value =
        typeof arg === 'string'
          ? stack.pushStrings([fromText(arg)])[0]
          : arg instanceof Uint8Array
            ? stack.push(arg)
            : arg;
      machine.set(`x${index}`, value as bigint | number);
    }
    machine.set('sp', stack.pointer);
  }

  /** It may be in a library, so it is looked for once those are loaded. */
  private findCallee(): FunctionSymbol {
    const { image, name } = this;
    const found = new LoadedSymbols(this.space).find(name, image.loader && textOf(image.loader.path));
    return found ?? image.executable.symbols.named(name);
  }

  private *run(): Generator<number, void> {
    const { machine, space } = this;
    const callee = this.findCallee();
    const [stackPointer, returnAddress] = [machine.get('sp'), machine.get('x30')];
    if (callee.isResolver) {
      machine.set('x0', capabilitiesOf(machine, this.capabilityTable)[0]);
      yield this.enter(callee.address);
    }
    const address = callee.isResolver ? machine.get('x0') : callee.address;
    this.pass(new StackWriter(space, Number(stackPointer)));
    const before = machine.get('d0');
    yield this.enter(address);
    const long = BigInt.asIntN(64, machine.get('x0'));
    scratch.setBigUint64(0, machine.get('d0'));
    const mayBeFloat = this.args.some(isFloat) || machine.get('d0') !== before;
    this.result = {
      long,
      int: Number(BigInt.asIntN(32, long)),
      double: scratch.getFloat64(0),
      float: scratch.getFloat32(4),
      mayBeFloat,
    };
    machine.set('x0', 0);
    machine.set('sp', stackPointer);
    machine.set('pc', returnAddress);
  }
}
