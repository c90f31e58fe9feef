import { type Dirent, existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type AslError, type Dialect, inputError, type Source } from '../../../grammar/index.js';
import {
  type InputFile,
  isArchiveName,
  isSpecFileName,
  type Layer,
  MAX_UNPACKED_BYTES,
  NothingToLoad,
  type ReadOptions,
  readLayer,
  textOfFile,
} from '../../spec/index.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'a file is in the way',
  ENOSPC: 'the disk is full',
};

export function fileError(action: string, path: string, error: unknown): AslError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return inputError(`cannot ${action} ${path}: ${REASONS[code] ?? message}`);
}

/** One file, or standard input for `-`. */
export function readFile(path: string): InputFile {
  const file = path === '-' ? '<stdin>' : path;
  let bytes: Uint8Array;
  try {
    if (path !== '-' && path !== '/dev/stdin' && statSync(path).isCharacterDevice()) throw new Error('it is a device');
    bytes = readFileSync(path === '-' ? 0 : path);
  } catch (error) {
    throw fileError('read', file, error);
  }
  return { path: file, bytes };
}

export function readSource(path: string): Source {
  const input = readFile(path);
  return { file: input.path, text: textOfFile(input) };
}

function listFolder(folder: string, visited: Set<string>): string[] {
  const real = realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry: Dirent) => {
    const path = join(folder, entry.name);
    const target = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry;
    if (target?.isDirectory()) return /^(\.|node_modules$)/.test(entry.name) ? [] : listFolder(path, visited);
    return (target?.isFile() ?? true) && (isSpecFileName(entry.name) || isArchiveName(entry.name)) ? [path] : [];
  });
}

function readMember(path: string): InputFile {
  try {
    return { path, bytes: readFileSync(path) };
  } catch (error) {
    return { path, bytes: new Uint8Array(), problem: fileError('read', path, error).diagnostic.message };
  }
}

/** The file itself, or every file in a folder that may hold definitions. */
function listInputs(root: string): string[] {
  try {
    const stats = statSync(root);
    if (stats.isCharacterDevice() && root !== '/dev/stdin') throw new Error('it is a device');
    return stats.isDirectory() ? listFolder(root, new Set()).sort() : [root];
  } catch (error) {
    throw fileError('read', root, error);
  }
}

function sizeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}

export function readInputs(
  root: string,
  paths = listInputs(root).filter((path) => path === root || !isArchiveName(path)),
): InputFile[] {
  if (paths.reduce((total, path) => total + sizeOf(path), 0) <= MAX_UNPACKED_BYTES) return paths.map(readMember);
  throw inputError(`${root} is larger than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MiB for one path`);
}

/** Below these, reading is quicker than the cache. */
export const CACHED_FROM_FILES = 50;
const CACHED_FROM_BYTES = 400_000;

async function readPaths(root: string, paths: readonly string[], options: ReadOptions): Promise<Layer> {
  const read = (): InputFile[] => readInputs(root, [...paths]);
  const parse = (inputs: readonly InputFile[]): Promise<Layer> =>
    readLayer(`${options.only ?? root} holds`, inputs, options);
  const isLarge =
    paths.length > CACHED_FROM_FILES ||
    paths.some((each) => /(gz|zip)$/.test(each) || sizeOf(each) > CACHED_FROM_BYTES);
  if (!isLarge) return parse(read());
  return (await import('./cache.js')).readLayerCached(paths, JSON.stringify(options), read, parse);
}

/** Reads an archive that is not on disk yet, so that the cache is ready for when it is. */
export async function readSpecBytes(input: InputFile): Promise<Layer> {
  const parse = (inputs: readonly InputFile[]): Promise<Layer> => readLayer(`${input.path} holds`, inputs);
  return (await import('./cache.js')).readLayerCached([], JSON.stringify({}), () => [input], parse);
}

/** The file on disk that a path such as `release.tar.gz:folder` leads into; any other path as it is. */
export function outerPath(path: string): string {
  if (existsSync(path)) return path;
  const prefixes = [...path.matchAll(/:/g)].map(({ index }) => path.slice(0, index));
  return prefixes.find((prefix) => existsSync(prefix) && statSync(prefix).isFile()) ?? path;
}

/** Reads a file, folder or archive of the user's. `dialect` chooses where a release comes in both. */
export async function readSpecPath(path: string, dialect?: Dialect): Promise<Layer> {
  const root = outerPath(path);
  const options = { dialect, only: root === path ? undefined : path.replace(/\/+$/, '') };
  const all = listInputs(root);
  // An archive in a folder is most often what the folder was unpacked from, so it is opened only as a last resort.
  const archives = all.filter((each) => each !== root && isArchiveName(each));
  const loose = all.filter((each) => !archives.includes(each));
  try {
    const layer = await readPaths(root, loose, options);
    if (archives.length === 0) return layer;
    const [first, ...others] = layer;
    const notes = archives.map((archive) => {
      const message = `${archive} is not opened, as the folder has pages of its own`;
      return { kind: 'input', severity: 'note', message } as const;
    });
    return [{ ...first!, diagnostics: [...notes, ...first!.diagnostics] }, ...others];
  } catch (error) {
    if (!(error instanceof NothingToLoad) || archives.length === 0) throw error;
    return readPaths(root, archives, options);
  }
}
