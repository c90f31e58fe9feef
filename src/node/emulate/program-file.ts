import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { Errno, type FileSystem, type ProgramFile, readAndClose, readExecutable } from '../../emulate/index.js';
import { fileError } from '../spec-files/index.js';

// Finds the program that the user names, and the folder that holds its libraries.

/** Where Debian and Ubuntu put the libraries of their cross compiler. */
const CROSS_FOLDER = '/usr/aarch64-linux-gnu';

const asBytes = (text: string): string => Buffer.from(text).toString('latin1');

/** An absolute path is looked for in the sysroot first, as the program's own paths are. */
export function programInSysroot(name: string, files: FileSystem): ProgramFile | undefined {
  if (!isAbsolute(name)) return undefined;
  try {
    const at = { from: files.initial.folder, path: asBytes(name) };
    const node = files.find(at, true);
    return node.isReadOnly
      ? { name, path: node.path(), bytes: readAndClose(files.open(at, { reads: true })) }
      : undefined;
  } catch (error) {
    if (error instanceof Errno) return undefined;
    throw error;
  }
}

export function programOnHost(program: string | Uint8Array): ProgramFile {
  if (typeof program !== 'string') return { name: 'program', path: asBytes(resolve('program')), bytes: program };
  try {
    const bytes = readFileSync(program);
    // A pipe such as /dev/fd/63 has no real path.
    const path =
      existsSync(resolve(program)) && !program.startsWith('/dev/') ? realpathSync(program) : resolve(program);
    return { name: program, path: asBytes(path), bytes };
  } catch (error) {
    throw fileError('read', program, error);
  }
}

/** For a program that is dynamically linked and was given no sysroot. */
export function defaultSysroot({ name, bytes }: ProgramFile, note: (text: string) => void): string | undefined {
  const { loader } = readExecutable(name, bytes);
  if (loader === undefined) return undefined;
  const { QEMU_LD_PREFIX: prefix } = process.env;
  const folder = prefix || (existsSync(CROSS_FOLDER + loader) ? CROSS_FOLDER : undefined);
  if (folder)
    note(
      `the loader and libraries come from ${folder}${prefix ? ', which QEMU_LD_PREFIX names' : ''}; --sysroot chooses another folder`,
    );
  return folder;
}
