import { describe, expect, test } from 'vitest';
import { checkSpec } from '../../src/index.js';
import { hasShared, RELEASES, releasePath, sharedPath } from '../support/shared.js';

describe.skipIf(!hasShared)("Arm's own text", () => {
  test.each([...RELEASES.map(releasePath), sharedPath('arm/shared_pseudocode-v8.5.xml.gz')])(
    '%s parses and checks',
    async (path) => {
      const { diagnostics, files } = await checkSpec([path]);
      expect(files).toBeGreaterThan(0);
      expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    },
  );
});
