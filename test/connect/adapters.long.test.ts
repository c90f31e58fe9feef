import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { diff, loadSpec } from '../../src/index.js';
import { canRunQemu } from '../../src/node/diff/runner-target.js';
import { hasShared, projectPath, releasePath } from '../support/shared.js';
import { build, succeeds } from './support.js';

const bundled = await loadSpec();
const release = hasShared && (await loadSpec([releasePath('A64-2025-03')], { bundled: false }));

const flagsOf = (library) =>
  execFileSync('pkg-config', ['--cflags', '--libs', library], { encoding: 'utf8' }).trim().split(' ');
const has = (library) => succeeds('pkg-config', '--exists', library);

/** Builds the adapter when it is first used. */
function adapter(compiler, source, flags) {
  let program = '';
  return () => (program ||= build(compiler, source, '-O1', '-Wall', '-Werror', ...flags()));
}

async function expectAgreement(spec, program, options, knownKinds = []) {
  const { differences, encodings } = await diff(spec, `cmd:${program}`, { cases: 32, ...options });
  const unknown = differences.filter(({ kind }) => !knownKinds.includes(kind));
  expect(unknown.map(({ encoding, kind }) => `${encoding}: ${kind}`)).toEqual([]);
  expect(encodings.filter(({ compared }) => compared < 4)).toEqual([]);
}

const unicorn = adapter('cc', 'examples/unicorn.c', () => flagsOf('unicorn'));
const vixl = adapter('c++', 'examples/vixl.cc', () => flagsOf('vixl'));
const simde = adapter('cc', 'examples/simde.c', () => []);
const hasSimde = existsSync('/usr/include/simde/arm/neon.h');

const BASE = ['adds_addsub_shift', 'csel', 'b_cond', 'ldr_imm_gen', 'str_imm_gen'];

// A release build of VIXL 5.1 runs many reserved encodings.
describe.each([
  ['Unicorn', 'unicorn', unicorn, [], []],
  ['VIXL', 'vixl', vixl, ['add_z_p_zz', 'ld1w_z_p_br_u32'], ['ok instead of undefined']],
])('%s', (_, library, program, scalable, knownKinds) => {
  test.skipIf(!has(library))('agrees on bundled instructions', () =>
    expectAgreement(bundled, program(), { patterns: ['smlal_advsimd*', 'sqrdmulh_advsimd*'] }, knownKinds),
  );

  test.skipIf(!has(library) || !hasShared).each([false, true])(
    'agrees on flags, branches and memory (sequences: %s)',
    (sequences) => expectAgreement(release, program(), { patterns: [...BASE, ...scalable], sequences }),
  );
});

describe.skipIf(!hasSimde)('SIMDe', () => {
  test('agrees on widening multiplies', () => expectAgreement(bundled, simde(), { patterns: ['smlal_advsimd_vec'] }));

  test.skipIf(!hasShared)('agrees on saturating and widening additions and shifts', () =>
    expectAgreement(release, simde(), {
      patterns: ['sqadd_advsimd', 'usubw_advsimd', 'sshll_advsimd', 'SQXTN_asimdmisc_N'],
    }),
  );
});

test.skipIf(!hasShared).for([
  ['QEMU 7.2', canRunQemu(), () => 'qemu'],
  ['QEMU 11.1', canRunQemu(), () => 'qemu'],
  ['Unicorn 2.0.1', has('unicorn'), () => `cmd:${unicorn()}`],
  ['VIXL 5.1.0', has('vixl = 5.1.0'), () => `cmd:${vixl()}`],
  ['SIMDe 0.7.4', hasSimde, () => `cmd:${simde()}`],
])('each fault of %s that the docs list can be replayed', async ([version, isInstalled, against], { skip }) => {
  skip(!isInstalled);
  const section = readFileSync(projectPath('docs/findings.md'), 'utf8')
    .split('\n## ')
    .find((text) => text.startsWith(`${version}\n`));
  const replay = [...section.matchAll(/`(\{.*\})`/g)].map(([, json]) => JSON.parse(json));
  expect(replay).not.toEqual([]);
  const { target, differences } = await diff(release, against(), { replay });
  skip(!target.name.startsWith(version) && !version.startsWith(target.name));
  expect(new Set(differences.map((each) => each.case.opcode))).toEqual(new Set(replay.map(({ opcode }) => opcode)));
});
