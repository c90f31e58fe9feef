import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { CLI } from '../support/cli.js';

export const chromiumPath = [process.env.CHROMIUM, '/usr/bin/chromium', '/usr/bin/chromium-browser'].find(
  (path) => path && existsSync(path),
);

/** Starts a browser, and `asl playground` for it to visit. */
export async function launch() {
  const browser = await chromium.launch({ executablePath: chromiumPath });
  const server = spawn(process.execPath, [CLI, 'playground', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [url] = /http\S+/.exec(String(await once(server.stdout, 'data')));
  async function close() {
    server.kill();
    await browser.close();
  }
  return { browser, url, close };
}

export function settled(page, status = 'ok') {
  return page.waitForSelector(`body[data-status=${status}]`, { timeout: 60_000 });
}
