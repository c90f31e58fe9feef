// A hand-written implementation of the ten core instructions, as an emulator might have them.
//   asl diff --against examples/core.ts

import type { Cpu } from 'asl-exec';

type Outcome = 'ok' | 'undefined' | 'unsupported';

function field(opcode: number, low: number, width: number): number {
  return (opcode >>> low) & ((1 << width) - 1);
}

function lane(register: DataView, bits: number, index: number): bigint {
  const at = (index * bits) / 8;
  if (bits === 64) return register.getBigInt64(at, true);
  return BigInt(
    bits === 8 ? register.getInt8(at) : bits === 16 ? register.getInt16(at, true) : register.getInt32(at, true),
  );
}

/** All lanes are computed before any is stored, as the destination may also be a source. */
function write(register: DataView, bits: number, count: number, compute: (index: number) => bigint): Outcome {
  const results: bigint[] = [];
  for (let index = 0; index < count; index++) results.push(compute(index));
  for (let at = 0; at < register.byteLength; at += 4) register.setInt32(at, 0);
  for (let index = 0; index < count; index++) {
    const [at, value] = [(index * bits) / 8, results[index]!];
    if (bits === 64) register.setBigInt64(at, value, true);
    else if (bits === 32) register.setInt32(at, Number(BigInt.asIntN(32, value)), true);
    else if (bits === 16) register.setInt16(at, Number(value), true);
    else register.setInt8(at, Number(value));
  }
  return 'ok';
}

const LIMITS = new Map([8, 16, 32, 64].map((bits) => [bits, 1n << BigInt(bits - 1)]));

/** Advanced SIMD passes its `cpu`, to have QC set; SVE has no such flag. */
function saturate(value: bigint, bits: number, cpu?: Cpu): bigint {
  const limit = LIMITS.get(bits)!;
  if (value >= -limit && value < limit) return value;
  if (cpu) cpu.qc = true;
  return value < 0n ? -limit : limit - 1n;
}

function roundedHighHalf(a: bigint, b: bigint, bits: number): bigint {
  return (2n * a * b + LIMITS.get(bits)!) >> BigInt(bits);
}

function executeSve(opcode: number, cpu: Cpu): Outcome {
  const [d, n] = [cpu.z(field(opcode, 0, 5)), cpu.z(field(opcode, 5, 5))];
  const size = field(opcode, 22, 2);
  const matches = (mask: number, value: number): boolean => (opcode & mask) === value;

  const isMultiplyAdd = matches(0xff20fc00, 0x44007000);
  if (isMultiplyAdd || matches(0xff20fc00, 0x04207400)) {
    // SQRDMLAH and SQRDMULH (vectors)
    const [m, bits] = [cpu.z(field(opcode, 16, 5)), 8 << size];
    return write(d, bits, cpu.vl / bits, (i) => {
      const high = roundedHighHalf(lane(n, bits, i), lane(m, bits, i), bits);
      return saturate(isMultiplyAdd ? lane(d, bits, i) + high : high, bits);
    });
  }

  const m = cpu.z(field(opcode, 16, size === 3 ? 4 : 3));
  const upperIndex = size === 3 ? field(opcode, 20, 1) : field(opcode, 19, 2);
  if (matches(0xff20fc00, 0x4420f400)) {
    // SQRDMULH (indexed)
    const bits = size < 2 ? 16 : 8 << size;
    const index = size < 2 ? size * 4 + upperIndex : upperIndex;
    const perSegment = 128 / bits;
    return write(d, bits, cpu.vl / bits, (i) =>
      saturate(roundedHighHalf(lane(n, bits, i), lane(m, bits, i - (i % perSegment) + index), bits), bits),
    );
  }

  const isSubtract = matches(0xffa0f000, 0x44a03000);
  if (!isSubtract && !matches(0xffa0f400, 0x44a0c400)) return 'unsupported';
  // SQDMLSLB, SQDMLSLT and SMULLT (indexed)
  const wide = 8 << size;
  const [narrow, top, index] = [wide / 2, field(opcode, 10, 1), upperIndex * 2 + field(opcode, 11, 1)];
  return write(d, wide, cpu.vl / wide, (i) => {
    const segmentStart = 2 * (i - (i % (128 / wide)));
    const product = lane(n, narrow, 2 * i + top) * lane(m, narrow, segmentStart + index);
    return isSubtract ? saturate(lane(d, wide, i) - saturate(2n * product, wide), wide) : product;
  });
}

function executeAdvancedSimd(opcode: number, cpu: Cpu): Outcome {
  const [d, n] = [cpu.z(field(opcode, 0, 5)), cpu.z(field(opcode, 5, 5))];
  const [size, q, isScalar] = [field(opcode, 22, 2), field(opcode, 30, 1), field(opcode, 28, 1) === 1];
  const bits = 8 << size;
  const hasHalfOrWordLanes = size === 1 || size === 2;
  const matches = (mask: number, value: number): boolean => (opcode & mask) === value && (!isScalar || q === 1);

  if (matches(0xaf20fc00, 0x2e20b400)) {
    // SQRDMULH (vector)
    if (!hasHalfOrWordLanes) return 'undefined';
    const m = cpu.z(field(opcode, 16, 5));
    const count = isScalar ? 1 : (64 << q) / bits;
    return write(d, bits, count, (i) => saturate(roundedHighHalf(lane(n, bits, i), lane(m, bits, i), bits), bits, cpu));
  }

  const count = isScalar ? 1 : 64 / bits;
  const first = isScalar ? 0 : q * count;
  if (matches(0xbf20fc00, 0x0e208000)) {
    // SMLAL and SMLAL2 (vector)
    if (size === 3) return 'undefined';
    const m = cpu.z(field(opcode, 16, 5));
    return write(d, 2 * bits, count, (i) => lane(d, 2 * bits, i) + lane(n, bits, first + i) * lane(m, bits, first + i));
  }

  const isSaturating = matches(0xaf00f400, 0x0f003000);
  if (!isSaturating && !matches(0xbf00f400, 0x0f002000)) return 'unsupported';
  // SQDMLAL, SMLAL and their second-half forms (by element)
  if (!hasHalfOrWordLanes) return 'undefined';
  const pair = field(opcode, 11, 1) * 2 + field(opcode, 21, 1);
  const element = lane(
    cpu.z(field(opcode, 16, size === 1 ? 4 : 5)),
    bits,
    size === 1 ? pair * 2 + field(opcode, 20, 1) : pair,
  );
  return write(d, 2 * bits, count, (i) => {
    const [total, product] = [lane(d, 2 * bits, i), lane(n, bits, first + i) * element];
    return isSaturating ? saturate(total + saturate(2n * product, 2 * bits, cpu), 2 * bits, cpu) : total + product;
  });
}

export function execute(opcode: number, cpu: Cpu): Outcome {
  return field(opcode, 25, 4) === 0b0010 ? executeSve(opcode, cpu) : executeAdvancedSimd(opcode, cpu);
}
