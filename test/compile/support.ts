import { expect } from 'vitest';
import { CaseRunner, loadSpec } from '../../src/index.js';
import { scratch } from '../support/cli.js';

export const specOf = (text) => loadSpec([scratch({ 'test.asl': text })('test.asl')]);

/** The two engines side by side. It counts the cases that end well, and those of them that compiled code ran. */
export class BothEngines {
  ok = 0;
  compiled = 0;

  constructor(spec, options = {}) {
    this.reference = new CaseRunner(spec, { ...options, engine: 'interp' });
    this.runner = new CaseRunner(spec, { ...options, engine: 'compiled' });
  }

  /** Gives the answer, once both have given the same. */
  answer(request, context = '') {
    const before = this.runner.machine.interpretedRuns;
    const [expected, actual] = [this.reference.answer(request), this.runner.answer(request)];
    if (JSON.stringify(actual) !== JSON.stringify(expected)) {
      expect(actual, `${context}\n${JSON.stringify(request)}`).toEqual(expected);
    }
    if (expected.status === 'ok') this.ok++;
    if (this.runner.machine.interpretedRuns === before && expected.status === 'ok') this.compiled++;
    return expected;
  }
}
