/**
 * Runs whole programs: Linux executables with their system calls.
 */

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
} from './files/index.js';
export { Device, ERRNO, Errno, FILE_TYPE, isType, makeDevices, POLL } from './files/index.js';
export type { CallArgument, CallResult } from './function-call.js';
export { FIRST_ID } from './kernel/index.js';
export { readAndClose, readExecutable } from './loader/index.js';
export type {
  InstructionSite,
  ProgramOptions,
  ProgramResult,
  Stop,
  TracedInstruction,
  WaitingThread,
} from './options.js';
export { type ProgramFile, runProgram } from './run-program.js';
