import type { Dialect } from './source.js';

const NEUTRAL = [/\/\/.*/, /\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/, /"[^"\n]*"/];

/** What is valid in one dialect only. */
const ONLY_ASL1 = [
  /(?:^|;)[ \t]*(?:let|var|config|pragma) +[A-Za-z_]|\b(?:func|accessor) +(?!(?:of|then|IN)\b)\w+ *[({]/,
  /\b(?:let|var)\s*\(|\bconstant\s+\w+\s*:|\btype\s+\w+\s+of\b|\bARBITRARY\s*:/,
  /(?:^|;)[ \t]*(?:end|pass|unreachable);|\bprintln\s+["\w]|::|=>/,
  /\b(?!integer\b|IN\b|as\b|when\b)\w+\{[^{}\n]*\}\(|\b(?:Zeros|Ones)\{/,
];
const ONLY_ASL0 = [
  /(?:^[ \t]*(?:__builtin |constant )?)(?:integer|boolean|real|bit|bits\([^()\n]*\)) +(?!(?:begin|recurselimit)\b)\w/,
  /^enumeration +\w|^type +\w+ +(?:is\b|=)|\b(?:UNDEFINED|UNPREDICTABLE);|\w<\d+(?::\d+)?>|\w\[\]/,
];

const either = (patterns: readonly RegExp[]): string => patterns.map(({ source }) => source).join('|');
const EVIDENCE = new RegExp(`${either(NEUTRAL)}|(${either(ONLY_ASL1)})|(${either(ONLY_ASL0)})`, 'gm');

/** The dialect of the first construct in `text` that only one of them has. It reads no further than that. */
export function detectDialect(text: string): Dialect | undefined {
  EVIDENCE.lastIndex = 0;
  for (let match = EVIDENCE.exec(text); match; match = EVIDENCE.exec(text)) {
    if (match[1]) return 'asl1';
    if (match[2]) return 'asl0';
  }
  return undefined;
}
