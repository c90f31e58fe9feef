import { appendFileSync, mkdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileError } from '../../node/spec-files/index.js';
import { printDiagnostic } from '../output.js';

export const HISTORY_SIZE = 1000;

/** The lines typed in earlier runs. Lines are only appended, so that two REPLs at once lose none. */
export class History {
  /** Empty when there is to be no file. */
  private path: string;

  constructor({ ASL_HISTORY, XDG_STATE_HOME } = process.env) {
    this.path = ASL_HISTORY ?? join(XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'asl-exec', 'history');
  }

  /** Newest first. */
  read(): string[] {
    try {
      return readFileSync(this.path, 'utf8').split(/\r?\n/).filter(Boolean).slice(-HISTORY_SIZE).reverse();
    } catch {
      return [];
    }
  }

  add(line: string): void {
    if (this.path === '' || line.trim() === '') return;
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      appendFileSync(this.path, `${line}\n`, { mode: 0o600 });
    } catch (error) {
      printDiagnostic({ ...fileError('save the history in', this.path, error).diagnostic, severity: 'warning' });
      this.path = '';
    }
  }
}
