import { settleDialect } from '../../link/index.js';
import type { Encoding, EncodingParts, Instruction, Layer, SpecFile } from '../../spec/index.js';
import { type DeclarationIndex, PackedDeclarations, packDeclarations } from './packed-declarations.js';

// A packed layer is an index, which is all that finding an opcode's encoding needs, and then each instruction's
// details, which are parsed only if it is used. The same goes for the declarations of a file that has nothing else.

type EncodingHead = Pick<Encoding, 'name' | 'mnemonic' | 'stems' | 'pattern' | 'exclusions'>;
type EncodingDetails = Omit<EncodingParts, keyof EncodingHead>;

interface Details extends Pick<Instruction, 'postdecode' | 'execute'> {
  readonly encodings: readonly EncodingDetails[];
}

interface Head extends Pick<Instruction, 'name' | 'title' | 'group' | 'diagnostics'> {
  readonly encodings: readonly EncodingHead[];
  readonly start: number;
  readonly end: number;
}

interface FileHead extends Omit<SpecFile, 'instructions'> {
  readonly instructions: readonly Head[];
  readonly declarationIndex?: DeclarationIndex;
}

export function packLayer(layer: Layer): Buffer {
  const details: Buffer[] = [];
  let end = 0;
  const append = (record: object): number => {
    details.push(Buffer.from(JSON.stringify(record)));
    end += details.at(-1)!.length;
    return end;
  };
  const pack = ({ name, title, group, diagnostics, postdecode, execute, encodings }: Instruction): Head => {
    const parts = encodings.map(({ instruction: _, name, mnemonic, stems, pattern, exclusions, ...rest }) => ({
      head: { name, mnemonic, stems, pattern, exclusions },
      rest,
    }));
    const start = end;
    append({ postdecode, execute, encodings: parts.map(({ rest }) => rest) } satisfies Details);
    return { name, title, group, diagnostics, encodings: parts.map(({ head }) => head), start, end };
  };
  const index = layer.map((file): FileHead => {
    if (file.instructions.length > 0 || file.declarations.length === 0)
      return { ...file, instructions: file.instructions.map(pack) };
    settleDialect(file);
    const declarationIndex = packDeclarations(file.declarations, end, append);
    return { ...file, instructions: [], declarations: [], declarationIndex };
  });
  return Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...details]);
}

class PackedInstruction implements Instruction {
  readonly name: string;
  readonly title: string;
  readonly group: string | undefined;
  readonly diagnostics: Instruction['diagnostics'];
  readonly encodings: readonly Encoding[];
  private parsed: Details | undefined;

  constructor(
    readonly file: string,
    private readonly head: Head,
    private readonly bytes: Buffer,
  ) {
    this.name = head.name;
    this.title = head.title;
    this.group = head.group;
    this.diagnostics = head.diagnostics;
    this.encodings = head.encodings.map((encoding, position) => new PackedEncoding(this, encoding, position));
  }

  get details(): Details {
    this.parsed ??= JSON.parse(this.bytes.toString('utf8', this.head.start, this.head.end)) as Details;
    return this.parsed;
  }

  get postdecode(): Instruction['postdecode'] {
    return this.details.postdecode;
  }

  get execute(): Instruction['execute'] {
    return this.details.execute;
  }
}

class PackedEncoding implements Encoding {
  readonly name: string;
  readonly mnemonic: string;
  readonly stems: Encoding['stems'];
  readonly pattern: Encoding['pattern'];
  readonly exclusions: Encoding['exclusions'];

  constructor(
    readonly instruction: PackedInstruction,
    head: EncodingHead,
    private readonly position: number,
  ) {
    this.name = head.name;
    this.mnemonic = head.mnemonic;
    this.stems = head.stems;
    this.pattern = head.pattern;
    this.exclusions = head.exclusions;
  }

  private get details(): EncodingDetails {
    return this.instruction.details.encodings[this.position]!;
  }

  get location(): Encoding['location'] {
    return this.details.location;
  }

  get fields(): Encoding['fields'] {
    return this.details.fields;
  }

  get shouldBe(): Encoding['shouldBe'] {
    return this.details.shouldBe;
  }

  get guard(): Encoding['guard'] {
    return this.details.guard;
  }

  get decode(): Encoding['decode'] {
    return this.details.decode;
  }

  get syntax(): Encoding['syntax'] {
    return this.details.syntax;
  }
}

function unpackFile(head: FileHead, details: Buffer): SpecFile {
  if (!head.declarationIndex) {
    return { ...head, instructions: head.instructions.map((each) => new PackedInstruction(head.path, each, details)) };
  }
  const { declarationIndex, declarations: _, ...file } = head;
  const outline = new PackedDeclarations(declarationIndex, details);
  return {
    ...file,
    instructions: [],
    outline,
    get declarations(): SpecFile['declarations'] {
      return outline.sources();
    },
  };
}

export function unpackLayer(packed: Buffer): Layer {
  const split = packed.indexOf('\n');
  const details = packed.subarray(split + 1);
  return (JSON.parse(packed.toString('utf8', 0, split)) as FileHead[]).map((head) => unpackFile(head, details));
}
