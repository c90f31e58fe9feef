import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileError } from './spec-files/index.js';

const PROGRAMS = [
  ...['linux-gnu', 'unknown-linux-gnu', 'none-elf', 'elf'].map((system) => `aarch64-${system}-as`),
  ...(process.arch === 'arm64' && process.platform === 'linux' ? ['as'] : []),
  'llvm-mc',
];
/** Releases before 15 do not know `all`, and any release passes over a feature that it does not know. */
const LLVM_FEATURES =
  '+all,+v9.3a,+crypto,+sha3,+sm4,+fullfp16,+fp16fml,+mte,+ls64,+rand,+f32mm,+f64mm,+sve2-aes,+sve2-sm4,+sve2-sha3,+sve2-bitperm,+sme';
const TIMEOUT_MS = 10_000;
/** A mnemonic and operands, which leaves no room for a directive, a label, a literal pool or a second statement. */
const PLAIN_INSTRUCTION = /^[a-z][\w.]*([ \t]([-+\w \t.,#[\]{}!/]|(?<=\d):(?=\d))*)?$/i;

/** The one word of code in a little-endian ELF64 object, unless a linker would still have to fill it in. */
function onlyWord(object: Buffer): number | undefined {
  const [SHT_RELA, SHF_EXECINSTR] = [4, 4];
  if (object.length < 64 || object.toString('latin1', 0, 6) !== '\x7fELF\x02\x01') return undefined;
  const sections = Array.from({ length: object.readUInt16LE(0x3c) }, (_, index) =>
    object.subarray(object.readUInt32LE(0x28) + index * object.readUInt16LE(0x3a)),
  );
  if (sections.some((header) => header.readUInt32LE(4) === SHT_RELA)) return undefined;
  const code = sections.find((header) => header.readUInt32LE(8) & SHF_EXECINSTR);
  return code?.readUInt32LE(32) === 4 ? object.readUInt32LE(code.readUInt32LE(24)) : undefined;
}

/** Undefined if `program` is not installed. */
function assembleWith(program: string, text: string, output: string): number | string | undefined {
  const flags = basename(program).includes('llvm-mc')
    ? ['--triple=aarch64', `--mattr=${LLVM_FEATURES}`, '--filetype=obj']
    : ['-march=all'];
  const { error, status, stderr } = spawnSync(program, [...flags, '--fatal-warnings', '-o', output], {
    input: `${text}\n`,
    encoding: 'utf8',
    timeout: TIMEOUT_MS,
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') return undefined;
  const cause = /(?:error|warning): (.*)/i.exec(stderr ?? '')?.[1] ?? error?.message ?? `status ${status}`;
  if (status !== 0) return `${program} refuses it (${cause})`;
  return onlyWord(readFileSync(output)) ?? `${program} does not make one finished instruction of it`;
}

/** Asks GNU as or llvm-mc, or the one that ASL_ASSEMBLER names. Gives the opcode, or why there is none. */
export function assembleExternally(text: string): number | string {
  const chosen = process.env.ASL_ASSEMBLER;
  if (chosen === 'none') return 'ASL_ASSEMBLER rules out another assembler';
  const line = text.replace(/\/\/.*/, '').trim();
  if (!PLAIN_INSTRUCTION.test(line)) return 'only a plain instruction is passed to another assembler';
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), 'asl-as-'));
    for (const program of chosen ? [chosen] : PROGRAMS) {
      const result = assembleWith(program, line, join(folder, 'out.o'));
      if (result !== undefined) return result;
    }
  } catch (error) {
    throw fileError('assemble in', folder ?? tmpdir(), error);
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
  return chosen ? `there is no ${chosen} to try` : 'neither GNU as for AArch64 nor llvm-mc is installed';
}
