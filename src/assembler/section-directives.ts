import { inputError } from '../../grammar/index.js';
import { unquoted } from '../asm/index.js';
import { type Directive, named } from './data-directives.js';
import type { Layout, Subsection } from './layout.js';
import { itemsOf } from './statements.js';
import type { Symbols } from './symbols.js';

/** The directives that choose a section, or reserve space in `.bss` from anywhere. */
export function sectionDirectives(layout: Layout, symbols: Symbols): [string, Directive][] {
  let previous: Subsection | undefined;
  const stack: [current: Subsection, previous: Subsection | undefined][] = [];
  const enter = (subsection: Subsection): void => {
    [previous, layout.current] = [layout.current, subsection];
  };
  const numberIn = (text: string): number => (text === '' ? 0 : Number(symbols.constant(text)));

  const section: Directive = (operands) => {
    const [name, ...rest] = itemsOf(operands);
    if (!name) throw inputError('expected the name of a section');
    const number = /^["#]/.test(rest[0] ?? '"') ? 0 : numberIn(rest.shift()!);
    const flags = rest[0]?.startsWith('"') ? rest[0] : rest.includes('#execinstr') ? 'x' : '';
    enter(layout.subsection(unquoted(name), number, flags));
  };

  /** `naturalAlignment` is for a size that comes with none. */
  const common =
    (naturalAlignment: (size: number) => number): Directive =>
    (operands, origin) => {
      const [name = '', length = '', alignment] = itemsOf(operands, 3);
      const size = Number(symbols.constant(length));
      const unit = (alignment && numberIn(alignment)) || naturalAlignment(size);
      // They come after whatever `.bss` itself holds.
      layout.within(layout.subsection('.bss', 1), () => {
        layout.align(unit, origin);
        symbols.label(name);
        layout.add(size, origin, () => {});
      });
    };

  return [
    ...['text', 'data', 'bss'].flatMap((name) =>
      named(name, (operands) => enter(layout.subsection(`.${name}`, numberIn(operands)))),
    ),
    ...named('section', section),
    ...named('subsection', (operands) => enter(layout.subsection(layout.current.section.name, numberIn(operands)))),
    ...named('pushsection', (operands, origin) => {
      stack.push([layout.current, previous]);
      section(operands, origin);
    }),
    ...named('popsection', () => {
      if (stack.length === 0) throw inputError('this .popsection has no .pushsection');
      [layout.current, previous] = stack.pop()!;
    }),
    ...named('previous', () => {
      if (!previous) throw inputError('no section comes before this .previous');
      enter(previous);
    }),
    ...named(
      'comm',
      common((size) => [1, 2, 4, 8].find((unit) => unit >= size) ?? 16),
    ),
    ...named(
      'lcomm',
      common((size) => [8, 4, 2].find((unit) => unit <= size) ?? 1),
    ),
  ];
}
