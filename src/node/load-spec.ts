import { type Dialect, inputError } from '../../grammar/index.js';
import { type LibraryChoice, Spec, setDialect } from '../link/index.js';
import { type Layer, readPlainFiles, supplyLayouts } from '../spec/index.js';
import { diskTextStore } from './cache/index.js';
import { assembleExternally } from './external-assembler.js';
import { CACHED_FROM_FILES, readInputs, readSpecPath, withSavedTrees } from './spec-files/index.js';
import { cacheFolder, packagePath } from './system/index.js';

export interface LoadOptions {
  /** False leaves out the bundled instructions, and keeps the library. */
  readonly bundled?: boolean;
  /** Reads the files at the given paths in this dialect, where otherwise that of each is detected. */
  readonly dialect?: Dialect;
  /** `own` leaves Arm's shared pseudocode out, and `arm` insists on it. By default it is used if it is loaded. */
  readonly library?: LibraryChoice;
}

const KEPT_VERDICTS = 4000;

function readBundled(folder: string): Promise<Layer> {
  return readPlainFiles(readInputs(packagePath(folder)));
}

/** Such a layer is kept in the cache, which a few small files leave untouched. */
function isRelease(layer: Layer): boolean {
  return layer.length > CACHED_FROM_FILES || layer.some(({ outline }) => outline);
}

async function loadLayers(
  paths: readonly string[],
  dialect: Dialect | undefined,
): Promise<{ bundled: Layer; user: Layer[] }> {
  const user: Layer[] = [];
  for (const path of paths) user.push(await readSpecPath(path, dialect));
  const bundled = await readBundled('asl/instructions');
  if (!user.flat().some(({ lacksLayouts }) => lacksLayouts)) return { bundled, user };
  return { bundled, user: user.map((layer) => supplyLayouts(layer, [bundled, ...user].flat())) };
}

/** The bundled definitions, then those at `paths` (files, folders or archives), later ones winning. */
export async function loadSpec(paths: readonly string[] = [], options: LoadOptions = {}): Promise<Spec> {
  if (!Array.isArray(paths)) throw inputError("loadSpec takes an array of paths, as in loadSpec(['my/pages'])");
  if (![undefined, 'arm', 'own'].includes(options.library)) {
    throw inputError(`the library is 'arm' or 'own', not '${options.library}'`);
  }
  const { bundled, user } = await loadLayers(paths, options.dialect);
  if (options.dialect) for (const file of user.flat()) setDialect(file, options.dialect);
  const library = await readBundled('asl/lib');
  return new Spec({
    library: user.some(isRelease) ? withSavedTrees(library) : library,
    layers: [options.bundled === false ? [] : bundled, ...user],
    libraryChoice: options.library,
    assembleExternally,
    verdictStore: diskTextStore(cacheFolder('stand-ins'), KEPT_VERDICTS),
  });
}
