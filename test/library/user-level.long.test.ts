// Arm's pages for pointer authentication, tagging, system registers, read-check-write, AFP and FP8, in each release
// and both engines.
import { beforeAll, describe, expect, it } from 'vitest';
import { fingerprintOf, recordedEvidence } from '../../src/audit/index.js';
import { assemble, loadSpec, Machine, type Spec } from '../../src/index.js';
import { applyAssignments } from '../../src/machine/assignments.js';
import { downloadPath } from '../support/download.js';
import { hasShared, RELEASES, releasePath } from '../support/shared.js';

const TAGGED = 0x0500000000001000n;
const ONE = 0x3f800000n;

// The instructions, what to set before them, and what registers then hold or how the last one ends.
const PROGRAMS = [
  ['paciasp; autiasp', 'x30=0x1234 sp=0x8000', { x30: 0x1234n }],
  ['paciasp; add sp, sp, #16; autiasp', 'x30=0x1234', { x30: 0x0020000000001234n }],
  ['pacibsp; retab', `x30=${TAGGED}`, { pc: 0x1000n }],
  ['pacia x1, x2; blraa x1, x2', 'x1=0x4000 x2=7', { pc: 0x4000n, x30: 8n }],
  ['pacia x1, x2; brab x1, x2', 'x1=0x4000 x2=7', { pc: 0x0040000000004000n }],
  ['pacdb x1, x2; xpacd x1', 'x1=0xffff800000000000', { x1: 0xffff800000000000n }],
  ['pacdza x1; ldraa x0, [x1, #8]!', 'x1=0x1000 mem[0x1008]=2a', { x0: 42n, x1: 0x1008n }],
  ['pacdza x1; ldrab x0, [x1]', 'x1=0x1000', 'trap'],
  ['stg x1, [x2]; ldg x0, [x2]', `x1=${TAGGED} x2=0x2000`, { x0: 5n << 56n }],
  ['stz2g x1, [x1]; ldr x0, [x2]; ldg x3, [x2]', `x1=${TAGGED} x2=0x1018 mem[0x1018]=ff`, { x0: 0n, x3: 5n << 56n }],
  ['stgp x1, x2, [x1]; ldr x0, [x1, #8]', `x1=${TAGGED} x2=9 tagcheck=1`, { x0: 9n }],
  ['stg x1, [x2]', 'x2=8', 'trap'],
  ['ldr x0, [x1]', `x1=${TAGGED} tagcheck=1`, 'trap'],
  ['ldr x0, [sp]', `sp=${TAGGED} tagcheck=1 mem[0x1000]=01`, { x0: 1n }],
  ['addg x0, x1, #16, #2', `x1=${TAGGED} gcr_el1.exclude=0x40`, { x0: 0x0800000000001010n }],
  ['irg x0, x1, x2; gmi x3, x0, xzr', 'x2=0xfdff', { x0: 9n << 56n, x3: 0x200n }],
  [
    'setgp [x1]!, x2!, x3; setgm [x1]!, x2!, x3; setge [x1]!, x2!, x3; ldg x0, [x4]; ldrb w5, [x4]',
    `x1=${TAGGED} x2=0x120 x3=7 x4=0x111f`,
    { x0: 5n << 56n, x1: TAGGED + 0x120n, x5: 7n },
  ],
  ['dc zva, x1; ldr x0, [x2]', 'x1=0x103f x2=0x1000 mem[0x1000]=ff', { x0: 0n }],
  ['msr dit, #1; msr tco, #1; mrs x0, dit', '', { x0: 1n << 24n, pstate: 3n << 24n }],
  ['rcwset x1, x0, [x2]; ldr x3, [x2]', 'x1=4 x2=0x1000 mem[0x1000]=03', { x0: 3n, x3: 7n, nzcv: 0x20000000n }],
  ['rcwsclr x1, x0, [x2]; ldr x3, [x2]', 'x1=1 x2=0x1000 mem[0x1000]=03 nzcv=0x20000000', { x3: 3n, nzcv: 0n }],
  ['rcwcas x0, x1, [x2]', 'x0=2 x2=0x1000 mem[0x1000]=03', { x0: 3n, nzcv: 0xa0000000n }],
  ['rcwswp x1, x0, [x2]', 'x2=0x100c', 'trap'],
  ['rcwswp x1, x0, [x2]', 'tcr2_el1.d128=1', 'undefined'],
  ['rcwswpp x0, x1, [x2]', '', 'undefined'],
  ['rcwswpp x0, x1, [x2]; ldr x3, [x2, #8]', 'tcr2_el1.d128=1 x1=9 mem[8]=05', { x1: 5n, x3: 9n }],
  ['rcwscasp x0, x1, x2, x3, [x4]', `tcr2_el1.d128=1 x2=1 x3=${2 ** 50}`, { nzcv: 0x40000000n }],
  ['msr daifset, #2', '', 'trap'],
  ['msr fpcr, x1; fmax s0, s1, s2', 'x1=2 s1=nan s2=1.0', { s0: ONE, fpsr: 1n }],
  ['fadd s0, s1, s2', 'fpcr.nep=1 v1.4s=1.0,1.0', { v0: (ONE << 32n) | ONE }],
];

const LATER_PROGRAMS = [
  ['paciasppc; autiasppcr x2', 'x30=0x1234 x2=0x4000 pc=0x4000', { x30: 0x1234n }],
  ['pacm; pacia1716; autia1716', 'x17=0x1234 x15=1', { x17: 0x1234n }],
  ['msr fpmr, x1; fcvtn v0.8b, v1.4s, v2.4s', 'x1=0x8040 v1.4s=1.0,1e9', { h0: 0x7e38n, fpsr: 0x14n }],
  ['fmlallbb z0.s, z1.b, z2.b', 'fpmr.lscale=2 z1.e5m2=2 z2.e5m2=2', { s0: ONE }],
];

describe.skipIf(!hasShared).each(RELEASES)('%s', (release) => {
  let spec: Spec;
  beforeAll(async () => {
    spec = await loadSpec([release === RELEASES.at(-1) ? downloadPath() : releasePath(release)], { bundled: false });
  }, 120_000);

  it('has every page in the confirmation record', () => {
    const missing = spec.catalog.instructions.filter((page) => !recordedEvidence().has(fingerprintOf(spec, page)));
    expect(missing.map(({ name }) => name)).toEqual([]);
  });

  it.each([...PROGRAMS, ...(release.includes('2022') ? [] : LATER_PROGRAMS)])(
    '%s with %s',
    (program, given, expected) => {
      for (const engine of ['interp', 'compiled']) {
        const machine = new Machine(spec, { engine });
        applyAssignments(machine, given.split(' ').filter(Boolean));
        const statuses = program.split('; ').map((line) => machine.execute(assemble(spec, line)).status);
        expect(statuses.find((status) => status !== 'ok') ?? 'ok').toBe(typeof expected === 'string' ? expected : 'ok');
        for (const name of typeof expected === 'string' ? [] : Object.keys(expected))
          expect(machine.get(name), name).toBe(expected[name]);
      }
    },
  );
});
