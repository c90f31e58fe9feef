import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';

// Bundled, because Chevrotain and its dependencies take about ten times as long to load as loose modules.
export const NODE_BUNDLE = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  metafile: true,
  sourcemap: true,
  // Node prints the whole line above an uncaught error.
  lineLimit: 200,
} satisfies BuildOptions;

/** A script run from saved bytecode cannot use import(), so it borrows the launcher's. */
const borrowImport: Plugin = {
  name: 'borrow-import',
  setup(plugin): void {
    plugin.onLoad({ filter: /import-module\.ts$/ }, () => ({
      contents: 'export const importModule = launcherImport;',
    }));
  },
};

/** The bundle is one function, which the launcher calls. */
async function bundle(entryPoint: string, outfile: string): Promise<Metafile> {
  const { metafile } = await build({
    ...NODE_BUNDLE,
    entryPoints: [entryPoint],
    outfile,
    format: 'cjs',
    minifyIdentifiers: true,
    legalComments: 'none',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'launcherUrl' },
    // One expression, whose value a script gives and a module exports.
    banner: {
      js: "(typeof module === 'object' ? module : {}).exports = function (require, launcherUrl, launcherImport) { 'use strict';",
    },
    footer: { js: '}' },
    plugins: [borrowImport],
  });
  // Pure ASCII is read several times faster. esbuild leaves other characters only in regular expressions.
  const escaped = readFileSync(outfile, 'utf8').replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  writeFileSync(outfile, escaped);
  return metafile;
}

/** Runs the command once, so that the bytecode of its bundle is saved. */
function saveBytecode(args: readonly string[]): void {
  const env = { ...process.env, ASL_SPEC: '', ASL_DATA_DIR: 'dist/no-data', ASL_SAVE_BYTECODE: '1' };
  // A faulty file in asl/ fails this run, and must not fail the build.
  spawnSync(process.execPath, ['dist/asl.js', ...args], { env, stdio: 'ignore' });
}

/** dist/asl.js launches one of two bundles, from the bytecode of a typical run, in which both dialects take part. */
export async function buildCommand(): Promise<Metafile> {
  await bundle('src/cli/main-short.ts', 'dist/command-short.cjs');
  const metafile = await bundle('src/cli/main.ts', 'dist/command.cjs');
  const banner = { js: '#!/usr/bin/env node' };
  await build({ ...NODE_BUNDLE, entryPoints: ['src/cli/launch.ts'], outfile: 'dist/asl.js', format: 'esm', banner });
  chmodSync('dist/asl.js', 0o755);
  saveBytecode([
    'run',
    '--spec',
    'scripts/warm-up',
    '0x03e20020',
    '0x6e62b420',
    'sqdmlslt z0.s, z1.h, z2.h[1]',
    '--set',
    'v1.8h=-32768',
    '--set',
    'z2=0x8000',
  ]);
  saveBytecode(['list', 'sqrdmulh_advsimd_vec']);
  return metafile;
}
