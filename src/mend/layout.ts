// Edits that make up no code: joining what was split, and restoring an `else` or indentation.

import type { Clues } from './clues.js';
import { type DraftLine, type Edit, isCode, isEnded, type Line, opensBlock } from './draft.js';
import { CheapestFirst } from './queue.js';
import { codeOf, indentOf, isName, tokenizeLine } from './tokens.js';

const USUAL_INDENT = 4;
const MOST_LAYOUT_STEPS = 4000;

/** A space or a line break inside a name, number or operator, or a space in place of an underscore. */
export function joins(clues: Clues, { lines, block, index }: DraftLine): Edit[] {
  const [line, next] = [lines[index]!, lines[index + 1]];
  const isWrapped = next && !next.damage && /\w$/.test(line.text) && !isEnded(line) && /^\s*\w/.test(next.text);
  const text = isWrapped ? `${line.text} ${next.text.trimStart()}` : line.text;
  const tokens = tokenizeLine(text);
  const edits = tokens.slice(1).flatMap((right, position) => {
    const left = tokens[position]!;
    const [first, second] = [left, right].map(({ start, end }) => text.slice(start, end)) as [string, string];
    const isWhole = (word: string): boolean =>
      isName(word) ? /^[\w.]+$/.test(word) && clues.isKnownName(word, line) : /^(\d+|<<|>>|[<>]=|\+:)$/.test(word);
    const count = right.start > line.text.length ? 2 : 1;
    const glues = right.isSpaced ? ['', '_'].filter((glue) => isWhole(first + glue + second)) : [];
    // A name that is declared here and used nowhere else is known to nothing.
    const isUnknownName =
      isName(first) && /^\w+$/.test(second) && !clues.isKnownName(first, line) && glues.length === 0;
    return (isUnknownName ? [''] : glues).map((glue): Edit => {
      const joined =
        text.slice(0, left.end) + glue + text.slice(right.start, count === 2 ? undefined : line.text.length);
      return {
        cost: isUnknownName ? 4 : 0,
        block,
        start: index,
        count,
        lines: [{ ...line, text: joined, damage: 'split name' }],
      };
    });
  });
  return edits.sort((a, b) => a.cost - b.cost);
}

/** The nearest line above that is indented less than `indent`, or as much where `orEqual`. */
function above({ lines, index }: DraftLine, indent: number, orEqual = false): Line | undefined {
  return lines.slice(0, index).findLast((line) => isCode(line) && indentOf(line.text) < indent + Number(orEqual));
}

/** An `else` on a line of its own above this one, if this one follows a statement in the body of an `if`. */
export function elsesAbove(place: DraftLine): Edit[] {
  const { lines, block, index } = place;
  const line = lines[index]!;
  const previous = lines.slice(0, index).findLast(isCode);
  if (!previous || !codeOf(previous.text).endsWith(';') || /^\s*(els|when|otherwise|end)/.test(line.text)) return [];
  const header = above(place, indentOf(line.text));
  if (!header || !/^\s*(els)?if\b/.test(header.text)) return [];
  const start = lines.indexOf(previous) + 1;
  const text = `${header.text.slice(0, indentOf(header.text))}else`;
  // Two branches tend to start alike.
  const [first, own] = [lines.slice(lines.indexOf(header) + 1).find(isCode)!, line].map(
    (each) => tokenizeLine(each.text)[0]!.key,
  );
  return [
    {
      cost: first === own ? 0 : 1.5,
      block,
      start,
      count: 0,
      lines: [{ number: previous.number + 0.5, text, damage: 'lost else' }],
    },
  ];
}

/** An `else` within this line, or at its start. */
export function elsesWithin(place: DraftLine): Edit[] {
  const { lines, block, index } = place;
  const line = lines[index]!;
  const edit = (text: string): Edit => ({
    cost: 0,
    block,
    start: index,
    count: 1,
    lines: [{ ...line, text, damage: 'lost else' }],
  });
  const tokens = tokenizeLine(line.text);
  const previous = lines.slice(0, index).findLast(isCode);
  const isOpen = previous !== undefined && !isEnded(previous) && /\bthen\b/.test(previous.text);
  const afterThen = isOpen ? 0 : tokens.findIndex(({ key }) => key === 'then') + 2;
  const gaps =
    afterThen === 1
      ? []
      : tokens.slice(afterThen).filter(({ isSpaced, start }) => isSpaced || start === tokens[0]!.start);
  const isAfterOperand = (start: number): boolean => /(^|[\w)\]>';])\s*$/.test(line.text.slice(0, start));
  const inside = gaps
    .filter(({ key, start }) => /^[\w('!-]/.test(key) && isAfterOperand(start))
    .map(({ start }) => edit(`${line.text.slice(0, start).replace(/(?<=\S) +$/, ' ')}else ${line.text.slice(start)}`));
  const header = above(place, indentOf(line.text), true);
  const followsIf =
    header &&
    /^\s*(els)?if\b/.test(header.text) &&
    (header === previous || indentOf(header.text) === indentOf(line.text));
  return followsIf
    ? [edit(`${header.text.slice(0, indentOf(header.text))}else ${line.text.trimStart()}`), ...inside]
    : inside;
}

/** A block that is open: its statements' indentation, and its last statement so far. */
interface Level {
  readonly indent: number;
  readonly last: Line | undefined;
}

interface Nesting {
  readonly cost: number;
  readonly levels: readonly Level[];
  /** The lines from the break on, as far as they have been placed. */
  readonly placed: readonly Line[];
  /** For each indentation that those lines came with, the depth that the latest of them was given. */
  readonly depths: ReadonlyMap<number, number>;
}

function levelsBefore({ lines, index }: DraftLine): Level[] {
  const levels: Level[] = [];
  for (const [at, line] of lines.slice(0, index).entries()) {
    const previous = lines.slice(0, at).findLast(isCode);
    if (!isCode(line) || (previous && !isEnded(previous))) continue;
    while (levels.length > 0 && levels.at(-1)!.indent >= indentOf(line.text)) levels.pop();
    levels.push({ indent: indentOf(line.text), last: line });
  }
  return levels;
}

function mayStandAt(line: Line, levels: readonly Level[], depth: number): boolean {
  const [sibling = '', parent = ''] = [levels[depth]?.last?.text, levels[depth - 1]?.last?.text];
  if (/^\s*(when|otherwise)\b/.test(line.text) !== /^\s*case\b/.test(parent)) return false;
  return !/^\s*els(e|if)\b/.test(line.text) || /^\s*(els)?if\b/.test(sibling);
}

/** Each way to place the next line. Whatever indentation survived is evidence, as are blank lines. */
function* placings(
  clues: Clues,
  layout: Nesting,
  line: Line,
  previous: Line | undefined,
  originalAbove: number,
): Generator<Nesting> {
  const { cost, levels, placed, depths } = layout;
  const own = indentOf(line.text);
  const moved = (indent: number): Line =>
    indent === own
      ? line
      : { ...line, text: ' '.repeat(indent) + line.text.trimStart(), damage: line.damage ?? 'lost indentation' };
  if (previous && !isEnded(previous)) {
    yield { ...layout, placed: [...placed, moved(Math.max(own, levels.at(-1)!.indent + 2 * USUAL_INDENT))] };
    return;
  }
  const isFirstInBlock = !previous || opensBlock(previous);
  const outer = levels.at(-1)?.indent;
  const inner =
    outer === undefined ? 0 : own > outer ? own : outer + (own > originalAbove ? own - originalAbove : USUAL_INDENT);
  const choices = isFirstInBlock ? [...levels, { indent: inner, last: undefined }] : levels;
  const known = clues.depthsInReference(line.text);
  const depthsAllowed = [...choices.keys()].filter((depth) => {
    // Only an alternative of a `case` may be empty.
    const isEmptying = isFirstInBlock && depth < levels.length;
    return (!isEmptying || /^\s*(when|otherwise)\b/.test(previous!.text)) && mayStandAt(line, choices, depth);
  });
  for (const depth of depthsAllowed) {
    const { indent } = choices[depth]!;
    const isInStep =
      depths.get(own) === depth || (!depths.has(own) && own > originalAbove && depth === choices.length - 1);
    const surprise = indent === own ? 0 : isInStep ? 0.2 : own === 0 || placed.length === 0 ? 1 : 2;
    const isAgainstGap = !line.followsBreak && depth < choices.length - 1 && own >= originalAbove && !line.followsGap;
    yield {
      cost: cost + surprise + (isAgainstGap ? 1 : 0) + (known && !known.has(depth) ? 3 : 0),
      levels: [...choices.slice(0, depth), { indent, last: line }],
      placed: [
        ...placed,
        surprise >= 1 && depthsAllowed.length > 1 ? { ...moved(indent), isPlacedByGuess: true } : moved(indent),
      ],
      depths: new Map([...[...depths].filter(([other]) => other < own), [own, depth]]),
    };
  }
}

/** New indentation for the lines from a page break to the next one, or to the end of the block. */
export function* reindentings(clues: Clues, place: DraftLine): Generator<Edit> {
  const { lines, block, index } = place;
  const nextBreak = lines.findIndex((line, at) => at > index && line.followsBreak);
  const count = (nextBreak < 0 ? lines.length : nextBreak) - index;
  const queue = new CheapestFirst<Nesting>();
  queue.push({ cost: 0, levels: levelsBefore(place), placed: [], depths: new Map() });
  for (let steps = 0, layout = queue.pop(); layout && steps < MOST_LAYOUT_STEPS; layout = queue.pop(), steps++) {
    const { cost, placed } = layout;
    const at = index + placed.length;
    if (placed.length === count) {
      if (placed.some((line, offset) => line !== lines[index + offset]))
        yield { cost, block, start: index, count, lines: placed };
    } else if (isCode(lines[at]!)) {
      const previous = lines.slice(0, at).findLast(isCode);
      for (const next of placings(clues, layout, lines[at]!, previous, indentOf(previous?.text ?? '')))
        queue.push(next);
    } else {
      queue.push({ ...layout, placed: [...placed, lines[at]!] });
    }
  }
}
