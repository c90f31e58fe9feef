/**
 * Assembles, links and runs a file in the GNU assembler's syntax. Each instruction is encoded by `asm`.
 */

export { assembleFile, type FileReader } from './assembler.js';
export { DEFAULT_ASSEMBLY_INSTRUCTIONS, loadAssembly, runAssembly } from './run-assembly.js';
export { assemblySource } from './statements.js';
