import { LAYOUT, STATE_PAGES } from '../../runtime/index.js';
import { type Effects, type MemoryAccess, reachable, VECTOR_BITS, type Word } from '../graph/index.js';
import type { Lowered } from '../specialise/index.js';
import { integerType, WordEmitter } from './emit-words.js';
import { FunctionWriter } from './function-writer.js';
import { encodeModule, type Signature } from './module.js';
import { I32, I64, I64_OPS, NO_RESULT, OP, SIMD, type ValueType } from './opcodes.js';
import { type Store, storesOf } from './stores.js';

/** Takes an address's low and high halves, and moves a number of bytes between there and the transfer area. */
const TRANSFER: Signature = { parameters: [I32, I32, I32], results: [] };
const IMPORTS = { read: TRANSFER, write: TRANSFER };
const OPCODE = 0;
const LONG_CODE = 100;

const widthOf = (part: Word): number => (part.bits === VECTOR_BITS ? VECTOR_BITS : 64);

/**
 * Writes `run(opcode)`: compute everything, return 0 to hand over, or else store as `State` would and return 1.
 */
class InstructionEmitter {
  private readonly out = new FunctionWriter(1);
  private readonly words = new WordEmitter(this.out, (word) => this.operate(word));
  /** The local that counts the journal's entries. */
  private readonly count = this.out.newLocal(I32);

  module(
    handOver: Word,
    stores: readonly Store[],
    ids: readonly Word[],
    { memoryReads, memoryWrites }: Effects,
  ): Uint8Array<ArrayBuffer> {
    const { out } = this;
    this.compute([
      ...stores.flatMap(({ condition, address, parts }) => [...parts, condition, address]),
      ...ids,
      ...memoryWrites.flatMap(({ condition, address, value }) => [condition, address, value]),
      // A program's memory may refuse a read whose value is not used.
      ...memoryReads.map(({ value }) => value),
      handOver,
    ]);
    this.when(handOver, () => {
      out.i32(0);
      out.emit(OP.return);
    });
    for (const [index, store] of stores.entries()) {
      const mayRepeat = stores.findIndex(({ offset }) => offset === store.offset) < index;
      this.when(store.condition, () => this.storeRegister(store, ids[index]!, mayRepeat));
    }
    out.i32(0);
    out.indexed(OP.localGet, this.count);
    out.access(OP.i32Store, LAYOUT.writtenCount);
    for (const write of memoryWrites) this.when(write.condition, () => this.storeMemory(write));
    out.i32(1);
    const signature: Signature = { parameters: [I32], results: [I32] };
    return encodeModule({ signature, body: out.finish(), functions: IMPORTS, memoryPages: STATE_PAGES });
  }

  /**
   * V8 keeps loads in place but puts off arithmetic until its result is needed, so all lanes would be loaded and
   * spilled before the first is computed. In long code, a store that nothing reads pins each result in its place.
   */
  private compute(roots: readonly Word[]): void {
    const isLong = reachable(roots).size > LONG_CODE;
    for (const root of roots) {
      for (const word of root.op === 'pair' ? [...root.args, root] : [root]) {
        this.words.compute(word);
        if (!isLong || word.height < 4) continue;
        this.out.i32(0);
        this.words.store(word, widthOf(word), LAYOUT.transfer);
      }
    }
  }

  private operate({ op, args, offset, width }: Word): ValueType {
    const { out, words } = this;
    if (op === 'opcode') {
      out.emit(OP.localGet, OPCODE);
      out.i32(offset);
      out.emit(OP.i32ShrU);
      out.i32(2 ** width - 1);
      out.emit(OP.i32And);
      return I32;
    }
    const [address, condition] = args as [Word, Word];
    words.compute(address);
    words.compute(condition);
    this.when(condition, () => this.transfer('read', address, width / 8));
    out.i32(0);
    out.access(OP.i64Load, LAYOUT.transfer);
    out.constant(I64, (1n << BigInt(width)) - 1n);
    out.emit(I64_OPS.and);
    return I64;
  }

  private transfer(direction: keyof typeof IMPORTS, address: Word, bytes: number): void {
    const { out, words } = this;
    words.push(address, I32);
    words.push(address, I64);
    out.constant(I64, 32);
    out.emit(I64_OPS.shrU, OP.i32WrapI64);
    out.i32(bytes);
    out.indexed(OP.call, Object.keys(IMPORTS).indexOf(direction));
  }

  private when(condition: Word, body: () => void): void {
    if (condition.value === 1n) body();
    if (condition.value !== undefined) return;
    this.words.push(condition, I32);
    this.out.emit(OP.if, NO_RESULT);
    this.words.aside(body);
    this.out.emit(OP.end);
  }

  /** Turns the index on the stack into an offset in one of the journal's tables. */
  private toEntry(): void {
    this.out.i32(2);
    this.out.emit(OP.i32Shl);
  }

  /** As `State.isWritten`. */
  private pushIsWritten(id: Word): void {
    const { out, words } = this;
    words.push(id, I32);
    this.toEntry();
    out.access(OP.i32Load, LAYOUT.positions);
    const position = out.keep(OP.localTee, I32);
    out.indexed(OP.localGet, this.count);
    out.emit(OP.i32LtU);
    out.get(position);
    this.toEntry();
    out.access(OP.i32Load, LAYOUT.writtenIds);
    words.push(id, I32);
    out.emit(OP.i32Eq, OP.i32And);
  }

  /** As `State.willWrite`, for a register not yet written. */
  private journal({ address, offset, parts }: Store, id: Word): void {
    const { out, words, count } = this;
    out.indexed(OP.localGet, count);
    this.toEntry();
    words.push(id, I32);
    out.access(OP.i32Store, LAYOUT.writtenIds);
    words.push(id, I32);
    this.toEntry();
    out.indexed(OP.localGet, count);
    out.access(OP.i32Store, LAYOUT.positions);
    words.push(id, I32);
    out.i32(1);
    out.access(OP.i32Store8, LAYOUT.used);
    out.indexed(OP.localGet, count);
    out.i32(1);
    out.emit(OP.i32Add);
    out.indexed(OP.localSet, count);
    // A wide load of what narrow stores have just written would stall, so each part is saved as it is stored.
    for (const [index, part] of parts.entries()) {
      const at = offset + (index * widthOf(part)) / 8;
      words.push(address, I32);
      words.push(address, I32);
      words.load(widthOf(part), false, at);
      if (integerType(part) === I64) out.access(OP.i64Store, LAYOUT.saved + at);
      else out.vectorAccess(SIMD.store, LAYOUT.saved + at);
    }
  }

  private storeRegister(store: Store, id: Word, mayRepeat: boolean): void {
    const { out, words } = this;
    if (mayRepeat) {
      this.pushIsWritten(id);
      out.emit(OP.i32Eqz, OP.if, NO_RESULT);
    }
    this.journal(store, id);
    if (mayRepeat) out.emit(OP.end);
    for (const [index, part] of store.parts.entries()) {
      words.push(store.address, I32);
      words.store(part, widthOf(part), store.offset + (index * widthOf(part)) / 8);
    }
  }

  private storeMemory({ address, value, bytes }: MemoryAccess): void {
    this.out.i32(0);
    this.words.store(value, 64, LAYOUT.transfer);
    this.transfer('write', address, bytes);
  }
}

/** The WebAssembly module for one instruction. */
export function emitModule({ g, handOver, effects }: Lowered): Uint8Array<ArrayBuffer> {
  const ids = effects.registerWrites.map(({ number, bank }) => g.apply('add', number, g.constant(bank[0]!.id)));
  const { stores, words } = storesOf(g, effects.registerWrites, { halves: [], words: [handOver] });
  return new InstructionEmitter().module(words[0]!, stores, ids, effects);
}
