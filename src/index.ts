export type { Dialect, Location } from '../grammar/index.js';
export { AslError, type Diagnostic, formatDiagnostic } from '../grammar/index.js';
export { assemble, disassemble, operandArrangements } from './asm/index.js';
export type { CaseAnswer, CaseRequest, CaseState } from './cases/index.js';
export { CaseRunner } from './cases/index.js';
export type { Cpu, Difference, DiffReport, Implementation, Lane, LaneFunction } from './diff/index.js';
export { type Cause, formatHtml, formatJUnit, formatReport, type KnownDifference, mergeShards } from './diff/index.js';
export type { CallArgument, CallResult, Stop, TracedInstruction } from './emulate/index.js';
export type { PlainValue } from './evaluate/index.js';
export {
  type EvaluateOptions,
  type Evaluation,
  type MainOptions,
  type MainResult,
  runMain,
  Session,
} from './evaluate/index.js';
export type { Observer } from './interp/index.js';
export { Tracer, type TraceStep } from './interp/index.js';
export type { LibraryChoice, Spec } from './link/index.js';
export type { MachineOptions, Status } from './machine/index.js';
export { type ExecuteOptions, type ExecutionResult, Machine } from './machine/index.js';
export type { MendReport } from './mend/index.js';
export { assertMatchesSpec, type DiffOptions, diff } from './node/diff/index.js';
export { type EmulateOptions, type EmulateResult, emulate } from './node/emulate/index.js';
export { type ImportOptions, type ImportResult, importSpec } from './node/import/index.js';
export { type CheckOptions, type CheckResult, checkSpec, type LoadOptions, loadSpec } from './node/index.js';
export type { TrapCause } from './runtime/index.js';
export type { Encoding, Field, Instruction } from './spec/index.js';
