import { describe, expect, it } from 'vitest';
import { locate } from '../../grammar/source.js';
import { loadSpec, Machine, Session } from '../../src/index.js';
import { resultLanesOf } from '../../src/provenance/lanes.js';
import { ProvenanceTracer } from '../../src/provenance/tracer.js';
import { REGISTERS_BY_NAME } from '../../src/runtime/registers.js';

const spec = await loadSpec();

const register = (name) => REGISTERS_BY_NAME.get(name);
const newTracer = (loaded) => new ProvenanceTracer((routine) => !loaded.isBundledLibrary(routine.span.source));
const describeSources = ({ sources }) =>
  sources.map(({ place, low, width }) => `${place.name ?? place}:${low}+${width}`);

function follow(text) {
  const machine = new Machine(spec);
  const observer = newTracer(spec);
  expect(new Session(machine).evaluate(text, { observer }).message).toBeUndefined();
  return observer;
}

describe('provenance', () => {
  it('follows a widening, indexed lane to its three sources', () => {
    const observer = newTracer(spec);
    const fields = { Q: 1, size: 1, L: 1, M: 1, Rm: 2, Rn: 1 };
    new Machine(spec).executeFields('SQDMLAL_asimdelem_L', fields, { observer });
    expect(describeSources(observer.originOf(register('z0'), 32, 32))).toEqual(['z0:32+32', 'z1:80+16', 'z2:48+16']);
    expect(observer.laneWidths.read.get(register('z1'))).toBe(16);
    expect(observer.laneWidths.written.get(register('z0'))).toBe(32);
  });

  it('marks only the lane that saturated', () => {
    const machine = new Machine(spec);
    for (const name of ['v1.8h', 'v2.8h']) machine.setLanes(name, [32767, -32768, 5]);
    const observer = newTracer(spec);
    machine.execute(0x6e62b420, { observer });
    expect([0, 16, 32].map((low) => observer.isSaturated(register('z0'), low, 16))).toEqual([false, true, false]);
    expect(describeSources(observer.originOf(register('z0'), 16, 16))).toEqual(['z1:16+16', 'z2:16+16']);
  });

  it.each([
    ['X[0, 64] = X[1, 32] : X[2, 32];', ['x2:8+8']],
    ['X[0, 64] = ZeroExtend(X[1, 32], 64) EOR LSL(X[2, 64], 8);', ['x1:8+8', 'x2:0+8']],
    ['X[0, 64] = SignExtend(X[1, 8], 64);', ['x1:7+1']],
    ["if X[3, 1] == '0' then X[0, 64] = X[1, 64];", ['x1:8+8', 'x3:0+1']],
    ["bits(64) r = X[1, 64];\nif X[3, 1] == '1' then r = Zeros(64);\nX[0, 64] = r;", ['x1:8+8', 'x3:0+1']],
    ['X[0, 16] = Elem[V[1, 128], UInt(X[2, 3]), 16];', ['x2:0+3', 'z1:8+8']],
    ['array bits(64) a[0..1];\na[0] = X[1, 64];\na[1] = X[2, 64];\nX[0, 64] = a[0];', ['x1:8+8']],
    ['var r : bits(64) = X{64}(1);\nlet t = (X{16}(2), r);\nr[0*:16] = t.item0;\nX{64}(0) = r;', ['x2:8+8']],
    ['X[0, 64] = if AnyActiveElement(P[0, 16], 8) then Ones(64) else X[1, 64];', ['x1:8+8']],
    ['X[5, 64] = X[1, 64];\nX[0, 64] = X[5, 64];', ['x1:8+8']],
    ['X[0, 64] = _ReadMemory(X[1, 64], 8);', ['x1:0+64', 'memory:8+8']],
  ])('finds the sources of bits 15:8 after %s', (text, sources) => {
    expect(describeSources(follow(text).originOf(register('x0'), 8, 8))).toEqual(sources);
  });

  it('names the statements on the way, and no others', () => {
    const tracer = follow('a = UInt(X[1, 64]);\nb = UInt(X[2, 64]);\nc = a + 1;\nX[0, 64] = c<63:0>;');
    const { steps } = tracer.originOf(register('x0'), 0, 64);
    expect(steps.map((step) => locate(tracer.steps[step].span).line)).toEqual([1, 3, 4]);
  });

  it('by lanes, keeps each read apart and each computed lane whole', () => {
    const observer = new ProvenanceTracer(() => false, { grain: 'lanes', followsConstants: true });
    const text = `bits(32) r;
for e = 0 to 1
    shift = 3;
    Elem[r, e, 16] = (UInt(Elem[V[1, 32], 1 - e, 16]) >> shift)<15:0> EOR Elem[V[1, 32], 0, 16];
V[0, 32] = r;`;
    new Session(new Machine(spec)).evaluate(text, { observer });
    const lanes = resultLanesOf(observer, register('z0'));
    const placeOf = ({ low, width }) => `${low}+${width}`;
    expect(lanes.map((lane) => [lane, ...lane.sources].map(placeOf))).toEqual([
      ['0+16', '16+16', '0+16'],
      ['16+16', '0+16', '0+16'],
    ]);
    expect(lanes[1].steps.map(({ span }) => locate(span).line)).toEqual([2, 3, 4, 5]);
  });

  it('gives up, and says so, when dependencies multiply without end', () => {
    const tracer = follow('x = X[1, 64];\nfor i = 1 to 200\n    x = x EOR x;\nX[0, 64] = x;');
    expect(tracer.originOf(register('x0'), 0, 64)).toBeUndefined();
  });
});
