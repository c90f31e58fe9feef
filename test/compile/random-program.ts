import { Random } from '../../src/runtime/random.js';

const WIDTHS = [1, 3, 8, 16, 31, 32, 33, 53, 54, 63, 64, 65, 128];
const EXPONENTS = [0, 1, 5, 6, 7, 15, 31, 32, 52, 53, 62, 63, 64, 65, 127, 128];
const COLOURS = ['Red', 'Green', 'Blue'];

/** Near a power of two at which some machine type ends. */
export function edgeValue(random) {
  const value = (1n << BigInt(random.pick(EXPONENTS))) + BigInt(random.below(5) - 2);
  return random.oneIn(3) ? -value : value;
}

const indented = (lines) => lines.map((line) => `    ${line}`);

/** Writes well-typed ASL0 that can still fail when it runs: by dividing by zero, slicing too far, and so on. */
class ProgramWriter {
  variables = [];
  functions = [];
  names = 0;

  constructor(seed) {
    this.random = new Random(seed);
  }

  choose(...options) {
    return this.random.pick(options)();
  }

  variable(type) {
    const fitting = this.variables.filter((variable) => variable.type === type);
    return fitting.length > 0 ? this.random.pick(fitting).name : undefined;
  }

  /** From 0 to below `limit`, or now and then one more. */
  index(limit, depth) {
    if (this.random.oneIn(2)) return String(this.random.below(limit));
    return `(${this.integer(depth - 1)} MOD ${limit + Number(this.random.oneIn(12))})`;
  }

  register(count) {
    return this.random.pick(['UInt(Rd)', 'UInt(Rn)', 'UInt(Rm)', '1', '2', `(UInt(X[1, 8]) MOD ${count})`]);
  }

  integer(depth) {
    const { random } = this;
    const next = () => this.integer(depth - 1);
    const ofBits = () => `${random.pick(['UInt', 'SInt'])}(${this.bits(random.pick(WIDTHS), depth - 1)})`;
    if (depth <= 0) return random.oneIn(3) ? `(${edgeValue(random)})` : (this.variable('integer') ?? '1');
    const small = () => `${random.pick(['UInt', 'SInt'])}(${this.bits(random.pick([3, 8]), depth - 1)})`;
    const divisor = () => this.choose(small, ofBits, () => `(${edgeValue(random)})`);
    return this.choose(
      () => `(${next()} ${random.pick(['+', '-'])} ${next()})`,
      () => `(${next()} ${random.pick(['+', '-', '*'])} ${next()})`,
      () => `(${ofBits()} * ${ofBits()})`,
      () =>
        `(SInt(${this.bits(random.pick([8, 33, 64]), depth - 1)}) ${random.pick(['DIV', 'MOD', 'QUOT', 'REM'])} ${divisor()})`,
      () => `(${next()} ${random.pick(['DIV', 'MOD'])} ${1n << BigInt(random.pick(EXPONENTS))})`,
      () => `(${next()} ${random.pick(['<<', '>>'])} ${random.oneIn(2) ? small() : random.pick(EXPONENTS)})`,
      () =>
        this.choose(
          () => `(-${next()})`,
          () => `(${next()} ^ 2)`,
          () => `(2 ^ ${this.index(70, depth)})`,
        ),
      () => `(if ${this.boolean(depth - 1)} then ${next()} else ${next()})`,
      () =>
        this.choose(
          () => `${random.pick(['Min', 'Max'])}(${next()}, ${next()})`,
          () => `Abs(${next()})`,
        ),
      () =>
        `${random.pick(['BitCount', 'HighestSetBit', 'CountLeadingSignBits'])}(${this.bits(random.pick(WIDTHS), depth - 1)})`,
      () => (this.functions.length > 0 ? `${random.pick(this.functions)}(${next()}, ${next()}, Rd, Rn, Rm)` : next()),
      () =>
        this.choose(
          () => 'pair.count',
          () => `table[${this.index(4, depth)}]`,
        ),
      () => this.integer(0),
      ofBits,
      ofBits,
    );
  }

  bits(width, depth) {
    const { random } = this;
    const next = () => this.bits(width, depth - 1);
    if (depth <= 0) {
      const source = width <= 64 && random.oneIn(2) ? `X[${this.register(32)}, 64]` : `V[${this.register(32)}, 128]`;
      return (random.oneIn(4) ? undefined : this.variable(width)) ?? `${source}<${width - 1}:0>`;
    }
    const wider = random.pick(WIDTHS.filter((other) => other >= width));
    const part = 1 + random.below(width);
    return this.choose(
      () => `(${next()} ${random.pick(['AND', 'OR', 'EOR', '+', '-', '*'])} ${next()})`,
      () =>
        this.choose(
          () => `(NOT ${next()})`,
          () => `(${next()} ${random.pick(['+', '-'])} ${this.integer(depth - 1)})`,
        ),
      () => `(${this.integer(depth - 1)})<${this.index(70, depth)} +: ${width}>`,
      () => `(${this.bits(wider, depth - 1)})<${this.index(wider - width + 1, depth)} +: ${width}>`,
      () => (part < width ? `(${this.bits(part, depth - 1)} : ${this.bits(width - part, depth - 1)})` : next()),
      () => `${random.pick(['SignedSat', 'UnsignedSat'])}(${this.integer(depth - 1)}, ${width})`,
      () => `${random.pick(['SignExtend', 'ZeroExtend'])}(${this.bits(part, depth - 1)}, ${width})`,
      () => `${random.pick(['LSL', 'LSR', 'ASR', 'ROR'])}(${next()}, ${this.index(width + 2, depth)})`,
      () => `(if ${this.boolean(depth - 1)} then ${next()} else ${next()})`,
      () => (width % 8 === 0 && random.oneIn(2) ? `Mem[${this.address()}, ${width / 8}, AccType_NORMAL]` : next()),
      () => this.bits(width, 0),
      () => this.bits(width, 0),
    );
  }

  address() {
    return `(SignExtend(X[${this.register(32)}, 3], 64) + ${this.random.pick(['0', '0xfffffffc'])})`;
  }

  boolean(depth) {
    const { random } = this;
    const width = random.pick(WIDTHS);
    const comparison = () => random.pick(['<', '<=', '>', '>=', '==', '!=']);
    const simple = () => `(${this.integer(0)} ${comparison()} ${this.integer(0)})`;
    if (depth <= 0) return simple();
    return this.choose(
      simple,
      () => `(${this.integer(depth - 1)} ${comparison()} ${this.integer(depth - 1)})`,
      () => `(${this.bits(width, depth - 1)} ${random.pick(['==', '!='])} ${this.bits(width, depth - 1)})`,
      () => `(${this.boolean(depth - 1)} ${random.pick(['&&', '||', '=='])} ${this.boolean(depth - 1)})`,
      () =>
        this.choose(
          () => `(!${this.boolean(depth - 1)})`,
          () => `(colour == ${random.pick(COLOURS)})`,
        ),
      () => `(${this.bits(3, depth - 1)} IN {'1x0', '011'})`,
      () => `(${this.integer(depth - 1)} IN {0, 2..${edgeValue(random)}})`,
      () => `(${random.pick(['Rd', 'Rn'])}<0> == '1')`,
    );
  }

  value(type) {
    return type === 'integer' ? this.integer(3) : this.bits(type, 3);
  }

  declaration() {
    const type = this.random.oneIn(2) ? 'integer' : this.random.pick(WIDTHS);
    const name = `v${this.names++}`;
    const head = `${type === 'integer' ? type : `bits(${type})`} ${name}`;
    const lines = this.random.oneIn(10)
      ? [`${head};`, `if ${this.boolean(1)} then ${name} = ${this.value(type)};`]
      : [`${head} = ${this.value(type)};`];
    this.variables.push({ name, type });
    return lines;
  }

  assignment() {
    const { random } = this;
    const { name, type } = random.pick(this.variables.filter(({ isCounter }) => !isCounter));
    const width = type === 'integer' ? 70 : type;
    const part = 1 + random.below(width);
    return this.choose(
      () => `${name} = ${this.value(type)};`,
      () => `${name} = ${this.value(type)};`,
      () => `${name}<${this.index(width - part + 1, 2)} +: ${part}> = ${this.bits(part, 2)};`,
      () => `table[${this.index(4, 2)}] = ${this.integer(2)};`,
      () => `(pair.low, -) = SignedSatQ(${this.integer(2)}, 8);`,
      () =>
        this.choose(
          () => `pair.count = ${this.integer(2)};`,
          () => `colour = ${random.pick(COLOURS)};`,
        ),
      () =>
        this.choose(
          () => `X[${this.register(32)}, 64] = ${this.bits(64, 2)};`,
          () => `V[${this.register(32)}, 128] = ${this.bits(128, 2)};`,
        ),
      () =>
        this.choose(
          () => "FPSR.QC = '1';",
          () => `PSTATE.<N,C> = ${this.bits(2, 1)};`,
          () => `Mem[${this.address()}, 16, AccType_NORMAL] = ${this.bits(128, 1)};`,
          () => `_WriteRegister(_PC, 0, ${this.bits(64, 1)});`,
        ),
    );
  }

  loop(depth, exit) {
    const name = `i${this.names++}`;
    const last = this.index(4, 2);
    const head = this.random.pick([[`for ${name} = 0 to ${last}`], [`for ${name} = ${last} downto 1`], undefined]);
    this.variables.push({ name, type: 'integer', isCounter: true });
    const body = this.block(depth - 1, exit);
    this.variables.pop();
    return head
      ? [...head, ...body]
      : [`integer ${name} = ${last};`, `while ${name} > 0 do`, ...body, `    ${name} = ${name} - 1;`];
  }

  statement(depth, exit) {
    const simple = [() => this.declaration(), () => [this.assignment()], () => [this.assignment()]];
    if (depth <= 0) return this.choose(...simple);
    const block = () => this.block(depth - 1, exit);
    return this.choose(
      ...simple,
      () => [`if ${this.boolean(2)} then`, ...block()],
      () => [`if ${this.boolean(2)} then`, ...block(), `elsif ${this.boolean(1)} then`, ...block(), 'else', ...block()],
      () => [`case ${this.bits(3, 1)} of`, ...indented(["when '0x1'", ...block(), "when '1xx', '000'", ...block()])],
      () => this.loop(depth, exit),
      () => [`if ${this.boolean(1)} && ${this.boolean(1)} then ${this.random.oneIn(5) ? 'UNDEFINED;' : exit()}`],
    );
  }

  block(depth, exit) {
    const visible = this.variables.length;
    const lines = Array.from({ length: 1 + this.random.below(2) }, () => this.statement(depth, exit)).flat();
    this.variables.length = visible;
    return indented(lines);
  }

  body(count, exit) {
    this.variables = ['a', 'b'].map((name) => ({ name, type: 'integer' }));
    const preamble = [
      'Pair pair; pair.count = a; pair.low = b<7:0>;',
      'array [0..3] of integer table;',
      'for e = 0 to 3',
      '    table[e] = b + e;',
      'Colour colour = if a < b then Red else Green;',
    ];
    return [...preamble, ...Array.from({ length: count }, () => this.statement(2, exit)).flat()];
  }

  declareFunction(name) {
    const exit = () => `return ${this.integer(2)};`;
    const lines = [...this.body(2, exit), exit()];
    this.functions.push(name);
    return [
      `integer ${name}(integer x, integer y, bits(5) Rd, bits(5) Rn, bits(5) Rm)`,
      ...indented(['integer a = x;', 'integer b = y;', ...lines]),
    ];
  }

  operation() {
    const lines = [
      'integer a = SInt(X[UInt(Rn), 64]);',
      'integer b = UInt(X[UInt(Rm), 64]);',
      ...this.body(4, () => 'return;'),
    ];
    const shown = [
      ...this.variables.map(({ name, type }) => (type === 'integer' ? name : `UInt(${name})`)),
      'pair.count',
      'UInt(pair.low)',
      'table[1]',
    ];
    return [...lines, ...shown.map((value, at) => `Z[${8 + at}, 256] = ${value}<255:0> EOR ${value}<511:256>;`)];
  }
}

export const RANDOM_TYPES = `enumeration Colour {${COLOURS.join(', ')}};\ntype Pair is (integer count, bits(8) low)\n`;

/** A function, and an operation that may call it. The operation shows its variables in z8 and up, at VL 256. */
export function randomProgram(seed) {
  const writer = new ProgramWriter(seed);
  return { declarations: writer.declareFunction(`Helper${seed}`).join('\n'), operation: writer.operation().join('\n') };
}
