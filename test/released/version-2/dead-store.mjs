// A target as one was written for the second release. In a block it wrongly runs only the last instruction.
export const features = ['SVE2'];

export function execute(opcode, cpu) {
  if ((opcode & 0xffe0fc00) !== 0x04207400) return 'unsupported';
  const [d, n, m] = [0, 5, 16].map((low) => cpu.z((opcode >> low) & 31));
  for (let i = 0; i < cpu.vl / 8; i++) d.setInt8(i, Math.min(127, (n.getInt8(i) * m.getInt8(i) + 64) >> 7));
}

export const executeBlock = (opcodes, cpu) => execute(opcodes.at(-1), cpu);
