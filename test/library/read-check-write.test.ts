import { describe, expect, it } from 'vitest';
import { hex, processor, range } from './support.js';

const [VALID, ALL] = [1n, 2n ** 128n - 1n];
const [STORED, PROTECTED, SOFTWARE, BOTH, UNEQUAL] = [0b0010n, 0b0110n, 0b0000n, 0b0100n, 0b1010n];
const bit = (place) => 1n << BigInt(place);

/** Gives a function that updates an entry, and checks that memory changes exactly when the flags say so. */
function updater(width, settings) {
  const { evaluate } = processor(settings);
  return (entry, operand, { soft = false, op = 'SWP', expected = entry, result = operand } = {}) => {
    const access = `CreateAccDescRCW(MemAtomicOp_${op}, ${soft ? 'TRUE' : 'FALSE'}, FALSE, FALSE, TRUE)`;
    const place = `Mem[${hex(0x1000, 64)}, ${width / 8}, ${access}]`;
    const update = `MemAtomicRCW(${hex(0x1000, 64)}, ${hex(expected, width)}, ${hex(operand, width)}, ${access})`;
    const [[flags, loaded], after] = evaluate(`${place} = ${hex(entry, width)}; (${update}, ${place})`);
    expect([loaded, after]).toEqual([entry, flags === STORED ? result : entry]);
    return flags;
  };
}

describe.each([
  [64, 'tcr2_el1.pnch=1', bit(52)],
  [128, 'tcr2_el1.d128=1', bit(114)],
])('entries of %i bits, with %s', (width, setting, P) => {
  const open = updater(width, [setting, `rcwmask_el1=${ALL}`, `rcwsmask_el1=${ALL}`]);
  const states = [0n, VALID, P, P | VALID];

  it('never gain or lose protection, and keep their validity while protected', () => {
    // The mask has no say in the Protected bit.
    expect(states.map((from) => states.map((to) => open(from, to)))).toEqual([
      [STORED, STORED, PROTECTED, PROTECTED],
      [STORED, STORED, PROTECTED, PROTECTED],
      [PROTECTED, PROTECTED, STORED, PROTECTED],
      [PROTECTED, PROTECTED, PROTECTED, STORED],
    ]);
  });

  it('keep their validity under the software check too', () => {
    expect(states.map((from) => states.map((to) => open(from, to, { soft: true })))).toEqual([
      [STORED, SOFTWARE, PROTECTED, BOTH],
      [SOFTWARE, STORED, BOTH, BOTH],
      [PROTECTED, PROTECTED, STORED, PROTECTED],
      [BOTH, BOTH, BOTH, STORED],
    ]);
  });

  const changeable = (update, entry, soft) =>
    range(width).filter((place) => update(entry, entry ^ bit(place), { soft }) === STORED);
  const span = (low, high) => range(high + 1).slice(low);

  it('change only where a mask allows', () => {
    const address = width === 64 ? span(17, 49) : span(16, 55);
    const mask = bit(address[0]) | bit(7) | bit(30);
    expect(changeable(updater(width, [setting, `rcwmask_el1=${mask}`]), P | VALID, false)).toEqual([7, ...address]);
    expect(changeable(updater(width, [setting, `rcwsmask_el1=${bit(7) | bit(30)}`]), VALID, true)).toEqual([7]);
  });

  it('have fields that no mask opens', () => {
    const closed = width === 64 ? [0, 52] : [0, 1, ...span(56, 90), ...span(101, 107), 114, 119, 120, 125, 126];
    expect(changeable(open, VALID, true)).toEqual(range(width).filter((place) => !closed.includes(place)));
  });
});

describe('with the settings at zero', () => {
  const update = updater(64, []);

  it('the plain forms are ordinary atomics', () => {
    expect([
      update(bit(52) | 3n, 6n),
      update(7n, 5n, { op: 'BIC', result: 2n }),
      update(2n, 5n, { op: 'ORR', result: 7n }),
      update(2n, 5n, { op: 'CAS' }),
      update(2n, 5n, { op: 'CAS', expected: 3n }),
    ]).toEqual([STORED, STORED, STORED, STORED, UNEQUAL]);
  });

  it('the software forms change only an entry that stays invalid', () => {
    const soft = (from, to) => update(from, to, { soft: true });
    expect([soft(2n, 4n), soft(3n, 3n), soft(3n, 5n), soft(bit(52), bit(52) | VALID)]).toEqual([
      STORED,
      STORED,
      SOFTWARE,
      SOFTWARE,
    ]);
  });
});

it('has no 128-bit entries without D128', () => {
  const enabled = (without) => processor(['tcr2_el1=0x20'], { without }).evaluate('IsD128Enabled(EL0)');
  expect([enabled([]), enabled(['D128'])]).toEqual([true, false]);
});
