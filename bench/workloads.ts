/** An instruction to time. Its register numbers are zero in `opcode`, and are filled in by `opcodesOf`. */
export interface Workload {
  readonly name: string;
  readonly opcode: number;
  /** The width of the source lanes, for a core instruction. */
  readonly sourceBits?: number;
  /** Set where bits 16 to 18 are not a register number. */
  readonly hasOneSource?: boolean;
}

function core(name: string, opcodes: Readonly<Record<number, number>>): Workload[] {
  return Object.entries(opcodes).map(([bits, opcode]) => ({
    name: `${name} ${bits}`,
    opcode,
    sourceBits: Number(bits),
  }));
}

/** Every encoding of the ten core instructions, at each width of its source lanes. */
export const CORE: readonly Workload[] = [
  ...core('smlal v, element', { 16: 0x0f402000, 32: 0x0f802000 }),
  ...core('smlal v', { 8: 0x0e208000, 16: 0x0e608000, 32: 0x0ea08000 }),
  ...core('sqdmlal scalar, element', { 16: 0x5f403000, 32: 0x5f803000 }),
  ...core('sqdmlal v, element', { 16: 0x0f403000, 32: 0x0f803000 }),
  ...core('sqrdmulh scalar', { 16: 0x7e60b400, 32: 0x7ea0b400 }),
  ...core('sqrdmulh v', { 16: 0x6e60b400, 32: 0x6ea0b400 }),
  ...core('smullt z, indexed', { 16: 0x44a0c400, 32: 0x44e0c400 }),
  ...core('sqdmlslb z, indexed', { 16: 0x44a03000, 32: 0x44e03000 }),
  ...core('sqdmlslt z, indexed', { 16: 0x44a03400, 32: 0x44e03400 }),
  ...core('sqrdmlah z', { 8: 0x44007000, 16: 0x44407000, 32: 0x44807000, 64: 0x44c07000 }),
  ...core('sqrdmulh z', { 8: 0x04207400, 16: 0x04607400, 32: 0x04a07400, 64: 0x04e07400 }),
  ...core('sqrdmulh z, indexed', { 16: 0x4420f400, 32: 0x44a0f400, 64: 0x44e0f400 }),
];

/** Defined in others.asl. */
export const OTHERS: readonly Workload[] = [
  { name: 'add x', opcode: 0x8b000000 },
  { name: 'ldr x', opcode: 0xf9400000, hasOneSource: true },
  { name: 'add z.s, predicated', opcode: 0x04800000, hasOneSource: true },
  { name: 'fadd s', opcode: 0x1e202800 },
];

/** One pass of the timed loop, from registers 1 to 7 into 8 to 23. No result is overwritten, or QEMU would skip it. */
export function opcodesOf({ opcode, hasOneSource }: Workload): number[] {
  return Array.from({ length: 16 }, (_, index) => {
    const second = hasOneSource ? 0 : 1 + ((3 * index + 2) % 7);
    return (opcode | (second << 16) | ((1 + (index % 7)) << 5) | (8 + index)) >>> 0;
  });
}
