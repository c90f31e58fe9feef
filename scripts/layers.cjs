// The rules of the layout, for dependency-cruiser. docs/architecture.md explains them.

const { readdirSync, statSync } = require('node:fs');

/** From the ground up. A folder may import only from the rows before its own, and only through an index.ts. */
const LAYERS = [
  ['grammar'],
  ['src/runtime', 'src/spec'],
  ['src/check'],
  ['src/interp', 'src/symbolic'],
  ['src/compile/graph'],
  ['src/compile/specialise'],
  ['src/compile/wasm'],
  ['src/compile/regions'],
  ['src/compile'],
  ['src/link', 'src/provenance'],
  ['src/stand-ins'],
  ['src/machine'],
  ['src/audit', 'src/asm'],
  ['src/evaluate', 'src/emulate', 'src/assembler'],
  ['src/cases'],
  ['src/goals'],
  ['src/diff/generate'],
  ['src/diff/targets'],
  ['src/diff/compare'],
  ['src/diff/sequences', 'src/diff/mutate'],
  ['src/diff/report'],
  ['src/diff/run'],
  ['src/diff'],
  ['src/mend', 'src/selftest'],
  ['playground', 'src/node/system'],
  ['src/node/cache'],
  ['src/node/spec-files'],
  ['src/node'],
  ['src/node/diff', 'src/node/emulate', 'src/node/import', 'src/node/playground', 'src/node/releases'],
  ['src/cli'],
];

/** Each walks a recursive tree, so its files for expressions, statements and calls have to call one another. */
const TREE_WALKERS = '^src/(check|interp|symbolic/translate)/';

const folders = LAYERS.flat();

/** A folder within a layer, such as src/spec/xml, has an index.ts of its own as well. */
const innerFolders = readdirSync('src', { recursive: true })
  .map((path) => `src/${path.replaceAll('\\', '/')}`)
  .filter((path) => statSync(path).isDirectory() && !folders.includes(path));

/** Matches the files of a folder, less those of the listed folders inside it. */
function filesOf(folder) {
  const inner = folders.filter((other) => other.startsWith(`${folder}/`));
  return `^${inner.map((other) => `(?!${other}/)`).join('')}${folder}/`;
}

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...LAYERS.flatMap((row, level) =>
      row.flatMap((folder) => {
        const path = filesOf(folder);
        const notBelow = LAYERS.slice(level)
          .flat()
          .filter((other) => other !== folder);
        return [
          rule('import-goes-up', { path }, { path: [...notBelow.map(filesOf), '^src/index\\.ts$'] }),
          rule('import-goes-round-index', { pathNot: path }, { path, pathNot: `^${folder}/index\\.ts$` }),
        ];
      }),
    ),
    ...innerFolders.map((folder) =>
      rule(
        'import-goes-round-index',
        { pathNot: `^${folder}/` },
        { path: `^${folder}/`, pathNot: `^${folder}/index\\.ts$` },
      ),
    ),
    rule('folder-has-no-layer', { path: '^src/.+/', pathNot: folders.map(filesOf) }, {}),
    rule('import-cycle', { pathNot: TREE_WALKERS }, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    rule('node-outside-its-folders', { pathNot: '^src/(node|cli)/' }, { dependencyTypes: ['core'] }),
    rule('import-not-found', { path: '.' }, { couldNotResolve: true, path: '^\\.' }),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
