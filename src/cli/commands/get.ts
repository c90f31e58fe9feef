import type { Command } from 'commander';
import { positiveInteger } from '../options.js';
import { announceDefault } from './use.js';

interface GetFlags {
  readonly timeout: number;
}

const TERMS =
  "Arm's pages are Arm's copyright, and their use is subject to the terms in the archive's notice.xml; do not redistribute them.";
const TERMINAL_INTERVAL_MILLISECONDS = 200;

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

async function get(source: string | undefined, { timeout }: GetFlags): Promise<void> {
  const { getRelease } = await import('../../node/releases/index.js');
  const { stderr } = process;
  let shownAt = 0;
  const onProgress = (received: number, total: number | undefined): void => {
    if (!stderr.isTTY || performance.now() - shownAt < TERMINAL_INTERVAL_MILLISECONDS) return;
    shownAt = performance.now();
    stderr.write(`\r\x1b[K${megabytes(received)}${total ? ` of ${megabytes(total)}` : ''} MB`);
  };
  const onDownload = (url: string): void => void stderr.write(`downloading ${url}\n`);
  const onAbsent = (): void => void stderr.write('  it is not there\n');
  stderr.write(`${TERMS}\n`);
  const { path, layer } = await getRelease(source, {
    timeoutSeconds: timeout,
    onProgress,
    onDownload,
    onAbsent,
  }).finally(() => {
    if (shownAt > 0) stderr.write('\r\x1b[K');
  });
  announceDefault(path, layer);
}

export function defineGet(command: Command): void {
  command
    .description("download a release of Arm's pages, check that it loads, and make it the default")
    .argument('[release]', "a release such as 2025-12, or the address or file of Arm's archive (default: the newest)")
    .option('--timeout <seconds>', 'give up if the server is silent for this long', positiveInteger, 30)
    .action(get);
}
