import { AslError, type Diagnostic, isError } from '../../grammar/diagnostic.js';
import { parseExpression, parseStatements } from '../../grammar/index.js';
import type { Source } from '../../grammar/source.js';
import { Context } from '../check/context.js';
import { checkCondition } from '../check/expressions.js';
import type { Library, Unit } from '../check/library.js';
import { checkStatements, findUnassignedReads } from '../check/statements.js';
import type { Block, Expr, Procedure } from '../check/tree.js';
import { fixedBits } from '../check/types.js';
import type { Encoding } from '../spec/model.js';

/** An encoding's blocks, checked as one procedure whose first slots hold the encoding's fields. */
export interface Program {
  readonly encoding: Encoding;
  readonly procedure: Procedure;
  readonly guard: Expr | undefined;
  /** With the shared decode. */
  readonly decode: Block;
  readonly operation: Block;
  /** What could not be read or parsed. With any of these, nothing of the program may run. */
  readonly errors: readonly Diagnostic[];
}

export function checkEncoding(library: Library, unit: Unit | undefined, encoding: Encoding): Program {
  const { instruction } = encoding;
  const errors = instruction.diagnostics.filter(isError);
  function parsed<Tree>(source: Source | undefined, parse: (source: Source) => Tree): Tree | undefined {
    try {
      return source && parse(source);
    } catch (error) {
      if (!(error instanceof AslError)) throw error;
      errors.push(error.diagnostic);
      return undefined;
    }
  }
  const guardNode = parsed(encoding.guard, parseExpression);
  const blocks = [encoding.decode, instruction.postdecode, instruction.execute].map(
    (source) => parsed(source, parseStatements) ?? [],
  );

  const context = new Context(library, unit);
  const nowhere = { source: { file: instruction.file, text: '' }, start: 0, end: 0 };
  for (const { name, width } of encoding.fields) context.scope.declare(name, fixedBits(width, nowhere), false);
  const guard = guardNode && checkCondition(context, guardNode);
  context.settleWidths();
  // Without its decode, an operation would only give a flood of unknown names.
  const [decode, postdecode, operation] = blocks.map((block) => (errors[0] ? [] : checkStatements(context, block)));
  findUnassignedReads(context);
  return { encoding, procedure: context, guard, decode: [...decode!, ...postdecode!], operation: operation!, errors };
}
