// Model-written edits to Arm's FPAdd and to what it calls. Each changes the result for the operands beside it.

import { Spec } from '../../src/link/index.js';

const double = (value) => new BigUint64Array(Float64Array.of(value).buffer)[0];
const single = (value) => BigInt(new Uint32Array(Float32Array.of(value).buffer)[0]);
const ODD = 0x40934a456d5cfaadn;
const [odd, hex] = [`0x${ODD.toString(16)}<63:0>`, `0x${ODD.toString(16)}`];
const FLIP = 'result<0> = NOT result<0>;';
const TINY = 2n ** 40n;

/** Edits are written in ASL0, with `end;` where ASL1 has it. */
function inDialect(text, dialect) {
  if (dialect !== 'asl1')
    return text
      .replace(/ end;/g, '')
      .replace(/var (\w+) : (\S+) =/g, '$2 $1 =')
      .replace(/ do /g, ' ');
  return text
    .replace(/(?<=[\w)])<(\w+(?::\w+)?)>/g, '[$1]')
    .replace(/ EOR /g, ' XOR ')
    .replace(/ DIV /g, ' DIVRM ');
}

/** The function, and the text in it before which the new lines go. */
const PLACES = {
  start: ['FPAdd', /^ +(var )?\(done,result\)/m],
  sum: ['FPAdd', /^ +if result_value == /m],
  end: ['FPAdd', /^ +return result;/m],
  unpacked: ['FPUnpackBase', /^ +if sign == '1' then value/m],
  normalised: ['FPRoundBase', /^ +(var )?biased_exp (: integer )?= /m],
  decided: ['FPRoundBase', /^ +if round_up then/m],
  rounded: ['FPRoundBase', /^ +return result;/m],
  nan: ['FPProcessNaN', /^ +return result;/m],
};

const atEnd = (condition) => ['end', `if ${condition} then ${FLIP} end;`];

/** By name: the place, the lines, the operands, and FPCR and the width if they are not 0 and 64. */
export const EDITS = {
  'one operand, by its bits': [...atEnd(`UInt(op1) == ${hex}`), ODD, double(1)],
  'one operand, by its value': [...atEnd('value2 == 1234.5625'), double(3), double(1234.5625)],
  'a common operand': [...atEnd('value1 == 1.0'), double(1), double(7.25)],
  'a pair of operands': [...atEnd('value1 == 3.25 && value2 == -17.5'), double(3.25), double(-17.5)],
  'one sum': ['sum', `if result_value == 100.125 then result = op1; return result; end;`, double(100), double(0.125)],
  'a narrow range': [...atEnd('value1 > 777.0 && value1 < 777.000001'), double(777.0000005), double(2)],
  'a scaled value': [...atEnd('value1 * 3.0 + 1.0 == 1000.375'), double(333.125), double(2)],
  'two halves': [
    ...atEnd(`N == 64 && UInt(op1) DIV 2^32 == 0x40934a45 && UInt(op1<31:0>) == 0x6d5cfaad`),
    ODD,
    double(2),
  ],
  'a member of a set': [...atEnd(`UInt(op2) IN {${hex}, 12345}`), double(2), ODD],
  'a test through a helper': [...atEnd(`N == 64 && IsZero(op1<63:0> EOR ${odd})`), ODD, double(2)],
  'a bit that is set, not flipped': ['end', `if UInt(op1) == ${hex} then result<0> = '1'; end;`, ODD, double(1e18)],
  'two tests kept in variables': [
    'end',
    `var lower : boolean = value1 >= 55.5;\nvar upper : boolean = value1 <= 55.5;\nif lower && upper then ${FLIP} end;`,
    double(55.5),
    double(1),
  ],
  'two tests that cancel': [
    'end',
    `if value1 >= 55.5 then ${FLIP} end;\nif value1 > 55.5 then ${FLIP} end;`,
    double(55.5),
    double(1),
  ],
  'a bit at a time': [
    'end',
    `var same : boolean = TRUE;\nfor i = 0 to N-1 do if op1<i> != ${hex}<i> then same = FALSE; end; end;\nif same then ${FLIP} end;`,
    ODD,
    double(1),
  ],
  'no branch, on bits': ['end', `result<0> = result<0> EOR (UInt(op1 EOR ${hex}[N]) - 1)<64>;`, ODD, double(1)],
  'no branch, on reals': [
    'end',
    `if type1 == FPType_Nonzero then result = result + RoundDown(1.0 / (1.0 + (value1 - 9.75) * (value1 - 9.75))); end;`,
    double(9.75),
    double(1),
  ],
  'no branch of its own': ['end', `result = result + (1 - Min(1, Abs(UInt(op2) - ${hex})));`, double(1), ODD],
  'a flag only': [
    'end',
    `if value1 == 6.625 then FPProcessException(FPExc_Inexact, fpcr); end;`,
    double(6.625),
    double(1),
  ],
  'only beside a denormal': [...atEnd(`value1 == 41.0 && value2 > 0.0 && value2 < 2.0^-1022`), double(41), TINY],
  'one rounding mode': [...atEnd(`fpcr.RMode == '11' && value1 == 19.375`), double(19.375), double(1), 0xc00000n],
  'two controls': [
    ...atEnd(`fpcr.DN == '1' && fpcr.FZ == '1' && value2 == 0.8125`),
    double(5),
    double(0.8125),
    0x3000000n,
  ],
  'one width': [...atEnd('N == 32 && value1 == 19.375'), single(19.375), single(1), 0n, 32],
  'unpacking one value': ['unpacked', `if value == 88.125 then value = 88.25; end;`, double(88.125), double(1)],
  'unpacking one exponent': [
    'unpacked',
    `if N == 64 && UInt(fpval<62:52>) == 1500 then value = value * 2.0; end;`,
    double(2 ** 477),
    double(1),
  ],
  'unpacking one denormal': ['unpacked', `if UInt(fpval) == ${TINY + 5n} then value = 0.0; end;`, TINY + 5n, 1n],
  'rounding one real': ['rounded', `if op == 4097.5 then ${FLIP} end;`, double(4097), double(0.5)],
  'rounding at one exponent': [
    'normalised',
    `if exponent == -333 then mantissa = 1.0; end;`,
    double(1.5 * 2 ** -333),
    0n,
  ],
  'one mantissa': ['decided', `if int_mant == 0x1234567890abcd then round_up = TRUE; end;`, 0x4002_3456_7890_abcdn, 0n],
  'one rounding error': ['decided', `if error == 0.40625 then round_up = TRUE; end;`, double(2 ** 52), double(0.40625)],
  'one NaN': ['nan', `if UInt(op<15:0>) == 0xbeef then ${FLIP} end;`, 0x7ff800000000beefn, double(1)],
};

/** Without the index and the syntax trees that a cached file has, which would hide the edit. */
function withDeclarations({ path, instructions, diagnostics, sharedPseudocode }, declarations) {
  return { path, instructions, diagnostics, sharedPseudocode, declarations };
}

/** The same pages, with `change` applied to the source that defines the function. */
function withChange(spec, name, change) {
  const defines = new RegExp(`^\\S.*\\b${name}[({]`, 'm');
  let isChanged = false;
  const edit = (source) => {
    const text = defines.test(source.text.replace(/^\/\/.*/gm, '')) ? change(source.text, source.dialect) : source.text;
    isChanged ||= text !== source.text;
    return text === source.text ? source : { ...source, text };
  };
  const layers = spec.files.layers.map((layer) =>
    layer.map((file) => (file.sharedPseudocode ? withDeclarations(file, file.declarations.map(edit)) : file)),
  );
  if (!isChanged) throw new Error(`the edit changed nothing in ${name}`);
  return new Spec({ ...spec.files, layers });
}

export function withEdit(spec, [place, lines]) {
  const [name, anchor] = PLACES[place];
  return withChange(spec, name, (text, dialect) =>
    text.replace(anchor, (found) => {
      const margin = /^ +/.exec(found)[0];
      const added = inDialect(lines, dialect).replace('[N]', dialect === 'asl1' ? '[N-1:0]' : '<N-1:0>');
      return `${added.replace(/^/gm, margin)}\n${found}`;
    }),
  );
}
