import { Fault, NZCV, PC, type Register } from '../../runtime/index.js';
import { isLoad, modeKeyOf, reachable, type Word } from '../graph/index.js';
import { type Compilable, type Host, type Lowered, specialise } from '../specialise/index.js';
import { type Store, storesOf } from '../wasm/index.js';
import { type MemoryStore, memoryStoresOf, type Span, spansOf } from './accesses.js';

/** What the opcodes of one variant of an encoding do, with their register numbers and immediates still open. */
export interface Template {
  readonly handOver: Word;
  readonly mayRound: Word;
  readonly spans: readonly Span[];
  readonly memoryStores: readonly MemoryStore[];
  /** To every register but the pc and NZCV. */
  readonly stores: readonly Store[];
  /** The new NZCV, if it is written. */
  readonly flags: Word | undefined;
  readonly readsFlags: boolean;
  /** What the flags are computed from, if running the instruction again on just that is sure to give them. */
  readonly flagLoads: readonly Word[] | undefined;
  /** The new pc, if the instruction can branch. */
  readonly target: Word | undefined;
  /** The number of its operations. */
  readonly size: number;
}

/** Anything longer or taller runs as a single instruction, whose code all its uses share. */
const LONGEST = 5000;
const TALLEST = 700;

const isIn = ({ byteOffset }: Register, offset: number): boolean => (offset & ~7) === byteOffset;

function templateOf({ g, effects, ...lowered }: Lowered): Template {
  const spans = spansOf(g, effects);
  const memory = memoryStoresOf(g, effects.memoryWrites);
  const { stores, vectors, words } = storesOf(g, effects.registerWrites, {
    halves: memory.halves,
    words: [lowered.handOver, lowered.mayRound, ...memory.words],
  });
  const [handOver, mayRound, ...storedWords] = words as [Word, Word, ...Word[]];
  const memoryStores = memory.complete(vectors, storedWords);
  const roots = [
    handOver,
    ...spans.flatMap(({ base, condition }) => [base, condition]),
    ...memoryStores.flatMap(({ value, condition }) => [value, condition]),
    ...stores.flatMap(({ parts, condition, address }) => [...parts, condition, address]),
  ];
  const used = reachable(roots);
  const { size } = used;
  const loads = [...reachable([mayRound], used)].filter(isLoad);
  if (size > LONGEST || [...roots, mayRound].some(({ height }) => height > TALLEST))
    throw new Fault('the code is too long');
  if ([...loads.map(({ args }) => args[0]!), ...stores.map(({ address }) => address)].some((word) => word.readsState)) {
    throw new Fault('the state chooses a register');
  }
  const writtenTo = (offset: number): Word | undefined => stores.find((store) => store.offset === offset)?.parts[0];
  const target = writtenTo(PC.byteOffset) === effects.nextPc ? undefined : writtenTo(PC.byteOffset);
  const flags = writtenTo(NZCV.byteOffset);
  const flagLoads = flags && [...reachable([flags, handOver])].filter(isLoad);
  const isOperand = ({ op, offset }: Word): boolean => op !== 'loadV' && !isIn(NZCV, offset) && !isIn(PC, offset);
  const canRepeat = spans.length === 0 && mayRound === g.zero && flagLoads?.every(isOperand);
  g.close();
  return {
    handOver,
    mayRound,
    spans,
    memoryStores,
    stores: stores.filter(({ offset }) => offset !== PC.byteOffset && offset !== NZCV.byteOffset),
    flags,
    readsFlags: loads.some(({ offset }) => isIn(NZCV, offset)),
    flagLoads: canRepeat ? flagLoads : undefined,
    target,
    size,
  };
}

interface Family {
  /** The bits that tell variants apart. It grows when a translation needs more. */
  fixedMask: number;
  readonly variants: Map<number, Template | undefined>;
}

/** Specialises each variant of an encoding once, for the mode that the state is in. */
export class Templates {
  private readonly families = new Map<Compilable, Family>();

  private readonly purpose: string;

  constructor(private readonly host: Host) {
    this.purpose = `template ${host.program!.hasFusedMultiplyAdd} ${modeKeyOf(host.state)}`;
  }

  /** Undefined where the opcode cannot be part of a region. */
  templateFor(program: Compilable, opcode: number): Template | undefined {
    const family = this.families.get(program) ?? { fixedMask: 0, variants: new Map() };
    this.families.set(program, family);
    if (!family.variants.has(opcode & family.fixedMask)) {
      const made = specialise(this.host, program, opcode, family.fixedMask, this.purpose, templateOf);
      if (made.fixedMask !== family.fixedMask) family.variants.clear();
      family.fixedMask = made.fixedMask;
      family.variants.set(opcode & family.fixedMask, 'code' in made ? made.code : undefined);
    }
    return family.variants.get(opcode & family.fixedMask);
  }
}
