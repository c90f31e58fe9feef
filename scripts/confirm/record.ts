// Writes the record of evidence as a module, so that it is bundled with the code that reads it.

import { writeFileSync } from 'node:fs';
import type { Evidence } from '../../src/audit/index.js';

const FILE = new URL('../../src/audit/confirmation-record.ts', import.meta.url);
const WORDS_IN_A_LINE = 10;

function formatGroup({ status, basis }: Evidence, fingerprints: readonly string[]): string {
  const lines = fingerprints
    .toSorted()
    .map((word, index) => (index % WORDS_IN_A_LINE === 0 ? `\n      ${word}` : ` ${word}`));
  const quoted = basis.includes("'") ? `"${basis}"` : `'${basis}'`;
  return `  {\n    status: '${status}',\n    basis: ${quoted},\n    pages: \`${lines.join('')}\`,\n  },\n`;
}

export function saveRecord(record: ReadonlyMap<string, Evidence>): void {
  const groups = new Map<string, [Evidence, string[]]>();
  for (const [fingerprint, evidence] of record) {
    const key = `${evidence.status} ${evidence.basis}`;
    if (!groups.has(key)) groups.set(key, [evidence, []]);
    groups.get(key)![1].push(fingerprint);
  }
  const body = [...groups.keys()].sort().map((key) => formatGroup(...groups.get(key)!));
  writeFileSync(
    FILE,
    `// Written by scripts/confirm.ts. Each word of \`pages\` is the fingerprint of one text of an instruction.

export const CONFIRMATION_RECORD: readonly {
  status: 'confirmed' | 'checked' | 'unconfirmed';
  basis: string;
  pages: string;
}[] = [
${body.join('')}];
`,
  );
}
