import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { importSpec, loadSpec, Machine } from '../../src/index.js';
import { scratch } from '../support/cli.js';
import { hasShared, releasePath, sharedPath } from '../support/shared.js';

test('an archive that is vast once unpacked is refused', async () => {
  const content = Buffer.concat(Array(600).fill(gzipSync(Buffer.alloc(2 ** 20))));
  await expect(loadSpec([scratch({ 'a.tar.gz': content })('a.tar.gz')])).rejects.toThrow('limit of 512 MiB');
});

test.skipIf(!hasShared)("one edited character of Arm's SQRDMULH changes its result", async () => {
  const folder = scratch();
  await importSpec([releasePath('A64-2024')], folder());
  const file = folder('sqrdmulh_z_zz.asl');
  const lane = async () => {
    const machine = new Machine(await loadSpec([file], { bundled: false }));
    machine.setLanes('z1.h', [0x4000]);
    machine.execute(0x04617420);
    return machine.get('h0');
  };
  expect(await lane()).toBe(0x2000n);
  writeFileSync(file, readFileSync(file, 'utf8').replace('= 2 *', '= 3 *'));
  expect(await lane()).toBe(0x3000n);
});

describe.skipIf(!hasShared)("Arm's saved pages", () => {
  const archive = sharedPath('arm/A64-2022-12-html.tar.gz');

  test('say what the XML of the same release says', async () => {
    const { catalog } = await loadSpec([archive], { bundled: false });
    const xml = (await loadSpec([releasePath('A64-2022-12')], { bundled: false })).catalog;
    const essence = ({ pattern, exclusions, shouldBe, guard, decode, instruction: { postdecode, execute } }) => [
      [pattern, exclusions, shouldBe],
      [guard, decode, postdecode, execute].map((block) => block?.text.trim()),
    ];
    expect(catalog.instructions).toHaveLength(163);
    for (const encoding of catalog.encodings) {
      const twin = xml.encodings.find(({ name }) => name === encoding.name);
      expect(essence(encoding), encoding.name).toEqual(essence(twin));
      expect(twin.fields).toEqual(expect.arrayContaining(encoding.fields));
      expect(twin.syntax).toEqual(expect.arrayContaining([twin.syntax[0], ...encoding.syntax]));
      expect(encoding.syntax[0]).toBe(twin.syntax[0]);
    }
  });

  test('replace their bundled twins, and answer to their names', async () => {
    const found = (await loadSpec([archive])).catalog.find('sqrdmulh_advsimd_vec');
    expect(found.map(({ instruction }) => instruction.file.endsWith('.html'))).toEqual([true, true]);
  });
});
