import {
  AslError,
  type Diagnostic,
  type Expression,
  isError,
  parseExpression,
  parseStatements,
  type Source,
} from '../../grammar/index.js';
import {
  type Block,
  Context,
  checkCondition,
  checkStatements,
  type Expr,
  findUnassignedReads,
  fixedBits,
  type Library,
  type Procedure,
  type Unit,
} from '../check/index.js';
import type { Encoding } from '../spec/index.js';
import { parseRecovering } from './parse-recovering.js';

/** An encoding's blocks, checked as one procedure whose first slots hold the encoding's fields. */
export interface Program {
  readonly encoding: Encoding;
  readonly procedure: Procedure;
  readonly guard: Expr | undefined;
  /** With the shared decode. */
  readonly decode: Block;
  /** The same without the prelude, which only chooses the library that runs. */
  readonly pageDecode: Block;
  readonly operation: Block;
  /** What could not be read or parsed. With any of these, nothing of the program may run. */
  readonly errors: readonly Diagnostic[];
}

function parseGuard(source: Source, errors: Diagnostic[]): Expression | undefined {
  try {
    return parseExpression(source);
  } catch (error) {
    if (!(error instanceof AslError)) throw error;
    errors.push(error.diagnostic);
    return undefined;
  }
}

function namesOnLine({ location }: Diagnostic): string[] {
  return location?.sourceLine.match(/[A-Za-z_]\w*/g) ?? [];
}

/** `preludeFor` gives statements to run before the decode, knowing what the blocks call. */
export function checkEncoding(
  library: Library,
  unit: Unit | undefined,
  encoding: Encoding,
  preludeFor?: (blocks: Procedure) => Source | undefined,
): Program {
  const { instruction } = encoding;
  const known = instruction.diagnostics.filter(isError);
  const guardNode = encoding.guard && parseGuard(encoding.guard, known);
  const parts = [encoding.decode, instruction.postdecode, instruction.execute].map((source) =>
    source ? parseRecovering(source) : { block: [], errors: [], doubtfulNames: [] },
  );
  // The reader may have described the same damage better.
  const isNew = ({ location }: Diagnostic): boolean =>
    !known.some((fault) => fault.location && [0, 1].includes(Math.abs(location!.line - fault.location.line)));
  const errors = [...known, ...parts.flatMap((part) => part.errors).filter(isNew)];

  const context = new Context(library, unit);
  const nowhere = { source: { file: instruction.file, text: '' }, start: 0, end: 0 };
  for (const { name, width } of encoding.fields) context.scope.declare(name, fixedBits(width, nowhere), false);
  const guard = guardNode && checkCondition(context, guardNode);
  context.settleWidths();
  const readable = parts.findIndex(({ block }) => !block);
  // Without its decode, an operation would only give a flood of unknown names.
  const [decode = [], postdecode = [], operation = []] = parts
    .slice(0, readable < 0 ? undefined : readable)
    .map(({ block }) => checkStatements(context, block!));
  if (errors.length === 0) findUnassignedReads(context);
  const prelude = preludeFor?.(context);
  const first = prelude ? checkStatements(context, parseStatements(prelude)) : [];

  const doubtful = new Set([...parts.flatMap((part) => part.doubtfulNames), ...known.flatMap(namesOnLine)]);
  const failures = context.failures.filter(({ missing = '' }) => !doubtful.has(missing));
  const { variables, callees, globals, findings } = context;
  const procedure = { variables, callees, globals, findings, failures };
  const pageDecode = [...decode, ...postdecode];
  return { encoding, procedure, guard, decode: [...first, ...pageDecode], pageDecode, operation, errors };
}
