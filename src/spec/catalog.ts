import { type Diagnostic, isError, type Source } from '../../grammar/index.js';
import { admits, agree, countBits } from './bit-patterns.js';
import {
  createInstruction,
  type DecodeNode,
  EMPTY_ENCODING,
  EMPTY_INSTRUCTION,
  type Encoding,
  type Instruction,
  type Layer,
} from './model.js';

/** Opcodes are sorted into buckets by these bits, which nearly every encoding fixes. */
const BUCKET_SHIFT = 21;

export function titleKey(title: string): string {
  return title.toLowerCase().replace(/[^a-z0-9]/g, '');
}

/** A faulty page claims the opcodes of the instruction it replaces, so that they give its error and not another's result. */
function shadowing(faulty: Instruction, replaced: readonly Instruction[]): Instruction {
  const readable = faulty.encodings.filter(({ pattern }) => pattern);
  const inherited = replaced
    .flatMap(({ encodings }) => encodings)
    .filter(({ name }) => !readable.some((own) => own.name === name));
  return inherited.length === 0 ? faulty : createInstruction({ ...faulty, encodings: [...readable, ...inherited] });
}

function leafOf(node: DecodeNode, opcode: number): DecodeNode | undefined {
  if (!('alternatives' in node)) return node;
  const chosen = node.alternatives.find((alternative) => admits(alternative, opcode));
  return chosen && leafOf(chosen.next, opcode);
}

function encodingNamesIn(node: DecodeNode): string[] {
  if ('alternatives' in node) return node.alternatives.flatMap(({ next }) => encodingNamesIn(next));
  return 'encoding' in node ? [node.encoding] : [];
}

/** The glob libraries compile to regular expressions, which hang on a pattern with many stars. */
function globMatcher(pattern: string): (name: string) => boolean {
  const pieces = pattern.trim().toLowerCase().split('*');
  const fitsAt = (name: string, piece: string, at: number): boolean =>
    at >= 0 &&
    at + piece.length <= name.length &&
    [...piece].every((letter, i) => letter === '?' || letter === name[at + i]);
  // Taking each piece at its first fit needs no backtracking, however many stars there are.
  return (text) => {
    const name = text.toLowerCase();
    let at = 0;
    for (const [index, piece] of pieces.entries()) {
      if (index === pieces.length - 1) {
        const start = name.length - piece.length;
        return (index === 0 ? start === 0 : start >= at) && fitsAt(name, piece, start);
      }
      while (index > 0 && at < name.length && !fitsAt(name, piece, at)) at++;
      if (!fitsAt(name, piece, at)) return false;
      at += piece.length;
    }
    return false;
  };
}

/** The instructions in force, and which encoding an opcode belongs to. */
export class Catalog {
  readonly instructions: readonly Instruction[];
  readonly encodings: readonly Encoding[];
  readonly diagnostics: Diagnostic[] = [];
  private readonly layers = new Map<Instruction, number>();
  /** Encodings that lend their syntax to the namesakes that replaced them and have none. */
  private readonly lenders: Encoding[] = [];
  private readonly formerNames = new Map<Instruction, string>();
  private readonly buckets = new Map<number, readonly Encoding[]>();
  private readonly tree: DecodeNode | undefined;
  private readonly treeNames: ReadonlySet<string>;
  private readonly verdicts = new Map<Source, Encoding>();

  constructor(layers: readonly Layer[]) {
    const byName = new Map<string, Instruction[]>();
    for (const [index, layer] of layers.entries()) {
      const earlier = new Map([...byName].map(([key, [first]]) => [first!.encodings[0]?.name, key]));
      for (const instruction of layer.flatMap(({ instructions }) => instructions))
        this.add(byName, this.keyOf(instruction, byName, earlier), instruction, index);
    }
    this.instructions = [...byName.values()].flat();
    this.encodings = this.instructions.flatMap(({ encodings }) => encodings);
    const [withTree, ...others] = layers
      .flat()
      .filter(({ decodeTree }) => decodeTree)
      .reverse();
    for (const { path } of others) this.warn(`the __decode tree of ${withTree!.path} is used, and not that of ${path}`);
    this.tree = withTree?.decodeTree;
    this.treeNames = new Set(this.tree && encodingNamesIn(this.tree));
  }

  private warn(message: string): void {
    this.diagnostics.push({ kind: 'input', severity: 'warning', message });
  }

  /**
   * A web page does not say what Arm's XML file is called, so an instruction also replaces one with the same title and
   * first encoding, and answers to its name. `earlier` gives the keys of earlier layers by their first encoding.
   */
  private keyOf(
    given: Instruction,
    byName: ReadonlyMap<string, Instruction[]>,
    earlier: Map<string | undefined, string>,
  ): string {
    const [own, twin] = [given.name.toLowerCase(), given.encodings[0] && earlier.get(given.encodings[0].name)];
    if (!twin || byName.has(own) || titleKey(byName.get(twin)![0]!.title) !== titleKey(given.title)) return own;
    this.formerNames.set(given, twin);
    return twin;
  }

  private add(byName: Map<string, Instruction[]>, key: string, given: Instruction, layer: number): void {
    const namesakes = byName.get(key) ?? [];
    const peers = namesakes.filter((other) => this.layers.get(other) === layer);
    if (peers[0] && peers[0].file !== given.file) {
      this.warn(`${given.name} is in both ${peers[0].file} and ${given.file}; the first is used`);
      return;
    }
    let instruction = given;
    if (given.diagnostics.some(isError)) {
      const title = titleKey(given.title);
      const earlier = [...byName.values()].flat().filter((other) => this.layers.get(other)! < layer);
      const isReplaced = (other: Instruction): boolean =>
        namesakes.includes(other) || (title !== '' && titleKey(other.title) === title);
      instruction = shadowing(given, earlier.filter(isReplaced));
    }
    if (peers.length === 0 && instruction.encodings.every(({ stems }) => stems.length === 0)) {
      const isKept = ({ pattern }: Encoding): boolean =>
        instruction.encodings.some((own) => !own.pattern || (pattern && agree(own.pattern, pattern)));
      this.lenders.push(...namesakes.flatMap(({ encodings }) => encodings).filter(isKept));
    }
    this.layers.set(instruction, layer);
    byName.set(key, [...peers, instruction]);
  }

  isDecidedByTree({ name }: Encoding): boolean {
    return this.treeNames.has(name);
  }

  layerOf(instruction: Instruction): number {
    return this.layers.get(instruction) ?? -1;
  }

  /** Negative if `a` is tried first: the later layer's, then the one that fixes more bits, as the architecture has it. */
  compare(a: Encoding, b: Encoding): number {
    const constraints = ({ pattern, exclusions }: Encoding): number =>
      countBits(pattern!.mask) + (exclusions.length > 0 ? 0.5 : 0);
    return this.layerOf(b.instruction) - this.layerOf(a.instruction) || constraints(b) - constraints(a);
  }

  private bucket(key: number): readonly Encoding[] {
    let bucket = this.buckets.get(key);
    if (!bucket) {
      bucket = this.encodings
        .filter(({ pattern }) => pattern && (key & (pattern.mask >>> BUCKET_SHIFT)) === pattern.value >>> BUCKET_SHIFT)
        .sort((a, b) => this.compare(a, b));
      this.buckets.set(key, bucket);
    }
    return bucket;
  }

  /** The encodings whose diagrams admit the opcode, in the order to try them. */
  candidates(opcode: number): readonly Encoding[] {
    const found: Encoding[] = [];
    for (const encoding of this.bucket(opcode >>> BUCKET_SHIFT)) if (admits(encoding, opcode)) found.push(encoding);
    const leaf = this.tree && leafOf(this.tree, opcode);
    if (!leaf) return found;
    // The tree decides among the encodings that it knows, and has the last word on the rest.
    const allowed = found.filter(
      ({ name }) => !this.treeNames.has(name) || ('encoding' in leaf && leaf.encoding === name),
    );
    return 'verdict' in leaf ? [...allowed, this.verdictEncoding(leaf.verdict)] : allowed;
  }

  /** The encodings that have an assembly syntax. */
  get spelledEncodings(): Encoding[] {
    return [...this.encodings, ...this.lenders].filter(({ stems }) => stems.length > 0);
  }

  /** Those whose syntax may describe the opcode, in the order to try them. */
  spelledCandidates(opcode: number): Encoding[] {
    return [...this.candidates(opcode), ...this.lenders.filter((encoding) => admits(encoding, opcode))];
  }

  private verdictEncoding(decode: Source): Encoding {
    let encoding = this.verdicts.get(decode);
    if (!encoding) {
      const encodings = [{ ...EMPTY_ENCODING, name: '__decode', decode }];
      encoding = createInstruction({ ...EMPTY_INSTRUCTION, name: '__decode', file: decode.file, encodings })
        .encodings[0]!;
      this.verdicts.set(decode, encoding);
    }
    return encoding;
  }

  /** `pattern` is a glob, in any letter case, on the instruction's name, the encoding's name or a mnemonic. */
  find(pattern: string): Encoding[] {
    const fits = globMatcher(pattern);
    return this.encodings.filter(({ name, mnemonic, instruction }) => {
      // A title such as `SMLAL, SMLAL2 (vector)` names a mnemonic that shares the first one's encoding.
      const twin = `${mnemonic}2`;
      const names = [name, mnemonic, instruction.name, this.formerNames.get(instruction) ?? name];
      return names.some(fits) || (fits(twin) && instruction.title.includes(twin));
    });
  }
}
