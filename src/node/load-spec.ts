import { inputError } from '../../grammar/diagnostic.js';
import { Spec } from '../machine/spec.js';
import { packagePath } from './package-path.js';
import { readSpecPaths } from './spec-files/index.js';

export interface LoadOptions {
  /** False leaves out the bundled instructions, and keeps the library. */
  readonly bundled?: boolean;
}

/** The bundled definitions, then those at `paths` (files, folders or archives), later ones winning. */
export async function loadSpec(paths: readonly string[] = [], { bundled = true }: LoadOptions = {}): Promise<Spec> {
  if (!Array.isArray(paths)) throw inputError("loadSpec takes an array of paths, as in loadSpec(['my/pages'])");
  const definitionPaths = [...(bundled ? [packagePath('asl/instructions')] : []), ...paths];
  return new Spec({
    library: await readSpecPaths([packagePath('asl/lib')]),
    definitions: await readSpecPaths(definitionPaths),
  });
}
