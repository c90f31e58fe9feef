import { inputError } from '../../grammar/index.js';

const REGISTER = /^(([xwbhsdqvzp]|pn)\d\d?|[xw]zr|w?sp|za(\d\d?[hv]?)?|zt0)$/i;
const SYNONYM = /^(fp|lr|ip[01])$/i;
/** A name up to its first dot, which would start an arrangement. */
const WORD = /(?<![\p{L}\p{N}_.$])[\p{L}_$][\p{L}\p{N}_$]*/gu;

/** As in GNU as, a name is known as it was written, in upper case and in lower case. */
const casesOf = (name: string): string[] => [name, name.toUpperCase(), name.toLowerCase()];

/** The names that `.req` gives to registers. */
export class RegisterNames {
  private readonly names = new Map<string, string>();

  define(name: string, given: string): void {
    const register = this.names.get(given) ?? given.toLowerCase();
    if (!REGISTER.test(register) && !SYNONYM.test(register)) throw inputError(`'${given}' is not a register`);
    const before = REGISTER.test(name) ? name.toLowerCase() : this.names.get(name);
    if (before && before !== register) throw inputError(`'${name}' already stands for ${before}`);
    for (const each of casesOf(name)) if (!this.names.has(each)) this.names.set(each, register);
  }

  remove(name: string): void {
    if (!this.names.has(name)) throw inputError(`no .req has defined '${name}'`);
    for (const each of casesOf(name)) this.names.delete(each);
  }

  apply(text: string): string {
    return this.names.size === 0 ? text : text.replace(WORD, (word) => this.names.get(word) ?? word);
  }
}
