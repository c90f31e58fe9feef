import { Fault } from '../../runtime/index.js';

/** Thrown on a path that the interpreter can follow, but that has no terms. */
export class Inexpressible extends Fault {}
