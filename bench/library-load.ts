// How much longer one cached `asl run` of FADD takes with Arm's library beside the pages than without it.
//   npm run build && npx tsx bench/library-load.ts [RUNS]

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { print } from '../src/cli/output.js';
import { CLI, projectPath } from './built.js';

const REAL_SIZE = 1_500_000;
const RUN = ['run', 'fadd d0, d1, d2', '--set', 'd1=1.5', '--set', 'd2=0.1'];
/**
 * Makes a process on Linux end its stderr with its milliseconds of processor time: those of the main thread, which a
 * user waits for, and those of all threads, which include V8's optimising in the background.
 */
const REPORT_TIME = `process.on('exit', () => {
  const main = Number.parseInt(require('fs').readFileSync('/proc/thread-self/schedstat', 'utf8')) / 1e6;
  const { user, system } = process.cpuUsage();
  console.error(JSON.stringify({ main, all: (user + system) / 1e3 }));
});`;

interface Timing {
  readonly main: number;
  readonly all: number;
}

const armPath = (name: string): string => projectPath(`../shared/arm/${name}`);
const armLibrary = (name: string): string =>
  gunzipSync(readFileSync(armPath(`shared_pseudocode-${name}.xml.gz`))).toString();

/** The ASL1 part, followed by copies of it under other names until it holds as much ASL as a real library. */
function grownToRealSize(xml: string): string {
  const [start, end] = [xml.indexOf('<ps '), xml.lastIndexOf('</ps_section>')];
  const part = xml.slice(start, end);
  const names = [...part.matchAll(/\b(?:func|type) (\w+)/g)].map(([, name]) => name);
  const declared = new RegExp(`\\b(?:${names.join('|')})(?:_\\w+)?\\b`, 'g');
  const count = Math.ceil(REAL_SIZE / part.replace(/\s*<[^>]*>/g, '').length);
  const copies = Array.from({ length: count - 1 }, (_, copy) => part.replace(declared, `$&Copy${copy}`));
  return xml.slice(0, end) + copies.join('') + xml.slice(end);
}

/** An archive, as `asl get` keeps it. */
function pack(root: string, name: string, library: string | undefined): string {
  const folder = join(root, name);
  mkdirSync(folder);
  execFileSync('tar', ['xzf', armPath('A64-2025-03.tar.gz'), '--strip-components=1', '-C', folder]);
  if (library) writeFileSync(join(folder, 'shared_pseudocode.xml'), library);
  execFileSync('tar', ['czf', `${folder}.tar.gz`, '-C', root, name]);
  return `${folder}.tar.gz`;
}

function timeRun(root: string, archive: string): Timing {
  const args = ['--require', join(root, 'time.cjs'), CLI, ...RUN, '--spec', archive];
  const env = { ...process.env, ASL_CACHE_DIR: join(root, 'cache') };
  const { stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  if (!stdout.includes('0x3ff999999999999a') || stderr.includes('note:')) throw new Error(stdout + stderr);
  return JSON.parse(stderr);
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

const root = mkdtempSync(join(tmpdir(), 'asl-bench-'));
try {
  writeFileSync(join(root, 'time.cjs'), REPORT_TIME);
  const part = armLibrary('asl1-part');
  const downloads = [
    { label: 'no library', archive: pack(root, 'none', undefined) },
    { label: "Armv8.5's", archive: pack(root, 'old', armLibrary('v8.5')) },
    { label: 'the ASL1 part', archive: pack(root, 'part', part) },
    { label: '1.5 MB of ASL1', archive: pack(root, 'whole', grownToRealSize(part)) },
  ].map((download) => ({ ...download, times: [] as Timing[] }));
  // The cache trusts a file's times only once they are a few seconds old.
  await setTimeout(3000);
  // The first run fills the cache with the release, and the second with the trees that FADD needs.
  for (const { archive } of [...downloads, ...downloads]) timeRun(root, archive);
  for (let round = 0; round < Number(process.argv[2] ?? 30); round++) {
    for (const { archive, times } of downloads) times.push(timeRun(root, archive));
  }
  print('| library | main thread | against none | all threads | against none |\n| --- | ---: | ---: | ---: | ---: |');
  for (const { label, times } of downloads) {
    const cells = (['main', 'all'] as const).flatMap((key) => [
      `${median(times.map((time) => time[key])).toFixed(0)} ms`,
      median(times.map((time, round) => time[key] / downloads[0]!.times[round]![key])).toFixed(2),
    ]);
    print(`| ${label} | ${cells.join(' | ')} |`);
  }
} finally {
  rmSync(root, { recursive: true, force: true });
}
