import { inputError } from '../../grammar/index.js';
import { evaluate, parseExpression, parseLiteral } from './expression.js';
import gnu from './gnu-syntax.json' with { type: 'json' };
import { normalize } from './spelling.js';

// Reads gnu-syntax.json, which holds all that is known of instructions here and is not on Arm's pages.

export const CODE_PADDING = BigInt(gnu.codePadding);
const MOST_REWRITINGS = 3;

let rules: { from: RegExp; to: string; if?: string }[] | undefined;

function numberOf(text: string): bigint {
  const noNames = (name: string): never => {
    throw inputError(`'${name}' is not a number`);
  };
  return evaluate(parseExpression(text, noNames))!.number;
}

/** Rules compute with the numbers that they match, so these must be sound. */
const hasSoundNumbers = (text: string): boolean =>
  (text.match(/(?<=,-?)\d\w*(?![\w.])/g) ?? []).every(
    (word) => !/^0\d/.test(word) && (parseLiteral(word) ?? -1n) >> 64n === 0n,
  );

/** Other ways to write `text`, the nearest first. */
export function rewritingsOf(text: string): string[] {
  rules ??= gnu.rewritings.map((rule) => ({ ...rule, from: new RegExp(rule.from, 'g') }));
  const depths = new Map([[normalize(text), 0]]);
  for (const [each, depth] of depths) {
    if (depth === MOST_REWRITINGS) break;
    for (const rule of rules) {
      if (each.search(rule.from) < 0 || (rule.to.includes('`') && !hasSoundNumbers(each))) continue;
      if (rule.if && numberOf(each.match(rule.from)![0].replace(rule.from, rule.if)) === 0n) continue;
      const next = each.replace(rule.from, rule.to).replace(/`(.*?)`/g, (_, sum: string) => `${numberOf(sum)}`);
      if (!depths.has(next)) depths.set(next, depth + 1);
    }
  }
  return [...depths.keys()].slice(1);
}

/** How many bytes the instruction that starts with `head` loads from a literal pool. */
export function literalSize(head: string): number | undefined {
  return gnu.literalSizes.find(({ load }) => new RegExp(load).test(normalize(head)))?.bytes;
}
