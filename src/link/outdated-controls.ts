// Shared pseudocode from an old release knows nothing of later FPCR controls, and would silently compute as if they
// were clear. An instruction that such a control would affect stops instead, and so runs on the bundled library.

import { type Source, spanText } from '../../grammar/index.js';
import { type Entry, isBundled, type Library, type Procedure, survey } from '../check/index.js';

function codeOf({ span }: Pick<Entry, 'span'>): string {
  return spanText(span).replace(/\/\/.*/g, '');
}

function controlsIn(code: string): string[] {
  return [...code.matchAll(/\bfpcr\w*(?:\(\))?\.(\w+)/gi)].map(([, name]) => name!);
}

export class OutdatedControls {
  private readonly verdicts = new Map<string, boolean>();

  constructor(private readonly library: Library) {}

  /** Whether Arm's loaded library never mentions this field of FPCR. */
  isOutdated(control: string): boolean {
    if (!this.verdicts.has(control)) this.verdicts.set(control, !this.isMentioned(control));
    return this.verdicts.get(control)!;
  }

  private isMentioned(control: string): boolean {
    for (const { outline } of this.library.units.filter(({ role }) => role === 'shared')) {
      for (const entry of outline.containing(`.${control}`)) {
        if (controlsIn(codeOf(entry)).includes(control)) return true;
      }
    }
    return false;
  }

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
    const arms = [...survey(procedure).routines].filter((routine) => library.unitOf(routine).role === 'shared');
    const lines = [...this.obeyedBy(arms.map(({ name }) => name))]
      .filter((name) => this.isOutdated(name))
      .sort()
      .map((name) => `if !IsZero(FPCR.${name}) then _NotModelled("FPCR.${name} in this shared pseudocode");`);
    return lines.length > 0 ? { file: '<FPCR controls>', text: lines.join('\n') } : undefined;
  }
}

/** The fields of FPCR that the bundled library obeys and Arm's loaded one never mentions. */
export function outdatedControls(library: Library): string[] {
  const bundled = library.units.filter(isBundled).flatMap(({ entries }) => entries);
  const controls = new OutdatedControls(library);
  return [...new Set(bundled.map(codeOf).flatMap(controlsIn))].filter((name) => controls.isOutdated(name));
}
