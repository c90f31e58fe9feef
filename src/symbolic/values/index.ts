/**
 * ASL's values in terms of the inputs: scalars, bit vectors in pieces, and composites of those.
 */

export { Inexpressible } from './inexpressible.js';
export {
  type Composite,
  composite,
  constantOf,
  integer,
  lift,
  type Ratio,
  requireSameShape,
  type Scalar,
  type Stored,
  type Symbolic,
  select,
  truth,
} from './values.js';
export {
  anyMissing,
  bitsOfInteger,
  bitwise,
  constantVector,
  joined,
  MAX_WIDTH,
  missingMask,
  type Piece,
  repacked,
  replace,
  requireExpressible,
  requireWidth,
  selectVector,
  signedOf,
  slice,
  unsignedOf,
  type Vector,
  vectorOf,
} from './vectors.js';
