const INTERVAL_MILLISECONDS = 250;

/** A line on stderr that keeps itself up to date, on a terminal only. */
export class Progress {
  private readonly start = performance.now();
  private shownAt = this.start;

  update(done: number, total: number): void {
    const now = performance.now();
    if (!process.stderr.isTTY || now - this.shownAt < INTERVAL_MILLISECONDS) return;
    this.shownAt = now;
    const seconds = Math.max(0, Math.round(((now - this.start) / 1000 / done) * (total - done)));
    const counts = `${done.toLocaleString('en-US')} of ${total.toLocaleString('en-US')} cases`;
    process.stderr.write(
      `\r\x1b[K${Math.min(100, Math.floor((100 * done) / total))}%  ${counts}, about ${seconds} s left`,
    );
  }

  clear(): void {
    if (this.shownAt !== this.start) process.stderr.write('\r\x1b[K');
  }
}
