// Shared pseudocode from an old release knows nothing of later FPCR controls, and would silently compute as if they
// were clear. An instruction that such a control would affect stops instead, and so runs on the bundled library.

import { type Source, spanText } from '../../grammar/index.js';
import { type Entry, isBundled, type Library, type Procedure, survey, type Unit } from '../check/index.js';

function codeOf({ span }: Pick<Entry, 'span'>): string {
  return spanText(span).replace(/\/\/.*/g, '');
}

function controlsIn(code: string): string[] {
  return [...code.matchAll(/\bfpcr\w*(?:\(\))?\.(\w+)/gi)].map(([, name]) => name!);
}

function isMentioned({ outline }: Unit, control: string): boolean {
  for (const entry of outline.containing(`.${control}`)) {
    if (controlsIn(codeOf(entry)).includes(control)) return true;
  }
  return false;
}

/** The fields of FPCR that the bundled library obeys and Arm's loaded one never mentions. */
export function outdatedControls({ units }: Library): string[] {
  const bundled = units.filter(isBundled).flatMap(({ outline }) => outline.all());
  const arms = units.filter(({ role }) => role === 'shared');
  const obeyed = new Set(controlsIn(bundled.map(codeOf).join('\n')));
  return [...obeyed].filter((control) => !arms.some((unit) => isMentioned(unit, control)));
}

export class OutdatedControls {
  private outdated: readonly string[] | undefined;

  constructor(private readonly library: Library) {}

  /**
   * The controls that the bundled functions of these names obey, with all that they call. It goes by the text, as
   * checking those functions would cost a short run as much again as checking Arm's.
   */
  private obeyedBy(names: Iterable<string>): Set<string> {
    const [reached, obeyed] = [new Set(names), new Set<string>()];
    for (const name of reached) {
      for (const code of this.library
        .entriesOf(name)
        .filter(({ unit }) => isBundled(unit))
        .map(codeOf)) {
        for (const control of controlsIn(code)) obeyed.add(control);
        for (const callee of code.match(/[A-Z_][\w.]*(?=\()/g) ?? []) reached.add(callee);
      }
    }
    return obeyed;
  }

  /** Statements that stop `procedure` if a control is set that Arm's functions ignore and those they displace obey. */
  checksFor(procedure: Procedure): Source | undefined {
    const { library } = this;
    this.outdated ??= outdatedControls(library);
    if (this.outdated.length === 0) return undefined;
    const arms = [...survey(procedure).routines].filter((routine) => library.unitOf(routine).role === 'shared');
    const obeyed = this.obeyedBy(arms.map(({ name }) => name));
    const lines = this.outdated
      .filter((name) => obeyed.has(name))
      .map((name) => `if !IsZero(FPCR.${name}) then _NotModelled("FPCR.${name} in this shared pseudocode");`);
    return lines.length > 0 ? { file: '<FPCR controls>', text: lines.join('\n') } : undefined;
  }
}
