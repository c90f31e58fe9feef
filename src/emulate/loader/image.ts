import { AslError, inputError } from '../../../grammar/index.js';
import { EXECUTE, GUARDED, PAGE_BYTES, READ, WASM_PAGE_BYTES, WRITE } from '../../compile/index.js';
import {
  type ByteString,
  constantFile,
  Errno,
  FILE_TYPE,
  type FileNode,
  type FileSystem,
  formatSize,
  isType,
  OPEN,
  type OpenFile,
  textOf,
} from '../files/index.js';
import { type AddressSpace, LOWEST_ADDRESS, pageAbove, pageBelow, STACK_GAP } from '../memory/index.js';
import { type Executable, readExecutable } from './elf.js';

/** A program that has been read and can be loaded. */
export interface Image {
  /** Absolute, as /proc/self/exe gives it. */
  readonly path: ByteString;
  readonly bytes: Uint8Array;
  readonly executable: Executable;
  /** Its dynamic loader. */
  readonly loader?: Image;
}

/** Where the parts of a loaded image lie. */
export interface Placement {
  /** What was added to the addresses of the executable, and to those of its loader. */
  readonly base: number;
  readonly loaderBase: number;
  /** The first instruction to run. */
  readonly start: number;
}

/** Where a position-independent executable is put. */
const PIE_BASE = 0x400000;
const LARGEST_FILE = 2 ** 30;
/** What a signal handler returns to: a call of rt_sigreturn, in the very words by which unwinders know a signal frame. */
const SIGNAL_RETURN = Uint32Array.of(0xd2801168, 0xd4000001);
/** Unwinders look at the word before a return address too. */
export const SIGNAL_RETURN_OFFSET = 4;

export function contentsOf(file: OpenFile): Uint8Array {
  const status = file.status();
  if (!isType(status, FILE_TYPE.regular)) throw new Errno('EACCES');
  if (status.size > LARGEST_FILE) throw new Errno('ENOMEM');
  const bytes = new Uint8Array(status.size);
  return bytes.subarray(0, bytes.length && file.read(bytes, 0));
}

export function readAndClose(file: OpenFile): Uint8Array {
  try {
    return contentsOf(file);
  } finally {
    file.close?.();
  }
}

/** Throws an AslError if it is no program for this processor, and an `Errno` with a note if its loader is wanting. */
export function readImage(name: string, path: ByteString, bytes: Uint8Array, files: FileSystem, from: FileNode): Image {
  const executable = readExecutable(name, bytes);
  const { loader } = executable;
  if (loader === undefined) return { path, bytes, executable };
  try {
    const contents = readAndClose(files.open({ from, path: loader }, { reads: true }));
    const image = { path: loader, bytes: contents, executable: readExecutable(textOf(loader), contents) };
    if (!image.executable.isRelocatable) throw inputError(`${textOf(loader)} is not position-independent`);
    return { path, bytes, executable, loader: image };
  } catch (error) {
    if (error instanceof AslError) throw new Errno('ELIBBAD', `${name} cannot start, as its loader ${error.message}`);
    if (!(error instanceof Errno)) throw error;
    const advice = 'name the folder that holds it and the libraries with --sysroot, or link the program with -static';
    throw new Errno(
      error.code,
      `${name} is dynamically linked, and its loader ${textOf(loader)} was not found; ${advice}`,
    );
  }
}

const baseOf = ({ isRelocatable }: Executable): number => (isRelocatable ? PIE_BASE : 0);
const endOf = ({ segments }: Executable): number => pageAbove(segments.at(-1)!.address + segments.at(-1)!.size);

/** The bytes of its segments, and those of its loader. */
export function memoryNeeded({ executable, loader }: Image): number {
  return executable.segments.reduce((sum, { size }) => sum + size, loader ? memoryNeeded(loader) : 0);
}

/** How high the addresses must go for it to fit, with its loader and a stack. Throws an AslError if that is past `most`. */
export function addressesNeeded(name: string, { executable, loader }: Image, stackSize: number, most: number): number {
  const loaderRoom = loader ? endOf(loader.executable) + 2 * WASM_PAGE_BYTES : 0;
  const least = baseOf(executable) + endOf(executable) + loaderRoom + STACK_GAP + pageAbove(stackSize) + PAGE_BYTES;
  if (baseOf(executable) + executable.segments[0]!.address >= LOWEST_ADDRESS && least <= most) return least;
  const range = `from 0x${LOWEST_ADDRESS.toString(16)} to 0x${most.toString(16)}`;
  throw inputError(`${name} and its stack do not fit in the addresses that a program has, ${range}`);
}

export function requireMemory(name: string, image: Image, limit: number): void {
  if (memoryNeeded(image) > limit)
    throw inputError(
      `${name} needs ${formatSize(memoryNeeded(image))} of memory, and the limit is ${formatSize(limit)}`,
    );
}

function loadSegments(space: AddressSpace, { path, bytes, executable }: Image, base: number, guards: boolean): void {
  const { memory } = space;
  const description = { file: constantFile(bytes), flags: OPEN.readOnly, position: 0 };
  for (const segment of executable.segments) {
    const address = base + segment.address;
    const start = pageBelow(address);
    const permissions =
      segment.permissions | (guards && executable.isGuarded && segment.permissions & EXECUTE ? GUARDED : 0);
    // Two segments may share a page.
    const shared = memory.permissionsAt(start);
    const first = shared ? start + PAGE_BYTES : start;
    space.claim(first, pageAbove(address + segment.size) - first, permissions | READ);
    memory.bytes.set(segment.bytes, address);
    if (shared) space.protect(start, PAGE_BYTES, shared | permissions);
    const [end, offset] = [pageAbove(address + segment.bytes.length), segment.offset + first - address];
    if (segment.bytes.length > 0 && first < end && offset >= 0)
      space.files.add({ description, name: textOf(path), start: first, end, offset });
  }
}

/** Into a space that is empty, and that `addressesNeeded` has found large enough. */
export function loadImage(space: AddressSpace, image: Image, hasGuardedPages: boolean): Placement {
  const { executable, loader } = image;
  const { stackBottom, stackTop } = space;
  space.claim(stackBottom, stackTop - stackBottom, WRITE | (executable.hasExecutableStack ? EXECUTE : 0));
  space.claim(stackTop, PAGE_BYTES, READ | EXECUTE);
  space.memory.bytes.set(new Uint8Array(SIGNAL_RETURN.buffer), stackTop + SIGNAL_RETURN_OFFSET);
  const base = baseOf(executable);
  // Guarding a dynamically linked program is its loader's job.
  loadSegments(space, image, base, hasGuardedPages && !loader);
  space.heapStart = space.heapEnd = base + endOf(executable);
  if (!loader) return { base, loaderBase: 0, start: base + executable.entry };
  const room = space.findRoom(endOf(loader.executable) + WASM_PAGE_BYTES, true)!;
  const loaderBase = Math.ceil(room / WASM_PAGE_BYTES) * WASM_PAGE_BYTES;
  loadSegments(space, loader, loaderBase, hasGuardedPages);
  return { base, loaderBase, start: loaderBase + loader.executable.entry };
}
