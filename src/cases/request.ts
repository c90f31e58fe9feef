import { inputError } from '../../grammar/diagnostic.js';
import type { Machine } from '../machine/machine.js';
import { hexToBytes } from '../runtime/memory.js';
import { REGISTERS_BY_NAME, type Register, SVCR } from '../runtime/registers.js';

const HEX = /^0x[\da-f]+$/i;
const HEX_BYTES = /^[\da-f]*$/i;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function shown(value: unknown): string {
  return String(JSON.stringify(value)).slice(0, 80);
}

export function parseHex(value: unknown, what: string, width: number): bigint {
  if (typeof value !== 'string' || !HEX.test(value))
    throw inputError(`${what} must be a 0x hex string, not ${shown(value)}`);
  const number = BigInt(value);
  if (value.length > 2 + width / 4 && number >> BigInt(width) !== 0n) {
    throw inputError(`${what} has ${width} bits, too few for ${shown(value)}`);
  }
  return number;
}

function loadMemory(machine: Machine, memory: unknown): void {
  if (!isObject(memory)) throw inputError(`mem must be an object from addresses to hex bytes, not ${shown(memory)}`);
  for (const [address, bytes] of Object.entries(memory)) {
    if (typeof bytes !== 'string' || bytes.length % 2 !== 0 || !HEX_BYTES.test(bytes)) {
      throw inputError(`mem[${shown(address)}] must be pairs of hex digits with no 0x, not ${shown(bytes)}`);
    }
    machine.state.memory.write(parseHex(address, 'an address', 64), hexToBytes(bytes));
  }
}

function loadRegister(machine: Machine, name: string, value: unknown): Register {
  const { state } = machine;
  const whole = REGISTERS_BY_NAME.get(name);
  if (whole && whole.size !== 'row') {
    state.write(whole, parseHex(value, name, state.widthOf(whole)));
    return whole;
  }
  const view = machine.view(name);
  if (name.includes('.') || view.fieldLow !== undefined)
    throw inputError(`a case names whole registers, not '${name}'`);
  state.write(view.register, parseHex(value, name, view.laneWidth));
  return view.register;
}

/** Puts the machine in the state that a request describes. Throws an AslError if the request is malformed. */
export function loadRequest(machine: Machine, request: Readonly<Record<string, unknown>>): void {
  const { vl, svl, state = {} } = request;
  machine.reset({ vl: vl as number | undefined, svl: svl as number | undefined });
  if (!isObject(state)) throw inputError(`state must be an object, not ${shown(state)}`);
  const names = Object.keys(state);
  // Streaming mode decides the widths of the others.
  const mode = names.findIndex((name) => name.length === 4 && name.toLowerCase() === SVCR.name);
  if (mode > 0) names.unshift(...names.splice(mode, 1));
  const { written } = machine.state;
  for (const name of names) {
    if (name.length === 3 && name.toLowerCase() === 'mem') {
      loadMemory(machine, state[name]);
      continue;
    }
    const count = written.length;
    const register = loadRegister(machine, name, state[name]);
    if (written.length === count) throw inputError(`state gives ${register.name} twice, the second time as '${name}'`);
  }
}
