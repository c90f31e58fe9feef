import { littleEndianValue, VECTOR_LENGTHS } from '../../runtime/index.js';
import { byteString, bytesOf, Errno } from '../files/index.js';
import { int, type Kernel, type SystemCall, succeeds, TAGGED_ADDRESSES } from '../kernel/index.js';
import { hasFeature, registerOf, setMode, setVectorLengths, tagGeneration } from '../processor/index.js';
import { HIGHEST_SIGNAL } from '../signals.js';

// prctl: a thread's vector lengths, tag checks and keys, and its other settings.

const VECTOR = { length: 0xffff, inherits: 1 << 17, onExec: 1 << 18, longestBytes: 8192 };
const TAG = { synchronous: 2, asynchronous: 4, includedShift: 3, all: 2 ** 19 - 1 };
const KEYS = ['_APIAKEY', '_APIBKEY', '_APDAKEY', '_APDBKEY', '_APGAKEY'].map(registerOf);
/** All but the generic key can be switched off. */
const ADDRESS_KEYS = 15n;
const NAME_BYTES = 16;

function check(isValid: boolean): void {
  if (!isValid) throw new Errno('EINVAL');
}

export function threadControls(kernel: Kernel): Record<string, SystemCall> {
  const { shared, thread, process, machine } = kernel;
  const { state } = machine;
  const { settings } = thread;

  const getLength = (kind: 'vl' | 'svl'): number => {
    check(hasFeature(machine, kind === 'vl' ? 'SVE' : 'SME'));
    return (machine[kind] / 8) | (settings.lengthsOnExec[kind]?.isInherited ? VECTOR.inherits : 0);
  };

  /** It takes the longest that is no longer than the one asked for. */
  const setLength = (kind: 'vl' | 'svl', given: bigint): number => {
    getLength(kind);
    const [bytes, flags] = [int(given) & VECTOR.length, int(given) & (VECTOR.inherits | VECTOR.onExec)];
    check(given === BigInt(bytes | flags) && bytes % 16 === 0 && bytes > 0 && bytes <= VECTOR.longestBytes);
    const bits = VECTOR_LENGTHS.findLast((length) => length <= 8 * bytes)!;
    const isInherited = (flags & VECTOR.inherits) !== 0;
    settings.lengthsOnExec = { ...settings.lengthsOnExec, [kind]: flags ? { bits, isInherited } : undefined };
    if (!(flags & VECTOR.onExec) && bits !== machine[kind]) {
      if (kind === 'svl') setMode(machine, 0);
      const [vl, svl] = kind === 'vl' ? [bits, machine.svl] : [machine.vl, bits];
      setVectorLengths(state, shared.configurationFor(vl, svl));
      // Compiled code is chosen afresh when a turn begins.
      shared.meter.pauseAt = shared.meter.instructions;
    }
    return (bits / 8) | (flags & VECTOR.inherits);
  };

  /** A setting that changes nothing here, and can be read back. */
  const kept = (setter: number, initial: number, isValid: (value: bigint) => boolean): [SystemCall, SystemCall] => [
    succeeds((value) => {
      check(isValid(value));
      process.attributes.options = new Map(process.attributes.options).set(setter, Number(value));
    }),
    () => process.attributes.options.get(setter) ?? initial,
  ];
  const [setDumpable, getDumpable] = kept(4, 1, (value) => value <= 1n);
  const [setSlack, getSlack] = kept(29, 50_000, (value) => value < 2n ** 31n);
  const [setNoPrivileges, getNoPrivileges] = kept(38, 0, (value) => value === 1n);

  const options: Readonly<Record<string, readonly [number, SystemCall]>> = {
    PR_SET_PDEATHSIG: [
      1,
      succeeds((signal) => {
        check(signal <= HIGHEST_SIGNAL);
        process.orphanSignal = int(signal);
      }),
    ],
    PR_GET_PDEATHSIG: [2, (address) => kernel.writeInts(address, process.orphanSignal)],
    PR_GET_DUMPABLE: [3, getDumpable],
    PR_SET_DUMPABLE: [4, setDumpable],
    PR_SET_NAME: [
      15,
      succeeds((address) => {
        settings.name = kernel.string(address, NAME_BYTES - 1) ?? byteString(kernel.readable(address, NAME_BYTES - 1));
      }),
    ],
    PR_GET_NAME: [16, (address) => kernel.write(address, bytesOf(settings.name.padEnd(NAME_BYTES, '\0')))],
    // No process has a capability.
    PR_CAPBSET_READ: [23, succeeds((capability) => check(capability <= 40n))],
    PR_SET_TIMERSLACK: [29, setSlack],
    PR_GET_TIMERSLACK: [30, getSlack],
    PR_SET_NO_NEW_PRIVS: [38, setNoPrivileges],
    PR_GET_NO_NEW_PRIVS: [39, getNoPrivileges],
    PR_SVE_SET_VL: [50, (length) => setLength('vl', length)],
    PR_SVE_GET_VL: [51, () => getLength('vl')],
    PR_PAC_RESET_KEYS: [
      54,
      succeeds((keys, ...rest) => {
        check(hasFeature(machine, 'PAuth') && keys < 2 ** KEYS.length && !rest.slice(0, 3).some(Boolean));
        for (const [index, key] of KEYS.entries()) {
          if (keys === 0n || (int(keys) >> index) & 1)
            state.write(key, littleEndianValue(shared.fillRandomly(new Uint8Array(16))));
        }
      }),
    ],
    PR_SET_TAGGED_ADDR_CTRL: [
      55,
      succeeds((given, ...rest) => {
        check(given <= (hasFeature(machine, 'MTE2') ? TAG.all : TAGGED_ADDRESSES) && !rest.slice(0, 3).some(Boolean));
        const control = int(given);
        settings.tagControl = control;
        state.write(registerOf('_GCR_EL1'), tagGeneration(control >> TAG.includedShift));
        // Where either is allowed, the one that names the instruction is the more useful.
        process.core.processor.tagChecks =
          control & TAG.synchronous ? 'synchronous' : control & TAG.asynchronous ? 'asynchronous' : 'none';
      }),
    ],
    PR_GET_TAGGED_ADDR_CTRL: [56, () => settings.tagControl],
    PR_PAC_SET_ENABLED_KEYS: [
      60,
      succeeds((keys, enabled) => {
        check(hasFeature(machine, 'PAuth') && keys <= ADDRESS_KEYS && (enabled & ~keys) === 0n);
        state.write(registerOf('_KeysOff'), (state.read(registerOf('_KeysOff')) | keys) & ~enabled);
      }),
    ],
    PR_PAC_GET_ENABLED_KEYS: [
      61,
      () => {
        check(hasFeature(machine, 'PAuth'));
        return Number(ADDRESS_KEYS & ~state.read(registerOf('_KeysOff')));
      },
    ],
    PR_SME_SET_VL: [63, (length) => setLength('svl', length)],
    PR_SME_GET_VL: [64, () => getLength('svl')],
    // Runtimes name their mappings, and expect kernels that cannot.
    PR_SET_VMA: [0x53564d41, succeeds(() => check(false))],
  };

  return {
    prctl(option, a, b, c, d) {
      const [, call] = Object.values(options).find(([number]) => number === int(option)) ?? [];
      if (!call) throw new Errno('EINVAL', `option ${int(option)} of prctl is not provided, and returns EINVAL`);
      return call(a, b, c, d, 0n, 0n);
    },
  };
}
