import { AslError } from '../../../grammar/index.js';
import { PAUSE } from '../endings.js';
import { type ByteString, byteString, Errno, type OpenFile, type PathAt, textOf } from '../files/index.js';
import { attempt, int, type Kernel, replaceProgram, type SystemCall } from '../kernel/index.js';
import { addressesNeeded, contentsOf, type Image, memoryNeeded, readAndClose, readImage } from '../loader/index.js';
import { AT, CURRENT_FOLDER, checkedFlags, type PathArguments } from './path-arguments.js';
import { ownName } from './proc-files.js';

// The system calls that run another program. It is emulated too: nothing is ever started on the host.

const LONGEST_ARGUMENT = 2 ** 17;
const LONGEST_FIRST_LINE = 256;
const MOST_SCRIPTS = 4;
const MAY_EXECUTE = 1;
/** For the auxiliary vector, and the program's name once more. */
const SPARE_STACK_BYTES = 8192;

interface Program {
  readonly path: ByteString;
  readonly bytes: Uint8Array;
}

/** With `.` and `..` taken at their word. */
function absolute({ from, path }: PathAt): ByteString {
  const names: ByteString[] = [];
  for (const name of (path.startsWith('/') ? path : `${from.path()}/${path}`).split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return `/${names.join('/')}`;
}

export function execCalls(kernel: Kernel, paths: PathArguments): Record<string, SystemCall> {
  const { shared, process, space } = kernel;
  const { files } = shared.system;
  const { stackSize } = shared.settings;

  const fromOpenFile = (file: OpenFile): Program => {
    file.node?.checkAccess(MAY_EXECUTE);
    return { path: attempt(() => file.node?.path()) ?? '/memfd:', bytes: contentsOf(file) };
  };

  const find = (at: PathAt): Program => {
    if (ownName(kernel, at.path) === 'exe') return process.image;
    const { image, name } = shared.firstProgram!;
    if ([image.path, absolute({ from: files.initial.folder, path: name })].includes(absolute(at))) return image;
    const named = paths.namedDescriptor(at);
    if (named) return fromOpenFile(named.file);
    const node = files.find(at, true);
    node.checkAccess(MAY_EXECUTE);
    return { path: node.path(), bytes: readAndClose(kernel.open(at, { reads: true })) };
  };

  const imageOf = (name: ByteString, { path, bytes }: Program): Image => {
    try {
      const image = readImage(textOf(name), path, bytes, files, process.files.folder);
      addressesNeeded(textOf(name), image, stackSize, kernel.memory.size);
      return image;
    } catch (error) {
      if (!(error instanceof AslError)) throw error;
      // A shell runs a file with no header as a script, so that is no cause for a note.
      const isElf = byteString(bytes.subarray(0, 4)) === '\x7fELF';
      throw new Errno(
        'ENOEXEC',
        isElf ? `the program cannot execute ${error.message.replace(' is ', ', which is ')}` : undefined,
      );
    }
  };

  const execute = (name: ByteString, first: Program, argsAddress: bigint, envAddress: bigint): never => {
    // As on Linux, the strings may take a quarter of the stack.
    let room = Math.min(stackSize / 4, stackSize - SPARE_STACK_BYTES);
    const list = (address: bigint): ByteString[] => {
      const strings: ByteString[] = [];
      for (let at = address; at && kernel.readWords(at, 1)[0]; at += 8n) {
        const text = kernel.string(kernel.readWords(at, 1)[0]!, LONGEST_ARGUMENT);
        room -= (text?.length ?? room) + 9;
        if (room < 0) throw new Errno('E2BIG');
        strings.push(text!);
      }
      return strings;
    };
    const [given, env] = [list(argsAddress), list(envAddress)];
    if (room < 0) throw new Errno('E2BIG');
    let [program, programName, args] = [first, name, given.length > 0 ? given : ['']];
    for (let scripts = 0; byteString(program.bytes.subarray(0, 2)) === '#!'; scripts++) {
      const [line] = byteString(program.bytes.subarray(2, LONGEST_FIRST_LINE)).split(/[\n\0]/);
      const [, interpreter, argument] = /^[ \t]*([^ \t]+)[ \t]*(.*?)[ \t]*$/s.exec(line!) ?? [];
      if (!interpreter || scripts > MOST_SCRIPTS) throw new Errno(interpreter ? 'ELOOP' : 'ENOEXEC');
      args = [interpreter, ...(argument ? [argument] : []), programName, ...args.slice(1)];
      [program, programName] = [find({ from: process.files.folder, path: interpreter }), interpreter];
    }
    const image = imageOf(programName, program);
    shared.budget.require(memoryNeeded(image) - (process.core.users === 1 ? space.charged : 0));
    replaceProgram(shared, kernel.thread, image, { name, args, env });
    throw PAUSE;
  };

  const execveat: SystemCall = (folder, path, args, env, given) => {
    const flags = checkedFlags(given, AT.emptyPath | AT.noFollow);
    if (flags & AT.emptyPath && kernel.path(path) === '') {
      const { file } = process.descriptors.get(int(folder));
      const name = attempt(() => file.node?.path());
      const program = name && !file.truncate ? find({ from: process.files.folder, path: name }) : fromOpenFile(file);
      return execute(`/dev/fd/${int(folder)}`, program, args, env);
    }
    const at = paths.pathAt(folder, path);
    if (flags & AT.noFollow && attempt(() => files.find(at, false).readLink())) throw new Errno('ELOOP');
    return execute(at.from === process.files.folder ? at.path : absolute(at), find(at), args, env);
  };

  return { execveat, execve: (path, args, env) => execveat(CURRENT_FOLDER, path, args, env, 0n, 0n) };
}
