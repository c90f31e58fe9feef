import { type Diagnostic, isError } from '../../grammar/index.js';
import type { Spec } from '../link/index.js';
import type { Clues } from './clues.js';
import { type Draft, type DraftLine, type Edit, isEnded, type Line, neighboursOf, opensBlock } from './draft.js';
import { completions, lostArguments } from './gaps.js';
import { elsesAbove, elsesWithin, joins, reindentings } from './layout.js';
import { CheapestFirst } from './queue.js';
import { codeOf, indentOf } from './tokens.js';

/** Edits of one kind at one place, the cheapest first, and how unlikely it is that the damage is there at all. */
type Proposal = readonly [surprise: number, edits: Iterable<Edit>];

/** The next edit of a proposal, and the rest of them. */
interface Pending {
  readonly cost: number;
  readonly base: number;
  readonly draft: Draft;
  /** Undefined until the proposal has been started, which may take some work. */
  readonly edit: Edit | undefined;
  readonly rest: Iterator<Edit>;
}

const COSTLIEST_LIKELY_EDIT = 12;

const lineAt = ({ lines, index }: DraftLine): Line => lines[index]!;

/** A line that looks whole gets no far-fetched addition, which might only be making up for a difference elsewhere. */
function* likely(edits: Iterable<Edit>): Generator<Edit> {
  for (const edit of edits) {
    if (edit.cost > COSTLIEST_LIKELY_EDIT) return;
    yield edit;
  }
}

function isDrop(place: DraftLine, above: DraftLine | undefined): boolean {
  return !!above && indentOf(lineAt(place).text) < indentOf(lineAt(above).text) + Number(opensBlock(lineAt(above)));
}

/** Goes through the drafts that parse and check, from the most likely. */
export class Search {
  private readonly queue = new CheapestFirst<Pending>();
  /** Drafts checked and proposals started. */
  private work = 0;
  private failure: Diagnostic | undefined;
  private readonly seen = new Set<string>();
  /** The lines at which the reader saw damage. */
  private readonly flagged: ReadonlySet<number>;

  constructor(
    private readonly spec: Spec,
    private readonly clues: Clues,
    private readonly root: Draft,
  ) {
    const { diagnostics, encodings } = root.page;
    const programs = encodings.map((encoding) => spec.withOnly(root.page).program(encoding));
    const found = programs.flatMap(({ errors, procedure }) => [
      ...errors,
      ...procedure.failures.map(({ diagnostic }) => diagnostic),
    ]);
    this.flagged = new Set([...diagnostics.filter(isError), ...found].flatMap(({ location }) => location?.line ?? []));
  }

  private *forFault(draft: Draft, { kind, location }: Diagnostic): Generator<Proposal> {
    const { clues } = this;
    const { places } = draft;
    const at = Math.max(
      0,
      places.findLastIndex((place) => lineAt(place).number <= location!.line),
    );
    const here = places[at]!;
    const inBlock = places
      .slice(0, at + 1)
      .filter(({ block }) => block === here.block)
      .reverse();
    // The fault may show only in a later line of the statement, or in the line after one that lost its end.
    const ended = inBlock.findIndex((place, back) => back > 0 && codeOf(lineAt(place).text).endsWith(';'));
    const reach = Math.min(ended < 0 ? inBlock.length : ended, 4);
    for (const [back, place] of inBlock.slice(0, reach).entries()) {
      const line = lineAt(place);
      if (line.damage === undefined || line.damage === 'split name' || line.damage === 'lost indentation') {
        yield [back, joins(clues, place)];
        if (!codeOf(line.text).endsWith(';')) yield [isEnded(line) ? 2 : 0, completions(clues, draft, place)];
        yield [
          isEnded(line) ? 1 + 2 * back : 8,
          lostArguments(clues, draft, place, back === 0 ? location!.column : undefined),
        ];
        yield [3 + back, elsesWithin(place)];
      }
    }
    if (kind !== 'syntax')
      for (const proposal of this.forSilentDamage(draft, lineAt(here).number)) yield [proposal[0] + 2, proposal[1]];
    else yield [2, elsesAbove(here)];
    // A header that lost its end can upset the indentation of lines far below.
    for (const place of kind === 'syntax' ? inBlock.slice(reach) : []) {
      if (isEnded(lineAt(place)) || lineAt(place).damage) continue;
      yield [1, joins(clues, place)];
      yield [1, completions(clues, draft, place)];
    }
    // A missing body is reported at the end of the line above it.
    const nearby = [...places.slice(at + 1, at + 2).filter(({ block }) => block === here.block), ...inBlock];
    const breaks = nearby.filter((place) => lineAt(place).followsBreak).slice(0, 2);
    // Not every page break leaves a trace.
    const drops = nearby
      .filter((place, index) => !lineAt(place).followsBreak && isDrop(place, nearby[index + 1]))
      .slice(0, 2);
    for (const place of [...breaks, ...drops]) {
      if (!this.isReindented(place)) yield [breaks.includes(place) ? 1 : 10, reindentings(clues, place)];
    }
  }

  private isReindented({ lines, index }: DraftLine): boolean {
    const nextBreak = lines.findIndex((line, at) => at > index && line.followsBreak);
    return lines
      .slice(index, nextBreak < 0 ? undefined : nextBreak)
      .some(({ damage }) => damage === 'lost indentation');
  }

  /** Damage that leaves text which parses, up to the line `last`. */
  private *forSilentDamage(draft: Draft, last = Number.POSITIVE_INFINITY): Generator<Proposal> {
    const { clues } = this;
    for (const place of draft.places.filter((each) => lineAt(each).number <= last)) {
      const line = lineAt(place);
      const surprise = this.flagged.has(line.number) ? 0 : 4;
      if (line.followsBreak && !this.isReindented(place)) yield [surprise / 2, reindentings(clues, place)];
      yield [surprise, elsesAbove(place)];
      if (line.damage) continue;
      yield [surprise + 3, elsesWithin(place)];
      // What is left of a line may run into the next and still parse.
      if (!isEnded(line) && indentOf(neighboursOf(place)[1]) <= indentOf(line.text))
        yield [0, completions(clues, draft, place)];
      const isShort = clues.isShorterThanReference(line.text);
      if (/\w[([]/.test(line.text)) yield [isShort ? 3 : 10, likely(lostArguments(clues, draft, place))];
      if (isShort || /^\s*(for|when)\b/.test(line.text))
        yield [isShort ? 1 : 5, likely(completions(clues, draft, place))];
    }
  }

  private propose(draft: Draft, cost: number, proposals: Iterable<Proposal>): void {
    for (const [surprise, edits] of proposals) {
      const base = cost + surprise;
      this.queue.push({ cost: base, base, draft, edit: undefined, rest: edits[Symbol.iterator]() });
    }
  }

  /** Takes the next edit from the queue, and puts its successor there. */
  private take(): (Pending & { readonly edit: Edit }) | undefined {
    for (let pending = this.queue.pop(); pending; pending = this.queue.pop()) {
      const { value: next } = pending.rest.next() as IteratorResult<Edit, undefined>;
      if (next) this.queue.push({ ...pending, cost: pending.base + next.cost, edit: next });
      if (pending.edit) return { ...pending, edit: pending.edit };
      this.work++;
    }
    return undefined;
  }

  /** Says where the page, as it is, fails as it runs. */
  noteFailure(fault: Diagnostic | undefined): void {
    this.failure = fault;
  }

  /** Asking for another says that the last was wrong. It stops when its work reaches `budget`. */
  *drafts(budget: number): Generator<Draft> {
    let [draft, cost, settled] = [this.root, 0, 0];
    while (this.work < budget) {
      const text = draft.lines.map((line) => line.text).join('\n');
      if (!this.seen.has(text)) {
        this.seen.add(text);
        this.work++;
        const fault = draft.firstFault(this.spec, settled);
        if (!fault) {
          yield draft;
          if (this.failure && draft === this.root) this.propose(draft, cost, this.forFault(draft, this.failure));
          this.propose(draft, cost + 1, this.forSilentDamage(draft));
        } else if (fault.location!.line > settled) {
          // A fault that was not there before is more likely this edit's doing than damage that it has uncovered.
          const { line } = fault.location!;
          const isOld = draft === this.root || [line, line - 1].some((number) => this.flagged.has(number));
          this.propose(draft, cost + (isOld ? 0 : 5), this.forFault(draft, fault));
        }
      }
      const next = this.take();
      if (!next) return;
      const [first] = next.edit.lines as [Line];
      // Where only a name was joined or lines were moved, the same line may have more damage.
      const mayHaveMore = first.damage !== 'cut off' && first.damage !== 'lost argument';
      [draft, cost, settled] = [next.draft.with(next.edit), next.cost + 1, first.number - (mayHaveMore ? 0.25 : 0)];
    }
  }
}
