// Holds each floating-point function to Arm's of the same name, wherever one of Arm's libraries has it.
import { describe, expect, it } from 'vitest';
import { loadSpec } from '../../src/node/load-spec.js';
import { armLibraryPath } from '../support/download.js';
import { hasShared, sharedPath } from '../support/shared.js';
import { AH, BFLOAT, DOUBLE, E4M3, E5M2, EBF, evaluator, FIZ, HALF, literal, Random, SINGLE } from './float-support.js';

const CASES = Number(process.env.ASL_FLOAT_CASES ?? 60);
const ALL = [HALF, SINGLE, DOUBLE];
const each = (names, template, formats) => names.split(' ').map((name) => [template.replace('*', name), formats]);

// $F is a number of the format under test, $H a half, $G a BFloat16, $E an FP8, $W a width, $R a rounding mode, $B a
// boolean and $I a small integer. A declaration gives the width to a function that takes it from its context.
const CALLS = [
  ...each('Add Sub Mul MulX Div Max Min MaxNum MinNum AbsMax AbsMin TrigSMul', 'FP*($F, $F, FPCR)', ALL),
  ...each('EQ NE UN GE GT', 'FPCompare*($F, $F, FPCR)', ALL),
  ...each('Add Sub Mul Max Min MaxNum MinNum Add_ZA Sub_ZA', 'BF*($F, $F, FPCR)', [BFLOAT]),
  ...each('RecpX RecipEstimate RSqrtEstimate Sqrt LogB Neg Abs', 'FP*($F, FPCR)', ALL),
  ...each('Recip RSqrt', 'FP*StepFused($F, $F)', ALL),
  ...each('Recip RSqrt', 'FP*StepFused($F, $F, FPCR)', ALL),
  ...each('Recip RSqrt', 'Unsigned*Estimate($F)', [SINGLE]),
  ...each('MulAdd MulAdd_ZA', 'FP*($F, $F, $F, FPCR)', ALL),
  ...each('MulAdd MulAdd_ZA', 'BF*($F, $F, $F, FPCR)', [BFLOAT]),
  ...each('MulAddH MulAddH_ZA', 'FP*($F, $H, $H, FPCR)', [SINGLE]),
  ...each('MulAddH MulAddH_ZA', 'BF*($F, $G, $G, FPCR)', [SINGLE]),
  ...each('DotAdd DotAdd_ZA', 'FP*($F, $H, $H, $H, $H, FPCR)', [SINGLE]),
  ['BFDotAdd($F, $G, $G, $G, $G, FPCR)', [SINGLE]],
  ['BFNeg($F, $B)', [BFLOAT]],
  ['FPConvertBF($F, FPCR)', [SINGLE]],
  ['FPCompare($F, $F, $B, FPCR)', ALL],
  ['FPRoundInt($F, FPCR, $R, $B)', ALL],
  ['FPRoundIntN($F, FPCR, $R, 32)', [SINGLE, DOUBLE]],
  ['bits($W) converted = FPConvert($F, FPCR); converted', ALL],
  ['FPConvert($F, FPCR, $W)', ALL],
  ['bits($W) fixed = FPToFixed($F, $I, $B, FPCR, $R); fixed', ALL],
  ['FPToFixed($F, $I, $B, FPCR, $R, $W)', ALL],
  ['bits($W) number = FixedToFP($F, $I, $B, FPCR, FPRoundingMode(FPCR)); number', ALL],
  ['FixedToFP($F, $I, $B, FPCR, FPRoundingMode(FPCR), $W)', ALL],
  ['FPConvertFP8($F, FPCR, FPMR, 8)', [HALF, SINGLE]],
  ['BFConvertFP8($F, FPCR, FPMR)', [BFLOAT]],
  ...each('FP BF', 'FP8Convert*($F, $B, FPCR, FPMR)', [E5M2, E4M3]),
  ['FP8MulAddFP($F, $E, $E, FPCR, FPMR)', [HALF, SINGLE]],
  ['FP8DotAddFP($F, $E : $E, $E : $E, FPCR, FPMR)', [HALF, SINGLE]],
];

function fill(template, formats, random) {
  const number = (format) => () => literal(random.float(format), format);
  const choices = {
    F: number(random.pick(formats)),
    H: number(HALF),
    G: number(BFLOAT),
    E: number(random.pick([E5M2, E4M3])),
    W: () => random.pick([16, 32, 64]),
    R: () => `FPRounding_${random.pick(['TIEEVEN', 'POSINF', 'NEGINF', 'ZERO', 'TIEAWAY'])}`,
    B: () => random.pick(['TRUE', 'FALSE']),
    I: () => random.below(17),
  };
  return template.replace(/\$(\w)/g, (_, letter) => choices[letter]());
}

/** Whether the call would run a function of Arm's, and so not compare ours with itself. */
function isArms({ library }, template) {
  const [, name, args] = /((?:FP|BF|Fixed|Unsigned)\w+)\((.*)\)/.exec(template);
  const span = library.routines(name, 'function', undefined)[0].span;
  const chosen = library.choose({ text: name, span }, 'function', undefined, ({ parameters }) => {
    return parameters.length === args.split(',').length;
  });
  return library.unitOf(chosen)?.role === 'shared';
}

const NEWER_CONTROLS = FIZ | AH | EBF;
const LIBRARIES = [
  [armLibraryPath('v8.5'), 0, 25],
  [armLibraryPath('asl1-part'), NEWER_CONTROLS, 62],
  [sharedPath('arm/manual-shared-pseudocode.tar.gz'), NEWER_CONTROLS, 9],
  ...(process.env.ASL_ARM_LIBRARY ? [[process.env.ASL_ARM_LIBRARY, NEWER_CONTROLS, 1]] : []),
];

describe.skipIf(!hasShared).each(LIBRARIES)('the library against %s', async (path, controls, leastShared) => {
  const spec = await loadSpec(hasShared ? [path] : []);
  const [arm, ours] = [evaluator(spec), evaluator(await loadSpec())];
  const calls = CALLS.filter(([template]) => isArms(spec, template));

  it("runs Arm's functions", () => expect(calls.length).toBeGreaterThanOrEqual(leastShared));

  it.each(calls)('%s', { timeout: 600_000 }, (template, formats) => {
    const random = new Random();
    for (let count = 0; count < CASES; count++) {
      const [text, fpcr, fpmr] = [fill(template, formats, random), random.controls(controls), random.fp8Controls()];
      const label = `${text} with FPCR 0x${fpcr.toString(16)} and FPMR 0x${fpmr.toString(16)}`;
      expect(ours(text, fpcr, fpmr), label).toEqual(arm(text, fpcr, fpmr));
    }
  });
});
