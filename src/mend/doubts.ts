// Agreement proves nothing about text that no case can observe, so a repair must also be seen to matter.

import type { Spec } from '../link/index.js';
import { type Clues, depthsOf, namesIn, sourcesOf } from './clues.js';
import { type Draft, type DraftLine, isEnded, type Line } from './draft.js';
import type { Referee } from './referee.js';
import { isName, lineKeyOf, type PlacedToken, tokenizeLine } from './tokens.js';

const MOST_SUBSTITUTES = 4;

export function mendedTextOf(draft: Draft): string {
  return draft.lines.flatMap(({ damage, text }) => (damage ? text : [])).join('\n');
}

export class Doubts {
  constructor(
    private readonly spec: Spec,
    private readonly clues: Clues,
    private readonly referee: Referee,
  ) {}

  private substitutesFor(draft: Draft, line: Line, key: string): string[] {
    if (/^\d+$/.test(key)) return [`${Number(key) + 1}`, `${Number(key) * 2 + 2}`, '0'];
    if (key.startsWith("'")) return [key.replace(/[01x](?='$)/, (digit) => (digit === '0' ? '1' : '0'))];
    if (!isName(key)) return [];
    const found = this.spec.library.value(key, undefined);
    if (found && 'members' in found) return [...found.members];
    const isValue = /^(TRUE|FALSE)$/.test(key) || this.clues.phrases.isVariable(key);
    return isValue ? ['TRUE', 'FALSE', '0', '1', ...this.clues.variablesFor(draft, line).keys()] : [];
  }

  private agrees(rival: Draft, draft: Draft): boolean {
    return !this.referee.judge(rival.instruction(), mendedTextOf(draft) + mendedTextOf(rival), false).difference;
  }

  /** Whether other things could stand in the token's place, and no case tells any of them from it. */
  private isUnobserved(draft: Draft, { lines, block, index }: DraftLine, { key, start, end }: PlacedToken): boolean {
    const line = lines[index]!;
    let tried = 0;
    for (const substitute of this.substitutesFor(draft, line, key).filter((each) => each !== key)) {
      const text = line.text.slice(0, start) + substitute + line.text.slice(end);
      const rival = draft.with({ block, start: index, count: 1, lines: [{ ...line, text }] });
      if (rival.firstFault(this.spec)) continue;
      if (!this.agrees(rival, draft)) return false;
      if (++tried === MOST_SUBSTITUTES) break;
    }
    return tried > 0;
  }

  private doubtAboutAddedText(draft: Draft, place: DraftLine): string | undefined {
    const line = place.lines[place.index]!;
    const [from, to] = line.added!;
    const without = draft.with({ block: place.block, start: place.index, count: 1, lines: [] });
    const isIdle = !without.firstFault(this.spec) && this.agrees(without, draft);
    if (isIdle) return `no case depends on line ${line.number}`;
    const operands = tokenizeLine(line.text).filter(({ key, start }) => /^[\w']/.test(key) && start < to);
    const added = operands.filter(({ end }) => end > from);
    const referenceNames = new Set(sourcesOf(this.referee.reference).flatMap(({ text }) => namesIn(text)));
    // Checks that a unit is enabled differ in more ways than the cases can show.
    const isUnseenCheck = ({ key }: PlacedToken): boolean => /\bCheck/.test(key) && !referenceNames.has(key);
    // Where only punctuation was added, more may have followed the last operand unless that is observed.
    const probed = added.length > 0 ? added : operands.slice(-1);
    const doubtful = probed.find((token) => isUnseenCheck(token) || this.isUnobserved(draft, place, token));
    return doubtful && `no case depends on '${doubtful.key}' in line ${line.number}`;
  }

  /** Why the draft's agreement is no evidence for its edits, if it is not. */
  about(draft: Draft): string | undefined {
    const depths = draft.blocks.map((lines) => depthsOf(lines.map(({ text }) => text)));
    const unconfirmed = draft.places.filter(({ lines, block, index }) => {
      const { damage, text, added, gotSemicolon, isPlacedByGuess } = lines[index]!;
      // These have only one reading.
      if (!damage || damage === 'split name' || (gotSemicolon && text.slice(added?.[0]) === ';')) return false;
      if (damage === 'lost indentation')
        return isPlacedByGuess && !this.clues.depthsInReference(text)?.has(depths[block]![index]!);
      return !this.clues.isInReference({ lines, block, index });
    });
    const statements = unconfirmed.flatMap(({ lines, index }) => {
      const { text, damage } = lines[index]!;
      if (damage === 'lost else' && lineKeyOf(text) === 'else')
        return lines.slice(index + 1).find(isEnded)?.number ?? [];
      const start = lines.slice(0, index).findLastIndex((line) => isEnded(line) || lineKeyOf(line.text) === '') + 1;
      const isHeader = /^\s*(els|when|otherwise|end)/.test(lines[start]!.text) && !text.includes(';');
      return isHeader ? [] : lines[start]!.number;
    });
    const [unreached] = this.referee.unreached(draft.instruction(), statements);
    if (unreached !== undefined) return `no case runs line ${unreached}`;
    for (const place of unconfirmed.filter(({ lines, index }) => lines[index]!.added)) {
      const doubt = this.doubtAboutAddedText(draft, place);
      if (doubt) return doubt;
    }
    return undefined;
  }
}
