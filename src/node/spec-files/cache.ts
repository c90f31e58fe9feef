import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Layer } from '../../spec/model.js';
import { type InputFile, readLayer } from '../../spec/read.js';
import { cacheFolder } from '../cache-folder.js';
import { packagePath } from '../package-path.js';
import { packLayer, unpackLayer } from './packed-layer.js';

const KEPT_ENTRIES = 12;
const DIGEST_BYTES = 32;

/** Changes whenever the readers do, so that an entry never outlives the code that made it. */
function readerVersion(): string {
  const self = fileURLToPath(import.meta.url);
  const folder = packagePath('src/spec');
  const sources = self.endsWith('.ts')
    ? readdirSync(folder, { recursive: true }).map((name) => join(folder, String(name)))
    : [];
  return [self, ...sources].map((path) => `${path} ${statSync(path).ctimeMs}`).join();
}

function keyOf(inputs: readonly InputFile[]): string {
  const hash = createHash('sha256').update(readerVersion());
  for (const { path, bytes } of inputs) hash.update(`\0${path}\0${bytes.length}\0`).update(bytes);
  return hash.digest('hex');
}

function digestOf(key: string, packed: Uint8Array): Buffer {
  return createHash('sha256').update(key).update(packed).digest();
}

function load(folder: string, key: string): Layer | undefined {
  try {
    const entry = readFileSync(join(folder, key));
    const packed = entry.subarray(DIGEST_BYTES);
    return digestOf(key, packed).equals(entry.subarray(0, DIGEST_BYTES)) ? unpackLayer(packed) : undefined;
  } catch {
    return undefined;
  }
}

function store(folder: string, key: string, layer: Layer): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const packed = packLayer(layer);
    const draft = join(folder, `${key}.${process.pid}`);
    writeFileSync(draft, Buffer.concat([digestOf(key, packed), packed]));
    renameSync(draft, join(folder, key));
    const entries = readdirSync(folder).filter((name) => /^[\da-f]{64}/.test(name));
    const byAge = entries.map((name) => join(folder, name)).sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
    for (const path of byAge.slice(KEPT_ENTRIES)) rmSync(path);
  } catch {
    // The cache only saves time.
  }
}

/** As `readLayer`, remembering the result by the files' contents. */
export async function readLayerCached(inputs: readonly InputFile[]): Promise<Layer> {
  const [folder, key] = [cacheFolder('specs'), keyOf(inputs)];
  const cached = load(folder, key);
  if (cached) return cached;
  const layer = await readLayer(inputs);
  store(folder, key, layer);
  return layer;
}
