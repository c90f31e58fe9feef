import { type InputSource, looseInput, type TracedTerm } from '../terms/index.js';

/** A lane that the pseudocode took apart as a floating-point number. */
export interface FloatLane {
  readonly input: TracedTerm;
  readonly fractionBits: number;
}

const WIDTHS = [8, 16, 32, 64];

/** A lane is a float if the bits below its top one were read as two fields, an exponent above a fraction. */
export function floatLanesOf(source: InputSource): FloatLane[] {
  const inputs = [...source.inputs.values()];
  const lanes = new Map<number, FloatLane>();
  for (const exponent of inputs) {
    if (exponent.width < 4 || exponent.width > 11 || (exponent.low + exponent.width) % 8 !== 7) continue;
    const fraction = inputs.find(
      ({ low, width }) => width > 1 && low + width === exponent.low && WIDTHS.includes(width + exponent.width + 1),
    );
    if (!fraction) continue;
    const input = looseInput(source, fraction.low, fraction.width + exponent.width + 1);
    lanes.set(input.low, { input, fractionBits: fraction.width });
  }
  return [...lanes.values()];
}
