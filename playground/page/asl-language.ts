import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';

/** Those of both dialects. */
const KEYWORDS =
  /^(?:__\w+|accessor|array|as|assert|begin|case|catch|config|constant|do|downto|else|elsif|end|enumeration|for|func|getter|if|is|let|of|otherwise|pass|record|repeat|return|setter|then|throw|to|try|type|until|var|when|where|while|AND|OR|EOR|XOR|NOT|DIV|DIVRM|MOD|QUOT|REM|IN|UNDEFINED|UNPREDICTABLE|UNKNOWN|ARBITRARY|SEE|IMPLEMENTATION_DEFINED)$/;
const TYPES = /^(?:bits?|integer|boolean|real|string)$/;

interface Nesting {
  commentDepth: number;
}

function token(stream: StringStream, nesting: Nesting): string | null {
  if (stream.match('/*')) nesting.commentDepth++;
  else if (nesting.commentDepth === 0) return codeToken(stream);
  else if (stream.match('*/')) nesting.commentDepth--;
  else if (!stream.match(/^[^*/]+/)) stream.next();
  return 'comment';
}

function codeToken(stream: StringStream): string | null {
  if (stream.match(/^\/\/.*/)) return 'comment';
  if (stream.match(/^(?:"[^"]*"|'[01x ()]*')/)) return 'string';
  if (stream.match(/^(?:0x[\da-f_]+|\d[\d_]*(?:\.\d+)?)/i)) return 'number';
  if (!stream.match(/^\w+/)) {
    stream.next();
    return null;
  }
  const word = stream.current();
  if (KEYWORDS.test(word)) return 'keyword';
  if (TYPES.test(word)) return 'typeName';
  if (word === 'TRUE' || word === 'FALSE') return 'number';
  return /[([{]/.test(stream.peek() ?? '') ? 'variableName.function' : null;
}

export const aslLanguage = [
  StreamLanguage.define<Nesting>({
    name: 'asl',
    startState: () => ({ commentDepth: 0 }),
    token,
    languageData: { commentTokens: { line: '//' } },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, class: 'asl-comment' },
      { tag: tags.keyword, class: 'asl-keyword' },
      { tag: tags.typeName, class: 'asl-type' },
      { tag: [tags.number, tags.string], class: 'asl-literal' },
      { tag: tags.function(tags.variableName), class: 'asl-call' },
    ]),
  ),
];
