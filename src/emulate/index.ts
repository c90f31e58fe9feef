/**
 * Runs whole programs: static Linux executables with their system calls, and assembly files with labels.
 */

export { assembleFile } from './assembler.js';
export { Device, makeDevices } from './devices.js';
export type {
  ByteString,
  FileNode,
  FileStatus,
  FileSystem,
  FolderEntry,
  OpenFile,
  OpenOptions,
  PathAt,
  VolumeStatus,
} from './files.js';
export { ERRNO, Errno, FILE_TYPE, isType } from './files.js';
export type { CallArgument, CallResult } from './function-call.js';
export type { InstructionSite, ProgramOptions, ProgramResult, Stop, TracedInstruction } from './options.js';
export { DEFAULT_ASSEMBLY_INSTRUCTIONS, loadAssembly, runAssembly } from './run-assembly.js';
export { runProgram } from './run-program.js';
