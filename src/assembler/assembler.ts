import { type Diagnostic, inputError, type Span } from '../../grammar/index.js';
import { suggestion } from '../check/index.js';
import type { Spec } from '../link/index.js';
import type { InputFile } from '../spec/index.js';
import { integerBytes, stringText } from './constants.js';
import { type Directive, dataDirectives, named } from './data-directives.js';
import { type Consumer, Expansion } from './expansion.js';
import { GOT, Instructions } from './instructions.js';
import { Layout, START } from './layout.js';
import { Literals } from './literals.js';
import { sectionDirectives } from './section-directives.js';
import {
  type AssemblySource,
  assemblySource,
  diagnosticOf,
  itemsOf,
  type Origin,
  type Parts,
  readStatements,
} from './statements.js';
import { Symbols } from './symbols.js';

/** An assembled and linked file: its code, and from the next page on its data. */
export interface Assembly {
  readonly start: number;
  readonly bytes: Uint8Array;
  readonly entry: number;
  readonly sections: readonly { readonly name: string; readonly address: number; readonly end: number }[];
  /** Where code runs off the end of a section. */
  readonly exits: readonly number[];
  /** Where code would run into a literal pool that more code follows. */
  readonly pools: readonly number[];
  /** By address, the text of each instruction. */
  readonly spans: ReadonlyMap<number, Span>;
  readonly warnings: readonly Diagnostic[];
}

/** Gives the file that `.include` or `.incbin` names, or throws an AslError. */
export type FileReader = (name: string) => InputFile;

const noFiles: FileReader = () => {
  throw inputError('this assembly file cannot read other files');
};

/** These change no byte of code or data: they are for a linker, a debugger or a listing, or they limit the features. */
const IGNORED =
  /^\.(globa?l|local|hidden|protected|internal|weak|extern|type|size|variant_pcs|arch(_extension)?|cpu|file|loc|ident|func|endfunc|cfi_\w+|addrsig(_sym)?|aeabi_\w+|gnu_attribute|noaltmacro|(no)?list|title|sbttl|psize|eject)$/;
const ENTRY_NAMES = ['_start', 'main'];
const CONSTRUCTORS = /^\.((pre)?init_array|ctors)/;
const GOT_SYMBOL = '_GLOBAL_OFFSET_TABLE_';

class Assembler implements Consumer {
  private readonly layout = new Layout();
  private readonly symbols = new Symbols(this.layout);
  private readonly literals = new Literals(this.layout, this.symbols);
  private readonly expansion = new Expansion(this.symbols, this);
  private readonly instructions: Instructions;
  private readonly directives: ReadonlyMap<string, Directive>;
  private readonly spans = new Map<number, Span>();
  private readonly warnings = new Map<string, Diagnostic>();

  constructor(
    spec: Spec,
    private readonly source: AssemblySource,
    read: FileReader,
  ) {
    const { layout, symbols, literals } = this;
    this.instructions = new Instructions(spec, layout, symbols, literals);
    const assignment =
      (kind: Parameters<Symbols['assign']>[2]): Directive =>
      (operands, origin) => {
        const [name = '', expression = ''] = itemsOf(operands, 2);
        if (name === '.') this.directives.get('.org')!(expression, origin);
        else symbols.assign(name, expression, kind);
        // No statement need use the entry point, and a fault in it must still have a place.
        if (ENTRY_NAMES.includes(name)) layout.add(0, origin, () => symbols.addressOf(name));
      };
    const message = (operands: string, fallback: string): string => (operands ? stringText(operands) : fallback);
    this.directives = new Map([
      ...dataDirectives(layout, symbols, (text, origin) => this.bytesOf(text, origin)),
      ...sectionDirectives(layout, symbols),
      ...named('set equ', assignment('set')),
      ...named('equiv', assignment('once')),
      ...named('eqv', assignment('formula')),
      ...named('ltorg pool', () => literals.flush()),
      ...named('unreq', (name) => this.instructions.registerNames.remove(name)),
      ...named('warning print', (operands, origin) =>
        this.warn(message(operands, 'the file gives a warning here'), origin),
      ),
      ...named('error err abort', (operands) => {
        throw inputError(message(operands, 'the file gives an error here'));
      }),
      ...named('include', (name) => this.expansion.include(assemblySource(read(stringText(name))))),
      ...named('incbin', (operands, origin) => {
        const [name = '', ...range] = itemsOf(operands, 3);
        const { bytes } = read(stringText(name));
        this.expansion.charge(1, bytes.length);
        const [skip = 0, count = bytes.length - skip] = range.map((item) => Number(symbols.constant(item)));
        if (skip < 0 || count < 0 || skip + count > bytes.length)
          throw inputError(`the file has only ${bytes.length} bytes`);
        layout.add(count, origin, (image) => image.set(bytes.subarray(skip, skip + count)));
      }),
    ]);
  }

  private warn(message: string, origin: Origin): void {
    if (!this.warnings.has(message))
      this.warnings.set(message, { ...diagnosticOf(message, origin), severity: 'warning' });
  }

  private bytesOf(text: string, origin: Origin): Iterable<number> {
    const { codePage }: AssemblySource = origin.span.source;
    if (!codePage || !/\P{ASCII}/u.test(text)) return new TextEncoder().encode(text);
    this.warn('the file is not in UTF-8, so its strings keep the bytes of its code page', origin);
    return [...text].map((character) => codePage.get(character) ?? character.charCodeAt(0));
  }

  label(name: string): void {
    this.symbols.label(name);
  }

  statement({ head, operands }: Parts, origin: Origin): void {
    const name = head.toLowerCase();
    if (CONSTRUCTORS.test(this.layout.current.section.name))
      this.warn('no C library starts this file, so its constructors are not called', origin);
    const [assigns, register] = [/^==?/.exec(operands)?.[0], /^\.req\s+(.*)/.exec(operands)?.[1]];
    if (assigns)
      this.directives.get(assigns === '=' ? '.set' : '.eqv')!(`${head},${operands.slice(assigns.length)}`, origin);
    else if (register) this.instructions.registerNames.define(head, register);
    else if (this.directives.has(name)) this.directives.get(name)!(operands, origin);
    else if (name.startsWith('.')) {
      if (IGNORED.test(name)) return;
      throw inputError(`the directive ${name} is not supported${suggestion(name, [...this.directives.keys()])}`);
    } else if (head !== '') {
      const opcodeAt = this.instructions.read(head, operands, origin);
      this.layout.addInstruction(origin, (bytes, address) => {
        this.spans.set(address, origin.span);
        bytes.set(integerBytes(BigInt(opcodeAt(address)), bytes.length));
      });
    } else if (operands !== '') throw inputError('expected a label, a directive or an instruction');
  }

  assemble(): Assembly {
    const { layout, symbols, literals, source, spans } = this;
    this.expansion.run(readStatements(source));
    if (source.text.includes(GOT_SYMBOL) && !symbols.isDefined(GOT_SYMBOL))
      layout.within(layout.subsection(GOT), () => symbols.label(GOT_SYMBOL));
    literals.flushAll();
    const bytes = layout.link();
    const code = layout.loaded('code').filter(({ address, end }) => end > address);
    if (code.length === 0) throw inputError(`${source.file} has no instructions`);
    const ends = new Set(code.map(({ end }) => end));
    const extents = literals.extents.map((extent) => extent.map((place) => Number(place().number)) as [number, number]);
    const poolsWhere = (isLast: boolean): number[] =>
      extents.flatMap(([start, end]) => (ends.has(end) === isLast ? [start] : []));
    return {
      start: START,
      bytes,
      entry: Number(
        ENTRY_NAMES.map((name) => symbols.addressOf(name)).find((at) => at !== undefined) ?? code[0]!.address,
      ),
      sections: [...layout.loaded('code'), ...layout.loaded('data')],
      exits: [...ends, ...poolsWhere(true)],
      pools: poolsWhere(false),
      spans,
      warnings: [...this.warnings.values()],
    };
  }
}

/** Throws an AslError that points at the line. */
export function assembleFile(spec: Spec, source: AssemblySource, read = noFiles): Assembly {
  return new Assembler(spec, source, read).assemble();
}
