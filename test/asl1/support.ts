import { loadSpec, Machine, runMain } from '../../src/index.js';

const spec = await loadSpec();

/** Runs a whole program. */
export function run(text: string, maxSteps?: number) {
  let output = '';
  const print = (part: string) => {
    output += part;
  };
  const outcome = runMain(new Machine(spec, { maxSteps }), [{ file: 'test.asl', text, dialect: 'asl1' }], { print });
  return { ...outcome, output };
}

export function mainOf(statements: string, declarations = '') {
  return `${declarations}\nfunc main() => integer begin ${statements}\nreturn 0; end;`;
}
