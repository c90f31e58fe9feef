import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { assembleFile } from '../../src/assembler/index.js';

const tool = (name) => `aarch64-linux-gnu-${name}`;
const run = (name, args) => execFileSync(tool(name), args, { encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });

export const hasGnu = spawnSync(tool('as'), ['--version']).status === 0;

/**
 * Assembles `text` here and with GNU as, has GNU ld put each section at the same address, and lists the words that
 * differ. `path` gives the names of scratch files. Whatever the text leaves undefined is defined after it.
 */
export function compareWithGnu(spec, given, path) {
  // ld would merge equal strings and constants, and it orders common symbols by a hash.
  let text = given
    .replace(/^(\s*\.section\s.*"a)MS?(",\s*[@%]progbits),\s*\d+/gm, '$1$2')
    .replace(/^\s*\.addrsig.*/gm, '')
    .replace(/^\s*\.comm\s+([\w.$]+),/gm, '.local $1\n$&');
  const assembleWithGnu = () => {
    writeFileSync(path('in.s'), `${text}\n`);
    run('as', ['-march=all', '--fatal-warnings', '-o', path('in.o'), path('in.s')]);
  };
  assembleWithGnu();
  const missing = run('nm', ['-uj', path('in.o')]).match(/^(?!_GLOBAL_OFFSET_TABLE_).+/gm) ?? [];
  if (missing.length > 0) {
    text += `\n.section .text.missing,"ax"\n${missing.map((name) => `.balign 16\n.globl "${name}"\n"${name}": nop`).join('\n')}`;
    assembleWithGnu();
  }
  const assembly = assembleFile(spec, { file: 'in.s', text });
  const sections = assembly.sections.filter(({ name, address, end }) => end > address && name !== '.got');
  const placed = sections.map(({ name, address }, index) => `.s${index} ${address} : { *("${name}") }`);
  const after = assembly.start + assembly.bytes.length + 16;
  const rest = `.got ${after} : { *(.got .got.plt) BYTE(0) } /DISCARD/ : { *(.eh_frame .note* .comment .debug*) }`;
  writeFileSync(path('script'), `SECTIONS { ${placed.join('\n')} ${rest} }`);
  run('ld', ['-T', path('script'), '-e0', '-o', path('out'), path('in.o')]);
  run('objcopy', ['-Obinary', path('out')]);
  const image = readFileSync(path('out'));
  const differences = [];
  for (const { name, address, end } of sections) {
    for (let at = address; at < end; at += 4) {
      const word = (bytes, start) =>
        Buffer.from(bytes.subarray(at - start, Math.min(at + 4, end) - start))
          .reverse()
          .toString('hex');
      const [ours, theirs] = [word(assembly.bytes, assembly.start), word(image, sections[0].address)];
      const span = assembly.spans.get(at);
      const line = span ? text.slice(span.start, span.end) : '';
      // ld lays out the global offset table in its own way.
      if (ours !== theirs && !/:got|_GLOBAL_OFFSET/.test(line))
        differences.push(`${name}+${at - address}: ${ours}, not ${theirs} ${line}`);
    }
  }
  const sizes = [...run('size', ['-A', path('in.o')]).matchAll(/^(\S+) +([1-9]\d*) +0$/gm)];
  for (const [, name, size] of sizes.filter(([, name]) => !/^\.(eh_frame|note|comment|debug|group)/.test(name))) {
    const section = sections.find((each) => each.name === name);
    if (section?.end - section?.address !== Number(size)) differences.push(`${name} should have ${size} bytes`);
  }
  return { differences, instructions: assembly.spans.size };
}
