export interface Token {
  /** The brackets of a slice are `‹` and `›`, to tell them from comparisons. */
  readonly key: string;
  readonly isSpaced: boolean;
}

export interface PlacedToken extends Token {
  readonly start: number;
  readonly end: number;
}

const TOKEN =
  /AArch\d\d\.\w*|[A-Za-z_]\w*|0x\w*|\d+(?:\.\d+)?|'[01x ]*'?|"[^"]*"?|<<|>>|[=!<>]=|&&|\|\||::|[+*]:|=>|\.\.|\S/g;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '‹': '›' };

export function codeOf(text: string): string {
  return text.replace(/\s*(\/\/.*)?$/, '');
}

export function indentOf(text: string): number {
  return text.search(/\S/);
}

export function closerOf(key: string): string | undefined {
  return Object.hasOwn(CLOSERS, key) ? CLOSERS[key] : undefined;
}

export function isCloser(key: string): boolean {
  return ')]}›'.includes(key);
}

export function isName(key: string): boolean {
  return /^[A-Za-z_]/.test(key);
}

export function spell({ key, isSpaced }: Token): string {
  return (isSpaced ? ' ' : '') + key.replace('‹', '<').replace('›', '>');
}

/** Any text can be split, however it is damaged. */
export function tokenizeLine(line: string): PlacedToken[] {
  const code = codeOf(line);
  const tokens: PlacedToken[] = [];
  const open: string[] = [];
  const add = (text: string, start: number): void => {
    const isSpaced = tokens.length > 0 && start > tokens.at(-1)!.end;
    const opensSlice = text === '<' && !isSpaced && code[start + 1] !== ' ';
    const key = opensSlice ? '‹' : text === '>' && open.at(-1) === '‹' ? '›' : text;
    if (closerOf(key)) open.push(key);
    else if (isCloser(key)) open.pop();
    tokens.push({ key, isSpaced, start, end: start + text.length });
  };
  for (const { 0: text, index } of code.matchAll(TOKEN)) {
    const endsSlice = text.length === 2 && text[0] === '>' && open.at(-1) === '‹' && !tokens.at(-1)!.isSpaced;
    if (endsSlice && open.at(-2) === '‹') for (const at of [0, 1]) add(text[at]!, index + at);
    else add(text, index);
  }
  return tokens;
}

/** The same for two lines that differ only in spacing, comments and `constant`, which later releases add. */
export function lineKeyOf(line: string): string {
  return codeOf(line).replace(/\bconstant\b|\s+/g, '');
}
