import type { EncodingParts } from '../model.js';
import { preferenceLines } from '../syntax/aliases.js';
import type { Explanation, ValueTable } from '../syntax/explanation.js';
import { syntaxLines } from '../syntax/lines.js';
import { childOf, childrenOf, type Element, findAll, wordsOf } from './element.js';

function tableOf(table: Element): ValueTable {
  const cells = (row: Element | undefined, kind: string): string[] =>
    childrenOf(row, 'entry').flatMap((entry) => (entry.attributes.class === kind ? [wordsOf(entry)] : []));
  const [heading, ...rows] = findAll(table, 'row');
  return {
    selectors: cells(heading, 'bitfield'),
    rows: rows.map((row) => [cells(row, 'bitfield').join(''), cells(row, 'symbol')[0] ?? '']),
  };
}

function explanationOf(symbol: string, element: Element): Explanation {
  const [table] = findAll(element, 'table');
  return {
    symbol,
    prose: findAll(element, ({ tag }) => tag === 'intro' || tag === 'after')
      .map(wordsOf)
      .join(' '),
    table: table && tableOf(table),
    lists: findAll(element, ({ attributes }) => attributes.type === 'param').map((list) =>
      childrenOf(list, 'listitem').map((item) => [wordsOf(childOf(item, 'param')), wordsOf(childOf(item, 'content'))]),
    ),
  };
}

/** The syntax lines of one `<encoding>` of an instruction's page or an alias's. */
export function readSyntax(
  page: Element,
  encoding: Element,
  layout: Pick<EncodingParts, 'fields' | 'pattern'>,
): string[] {
  const explanations = childrenOf(childOf(page, 'explanations'), 'explanation');
  const equivalence = childOf(encoding, 'equivalent_to');
  const equivalent = equivalence && wordsOf(childOf(equivalence, 'asmtemplate'));
  return childrenOf(encoding, 'asmtemplate').flatMap((template) => {
    const links = childrenOf(template, 'a').map(({ attributes }) => attributes.link);
    const explain = (symbol: string): Explanation | undefined => {
      const named = explanations.filter((each) =>
        [symbol, symbol.slice(1, -1)].includes(wordsOf(childOf(each, 'symbol'))),
      );
      const linked = named.filter((each) => links.includes(childOf(each, 'symbol')?.attributes.link));
      const isListed = ({ attributes }: Element): boolean =>
        (attributes.enclist ?? '').split(/, */).includes(encoding.attributes.name ?? '');
      const chosen = [linked.filter(isListed), named.filter(isListed), linked, named].find(({ length }) => length > 0);
      return chosen?.length === 1 ? explanationOf(symbol, chosen[0]!) : undefined;
    };
    const lines = syntaxLines({ ...layout, template: wordsOf(template), explain, equivalent });
    return lines.length > 0 ? [...lines, ...preferenceLines(wordsOf(childOf(equivalence, 'aliascond')))] : [];
  });
}
