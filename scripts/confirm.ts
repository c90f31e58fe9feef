// Derives src/audit/confirmation-record.ts. It tries each page that the record lacks against each source of evidence in
// turn, and saves as it goes, so it can be stopped and started again. docs/coverage.md describes it.

import { Command } from 'commander';
import { Assessor, type Evidence, fingerprintOf, type Readiness, recordedEvidence } from '../src/audit/index.js';
import { type Encoding, type Instruction, loadSpec } from '../src/index.js';
import { armLibraryWitness } from './confirm/arm-library.js';
import { identityWitness } from './confirm/identities.js';
import { qemuWitness } from './confirm/qemu.js';
import { saveRecord } from './confirm/record.js';
import type { Trial } from './confirm/witness.js';

const PAGES_AT_A_TIME = 40;

const collect = (value: string, earlier: string[]): string[] => [...earlier, value];
const command = new Command()
  .argument('<release>', "Arm's archive, or 'bundled'")
  .argument('[pattern...]', 'try these pages, even if they are in the record')
  .option('--qemu <path>', 'a qemu-aarch64; give the best first', collect, [])
  .option('--arm-library <path>', "a file of Arm's shared pseudocode", collect, [])
  .option(
    '--random <n>',
    'use so many random cases for each encoding, which is quicker than aiming at its goals',
    Number,
  )
  .option('--retry', 'also try the pages that are recorded as less than confirmed')
  .parse();
const [release, patterns] = command.processedArgs as [string, string[]];
const flags = command.opts<{ qemu: string[]; armLibrary: string[]; random?: number; retry?: boolean }>();

const paths = release === 'bundled' ? [] : [release];
const spec = await loadSpec(paths, { bundled: paths.length === 0 });
const assessor = new Assessor(spec);
const assessed = new Map<Encoding, Readiness>();

function runs(encoding: Encoding): boolean {
  if (!assessed.has(encoding)) assessed.set(encoding, assessor.assess(encoding).readiness);
  return ['runnable', 'partial'].includes(assessed.get(encoding)!);
}

const trial: Trial = { spec, paths, randomCases: flags.random, runs };
const witnesses = [
  ...flags.qemu.map((path) => qemuWitness(trial, path)),
  ...flags.armLibrary.map((path) => armLibraryWitness(trial, path)),
  identityWitness(trial),
];

const record = new Map(recordedEvidence());
const named = new Set(patterns.flatMap((pattern) => spec.catalog.find(pattern)).map(({ instruction }) => instruction));
const isDue = (page: Instruction): boolean => {
  const status = record.get(fingerprintOf(spec, page))?.status;
  return patterns.length > 0
    ? named.has(page)
    : status === undefined || (flags.retry === true && status !== 'confirmed');
};

async function evidenceFor(pages: readonly Instruction[]): Promise<Map<Instruction, Evidence>> {
  const found = new Map<Instruction, Evidence>();
  const remarks = new Map<Instruction, string[]>();
  for (const page of pages) {
    if (!page.encodings.some(runs)) found.set(page, { status: 'unconfirmed', basis: 'it does not run on this model' });
  }
  for (const witness of witnesses) {
    const open = pages.filter((page) => !found.has(page));
    for (const [page, { verdict, status, basis }] of open.length > 0 ? await witness(open) : []) {
      const earlier = remarks.get(page) ?? [];
      if (verdict === 'agrees') found.set(page, { status, basis: [basis, ...earlier].join('; ') });
      else remarks.set(page, [...earlier, `${basis} ${verdict}`]);
    }
  }
  for (const page of pages.filter((each) => !found.has(each))) {
    found.set(page, {
      status: 'unconfirmed',
      basis: remarks.get(page)?.join('; ') ?? 'nothing was at hand to compare it with',
    });
  }
  return found;
}

const due = spec.catalog.instructions.filter(isDue);
for (let first = 0; first < due.length; first += PAGES_AT_A_TIME) {
  for (const [page, evidence] of await evidenceFor(due.slice(first, first + PAGES_AT_A_TIME))) {
    record.set(fingerprintOf(spec, page), evidence);
    console.log(`${page.name}: ${evidence.status}: ${evidence.basis}`);
  }
  saveRecord(record);
}
