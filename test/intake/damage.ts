// Writes an instruction as text from a PDF converter, damaged in one of the ways that such text is.

const FENCE = '```';
const BREAK = `${FENCE}\n\n${FENCE}`;
const indentOf = (line) => line.search(/\S/);
const codeOf = (line) => line.replace(/\s*(\/\/.*)?$/, '');

function blocksOf({ encodings, postdecode, execute }) {
  const decodes = [...new Map(encodings.map(({ decode }) => [decode.firstLine, decode])).values()];
  const headed = [
    ...decodes.map((source) => ['31 30 29 28 27\n\nMNEMONIC <a>', source]),
    ...(postdecode ? [['Shared Decode', postdecode]] : []),
    ['Operation', execute],
  ];
  return headed.map(([heading, { text }]) => ({ heading, lines: text.trimEnd().split('\n') }));
}

/** Each gives the block's lines with damage at the line `at`, or undefined if it cannot be done there. */
export const DAMAGES = {
  'cut off'(lines, at, random) {
    const [code, indent] = [codeOf(lines[at]), indentOf(lines[at])];
    return lines.with(at, code.slice(0, indent + 1 + random.below(code.length - indent - 1)));
  },
  'lost argument'(lines, at, random) {
    const found = [...codeOf(lines[at]).matchAll(/, [\w *+-]+(?=[,)\]])|(?<=\w[([])\w+, /g)];
    if (found.length === 0 || /^\s*(\(|when)/.test(lines[at])) return undefined;
    const { 0: text, index } = random.pick(found);
    return lines.with(at, lines[at].slice(0, index) + lines[at].slice(index + text.length));
  },
  'split name'(lines, at, random) {
    const found = [
      ...codeOf(lines[at])
        .replace(/['"].*/, '')
        .matchAll(/[A-Za-z]\w{3,}/g),
    ];
    if (found.length === 0) return undefined;
    const { 0: name, index } = random.pick(found);
    const column = index + 1 + random.below(name.length - 1);
    return lines.with(at, `${lines[at].slice(0, column)} ${lines[at].slice(column)}`);
  },
  'lost else'(lines, at) {
    if (!/\belse\b/.test(codeOf(lines[at]))) return undefined;
    return codeOf(lines[at]).trim() === 'else'
      ? lines.toSpliced(at, 1)
      : lines.with(at, lines[at].replace('else ', ''));
  },
  'lost indentation'(lines, at, random) {
    const lost = indentOf(lines[at]);
    if (lost === 0) return undefined;
    const shifted = random.pick([
      (line) => line.trimStart(),
      (line) => line.slice(Math.min(lost, indentOf(line))),
      (line, index) => (index === 0 ? line.trimStart() : line),
      (line, index) => ' '.repeat(index === 0 ? 0 : Math.max(0, indentOf(line) / 2)) + line.trimStart(),
    ]);
    return [...lines.slice(0, at), BREAK, ...lines.slice(at).map((line, index) => line && shifted(line, index))];
  },
};

/** With no `kinds`, the page is whole. Undefined where one of them fits no line. */
export function pdfText(instruction, kinds = [], random = undefined) {
  const blocks = blocksOf(instruction);
  for (const kind of kinds) {
    const options = blocks.flatMap((block) =>
      block.lines.flatMap((line, at) => {
        const lines = codeOf(line) !== '' && line !== BREAK && DAMAGES[kind](block.lines, at, random);
        return lines ? [[block, lines]] : [];
      }),
    );
    if (options.length === 0) return undefined;
    const [block, lines] = random.pick(options);
    block.lines = lines;
  }
  const classes = blocks.filter(({ heading }) => heading.startsWith('31')).length;
  const body = blocks.map(({ heading, lines }) => [heading, '', FENCE, ...lines, FENCE, ''].join('\n'));
  return [instruction.title, '', `It has encodings from ${classes} classes`, '', ...body].join('\n');
}
