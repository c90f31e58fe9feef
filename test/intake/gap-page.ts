// A made-up instruction, as text from a PDF and as another definition to mend it against.

import { readFileSync } from 'node:fs';
import { importSpec, loadSpec, Machine } from '../../src/index.js';
import { instructionFile, SPARE, SPARE_OPCODE, scratch } from '../support/cli.js';

const FENCE = '```';
export const BREAK = `\n${FENCE}\n\n${FENCE}\n`;

/** The other definition, which shares no variable and no line with the page. */
const REFERENCE = `CheckFPEnabled64();
constant integer span = 16;
bits(64) out;
for k = 0 to 3
    out<16*k+:16> = SignedSat(Abs(SInt(X[n, 64]<16*k+:16>) - SInt(X[m, 64]<16*k+:16>)), span);
X[d, 64] = out;`;

const DECODE = 'constant integer esize = 16;\ninteger lanes = 64 DIV esize;';

export const OPERATION = `CheckFPEnabled64();
bits(64) first = X[UInt(Rn), 64];
bits(64) second = X[UInt(Rm), 64];
bits(64) result;
integer distance;
for e = 0 to lanes - 1
    integer left = SInt(Elem[first, e, esize]);
    integer right = SInt(Elem[second, e, esize]);
    if left > right then
        distance = left - right;
    else
        distance = right - left;
    Elem[result, e, esize] = SignedSat(distance, esize);
X[UInt(Rd), 64] = result;`;

export const page = (operation, decode = DECODE) => `GAP

31 30 29 28

GAP <Xd>, <Xn>, <Xm>

${FENCE}
${decode}
${FENCE}

Operation

${FENCE}
${operation}
${FENCE}
`;

export async function mend(operation, { decode = DECODE, reference = REFERENCE } = {}) {
  const folder = scratch({
    'page.txt': page(operation, decode),
    'gap.asl': `// @title GAP\n${instructionFile('gap', SPARE, reference)}`,
  });
  const options = { mend: true, context: [folder('gap.asl')] };
  const { mending, written } = await importSpec([folder('page.txt')], folder('out'), options);
  const machine = new Machine(await loadSpec(written));
  machine.set('x1', 0x7fff_0001_0009_0002n);
  machine.set('x2', 0x8000_0001_0002_0009n);
  const { status } = machine.execute(SPARE_OPCODE);
  const text = readFileSync(written[0], 'utf8');
  const code = text
    .split('__execute\n')[1]
    .replace(/^ *\/\/.*\n|^ {8}/gm, '')
    .trimEnd();
  return { ...mending[0], status, x0: machine.get('x0'), text, code };
}
