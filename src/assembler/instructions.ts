import { AslError, inputError } from '../../grammar/index.js';
import {
  encode,
  encodeBeyondPages,
  immediateText,
  literalSize,
  offsetText,
  piecesOf,
  type Slot,
  termsOf,
} from '../asm/index.js';
import type { Spec } from '../link/index.js';
import type { Layout } from './layout.js';
import type { Literals } from './literals.js';
import { RegisterNames } from './register-names.js';
import type { Origin } from './statements.js';
import { type Formula, finalValue, type Symbols } from './symbols.js';

/** What `adrp` counts in, and `:lo12:` counts within. */
const PAGE = 4096n;
const GOT_ENTRY_BYTES = 8;
const MOST_AMBIGUOUS_WORDS = 4;
const MOST_PIECES = 100;
const MOVE_WIDE = /^abs_g([0-3])(_nc|_s)?$/;
export const GOT = '.got';

/** Gives an operand's text, from the text before it and the instruction's address. */
type Render = (head: string, address: bigint) => string;

/** A name that may be a register or a keyword, and may be a symbol. */
interface Word {
  readonly written: string;
  readonly formula: Formula;
  readonly render: Render;
}

type Operand = string | Render | Word;

const isWord = (operand: Operand): operand is Word => typeof operand === 'object';
const undefinedIn = ({ formula }: Word): string | undefined => termsOf(formula).find(({ compute }) => !compute)?.name;

/** Puts values in the place of an instruction's expressions, and has it encoded. */
export class Instructions {
  readonly registerNames = new RegisterNames();
  private readonly opcodes = new Map<string, number | undefined>();

  constructor(
    private readonly spec: Spec,
    private readonly layout: Layout,
    private readonly symbols: Symbols,
    private readonly literals: Literals,
  ) {}

  private encode(text: string): number | undefined {
    if (!this.opcodes.has(text)) this.opcodes.set(text, encode(this.spec.catalog, text));
    return this.opcodes.get(text);
  }

  /** How the instruction that starts with `head` measures the way to a label, if it takes one there. */
  private labelUnit(head: string): bigint | undefined {
    return [4n, PAGE].find((unit) => this.encode(head + offsetText(unit)) !== undefined);
  }

  private towards(target: () => bigint): Render {
    return (head, address) =>
      offsetText(this.labelUnit(head) === PAGE ? (target() & -PAGE) - (address & -PAGE) : target() - address);
  }

  private value(formula: Formula, slot: Slot): Render {
    return (head, address) => {
      const { number, addresses } = finalValue(formula);
      const isLabel = addresses === 1 && this.labelUnit(head);
      return isLabel ? this.towards(() => number)(head, address) : immediateText(number, slot);
    };
  }

  private relocation({ operator = '', text }: Slot, origin: Origin): Render {
    const formula = this.symbols.parse(text);
    let target = (): bigint => finalValue(formula).number;
    if (['got', 'got_lo12', 'gotpage_lo15'].includes(operator))
      target = this.literals.add(text, GOT_ENTRY_BYTES, origin, this.layout.subsection(GOT));
    if (['got', 'pg_hi21', 'pg_hi21_nc'].includes(operator)) return this.towards(target);
    if (operator === 'lo12' || operator === 'got_lo12') return () => `#${target() & (PAGE - 1n)}`;
    if (operator === 'gotpage_lo15')
      return () => `#${target() - (BigInt(this.layout.subsection(GOT).section.address) & -PAGE)}`;
    const [, group, check] = MOVE_WIDE.exec(operator) ?? [];
    if (!group) {
      const cause = /tprel|tls/.test(operator) ? ', since a file has no thread-local storage' : '';
      throw inputError(`the operator :${operator}: is not supported${cause}`);
    }
    return () => {
      const shift = 16n * BigInt(group);
      const upper = BigInt.asUintN(64, target()) >> shift;
      if (check !== '_nc' && upper >> 16n) throw inputError(`${target()} is out of the range of :${operator}:`);
      return `#${upper & 0xffffn}, lsl #${shift}`;
    };
  }

  private operand(slot: Slot, head: string, origin: Origin): Operand {
    if (slot.kind === 'relocation') return this.relocation(slot, origin);
    if (slot.kind === 'literal') {
      const size = literalSize(head);
      if (!size) throw inputError(`'${head}' cannot load from a literal pool`);
      return this.towards(this.literals.add(slot.text, size, origin));
    }
    if (slot.kind === 'number') return this.value(this.symbols.parse(slot.text), slot);
    const written = this.registerNames.apply(slot.text);
    try {
      const formula = this.symbols.parse(slot.text);
      return { written, formula, render: this.value(formula, slot) };
    } catch (error) {
      if (error instanceof AslError) return written;
      throw error;
    }
  }

  /** Binds its names now, and gives the function that encodes it once it has an address. */
  read(mnemonic: string, text: string, origin: Origin): (address: number) => number {
    const pieces = piecesOf(text);
    if (pieces.length > MOST_PIECES) throw inputError('no instruction has so many operands');
    const [first = ''] = pieces;
    const head = `${mnemonic} ${this.registerNames.apply(typeof first === 'string' ? first : first.text)}`;
    const operands = pieces.map((piece) =>
      typeof piece === 'string' ? this.registerNames.apply(piece) : this.operand(piece, head, origin),
    );
    return (address) => this.opcodeOf(`${mnemonic} `, operands, BigInt(address), `${mnemonic} ${text}`.trim());
  }

  private opcodeOf(start: string, operands: readonly Operand[], address: bigint, written: string): number {
    const symbols = operands.filter(isWord).filter((word) => !undefinedIn(word));
    const open = symbols.slice(-MOST_AMBIGUOUS_WORDS).reverse();
    const render = (some: readonly Operand[], values: readonly Word[]): string =>
      some.reduce<string>((head, operand) => {
        if (typeof operand === 'string') return head + operand;
        if (!isWord(operand)) return head + operand(head, address);
        return head + (values.includes(operand) ? operand.render(head, address) : operand.written);
      }, start);
    // As in GNU as, a name is a register or a keyword wherever it can be one, even if a symbol has that name too.
    for (let choice = 0; choice < 2 ** open.length; choice++) {
      const opcode = this.encode(
        render(
          operands,
          open.filter((_, index) => (choice >> index) & 1),
        ),
      );
      if (opcode !== undefined) return opcode;
    }
    for (const [index, word] of operands.entries()) {
      const missing = isWord(word) && undefinedIn(word);
      const isSum = missing && /[-+*<>|&]/.test(word.written);
      if (isSum || (missing && this.labelUnit(render(operands.slice(0, index), open)) && index === operands.length - 1))
        throw this.symbols.missing(missing);
    }
    const text = render(operands, open);
    const opcode = encodeBeyondPages(this.spec, text, written);
    this.opcodes.set(text, opcode);
    return opcode;
  }
}
