// `xsp` lets the stack pointer be read like any other register: a letter, and then a number or a name.
const SYNONYMS: Readonly<Record<string, string>> = { fp: 'x29', lr: 'x30', ip0: 'x16', ip1: 'x17', sp: 'xsp' };

/** In lower case, with no comment, no `#` before a number, and spaces only between words. */
export function normalize(text: string): string {
  return text
    .replace(/\/\/.*/, '')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/# ?(?=[-+\d]|\.\d)/g, ' ')
    .replace(/ +/g, ' ')
    .replace(/(?<!\w) | (?!\w)/g, '')
    .replace(/\b(fp|lr|ip0|ip1|sp)\b/g, (name) => SYNONYMS[name]!);
}

export function denormalize(text: string): string {
  return text.replace(/\bxsp\b/g, 'sp');
}

/** The registers of a list, from what stands between its braces: `v0.4s-v2.4s` or `z0.b,z1.b`. */
export function listMembers(list: string): string[] {
  const [, bank, first, suffix, last] = /^([vzp])(\d\d?)(\.\w+)?-\1(\d\d?)\3$/.exec(list) ?? [];
  const size = bank === 'p' ? 16 : 32;
  if (!bank || Number(first) >= size || Number(last) >= size) return list.split(',');
  const length = ((Number(last) - Number(first) + size) % size) + 1;
  return Array.from({ length }, (_, index) => `${bank}${(Number(first) + index) % size}${suffix ?? ''}`);
}

const MOST_LISTS = 3;

/** `text` first, and then with its lists of consecutive registers written the other way: as a range or in full. */
export function spellingsOf(text: string): string[] {
  const pieces = text.split(/(?<=\{)([^{}]*)(?=\})/);
  if (pieces.length > 2 * MOST_LISTS + 1) return [text];
  return pieces.reduce(
    (starts, piece, index) => {
      const members = index % 2 === 1 ? listMembers(piece) : [];
      const [full, range] = [members.join(), `${members[0]}-${members.at(-1)}`];
      const isRun = members.length > 1 && listMembers(range).join() === full;
      const ways = isRun ? [...new Set([piece, full, range])] : [piece];
      return starts.flatMap((start) => ways.map((way) => start + way));
    },
    [''],
  );
}
