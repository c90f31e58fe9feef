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
/** Makes a process end its stderr with the processor time that it took. */
const REPORT_TIME = 'process.on("exit",()=>console.error(JSON.stringify(process.cpuUsage())))';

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

/** Milliseconds of processor time. */
function timeRun(root: string, archive: string): number {
  const args = ['--require', join(root, 'time.cjs'), CLI, ...RUN, '--spec', archive];
  const env = { ...process.env, ASL_CACHE_DIR: join(root, 'cache') };
  const { stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  if (!stdout.includes('0x3ff999999999999a') || stderr.includes('note:')) throw new Error(stdout + stderr);
  const { user, system } = JSON.parse(stderr) as NodeJS.CpuUsage;
  return (user + system) / 1000;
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
  ].map((download) => ({ ...download, times: [] as number[] }));
  // The cache trusts a file's times only once they are a few seconds old.
  await setTimeout(3000);
  for (let round = 0; round <= Number(process.argv[2] ?? 30); round++) {
    for (const { archive, times } of downloads) times.push(timeRun(root, archive));
  }
  const medians = downloads.map(({ times }) => times.slice(1).sort((a, b) => a - b)[times.length >> 1]!);
  print('| library | first run | cached run | against none |\n| --- | ---: | ---: | ---: |');
  for (const [index, { label, times }] of downloads.entries()) {
    const ratio = (medians[index]! / medians[0]!).toFixed(2);
    print(`| ${label} | ${times[0]!.toFixed(0)} ms | ${medians[index]!.toFixed(0)} ms | ${ratio} |`);
  }
} finally {
  rmSync(root, { recursive: true, force: true });
}
