import { MOST_ROWS } from "./rows.js";

/** The table has 2 to this power of slots: at first, and at most. */
const FIRST_BITS = 12;
const MOST_BITS = 18;
/** The share of the slots that may be filled. */
const FULLEST = 0.75;

/** As an enum, these stay literals in a bundle. */
enum Hash {
  /** No step has this for its `whence`. */
  Empty = 0,
  /** The node at which every spelling starts. It is no slot's number. */
  Root = -1,
  /** 2³² over the golden ratio, for Knuth's multiplicative hashing. */
  Multiplier = 0x9e3779b1 | 0,
}

/** Ranges of bytes, one in each row: a row's starts at `bounds[first + row * stride]`, and ends at the next entry. */
export interface ByteRanges {
  bounds: Int32Array;
  first: number;
  stride: number;
}

/** A value for each row of a batch. */
export interface ByRow<Value> {
  at(row: number): Value;
}

/**
 * Values by the bytes that spell them: a trie that takes four bytes at a step, held in one hash table.
 * A node is a slot's number. The slot holds the step that leads to it, as two words: whence, and by which bytes.
 * Beyond the slots, each row has a spare node, for a spelling that finds no room.
 */
export class Spellings<Value> implements ByRow<Value> {
  private bits = FIRST_BITS;
  private slots = new Int32Array(2 << FIRST_BITS);
  /** By node. */
  private values: (Value | undefined)[] = new Array((1 << FIRST_BITS) + MOST_ROWS).fill(undefined);
  private filled = 0;
  private metNew = false;
  /** How far each row has come. */
  private readonly nodes = new Int32Array(MOST_ROWS);

  /** Finds the value that each row's ranges spell, for `at` to give. `learn` is asked for those that are new. */
  find(view: DataView, parts: ByteRanges[], count: number, learn: (row: number) => Value): void {
    if (2 * this.filled > 1 << this.bits) this.startAgain();
    const { nodes, values } = this;
    this.metNew = false;
    nodes.fill(Hash.Root, 0, count);
    for (const part of parts) this.follow(view, part, count);
    if (this.metNew) for (let row = 0; row < count; row++) values[nodes[row]!] ??= learn(row);
  }

  at(row: number): Value {
    return this.values[this.nodes[row]!]!;
  }

  /** Takes each row on from its node by the bytes of its range. */
  private follow(view: DataView, { bounds, first, stride }: ByteRanges, count: number): void {
    const { slots, nodes } = this;
    const shift = 32 - this.bits;
    for (let row = 0, bound = first; row < count; row++, bound += stride) {
      let at = bounds[bound]!;
      let left = bounds[bound + 1]! - at;
      let node = nodes[row]!;
      do {
        // A step tells how many bytes are left, so that a cell's end is part of its spelling.
        const whence = (node << 3) + (left > 4 ? 6 : left + 1);
        const four = view.getInt32(at, true);
        const word = left < 4 ? four & ~(-1 << (left << 3)) : four;
        node = Math.imul(Math.imul(whence, Hash.Multiplier) ^ word, Hash.Multiplier) >>> shift;
        if (slots[node << 1] !== whence || slots[(node << 1) | 1] !== word) node = this.seek(node, whence, word, row);
        at += 4;
        left -= 4;
      } while (left > 0);
      nodes[row] = node;
    }
  }

  /** The step's slot, at or after the one that its hash names. A new step is added. */
  private seek(from: number, whence: number, word: number, row: number): number {
    const { slots } = this;
    const size = 1 << this.bits;
    let slot = from;
    for (; slots[2 * slot] !== Hash.Empty; slot = (slot + 1) & (size - 1))
      if (slots[2 * slot] === whence && slots[2 * slot + 1] === word) return slot;
    this.metNew = true;
    // A table this full takes no more steps, and is forgotten before the next batch, with its spare nodes' values.
    if (this.filled > FULLEST * size) return size + row;
    slots[2 * slot] = whence;
    slots[2 * slot + 1] = word;
    this.filled++;
    return slot;
  }

  /** A table that is half full is forgotten, for a larger one up to the limit. */
  private startAgain(): void {
    if (this.bits < MOST_BITS) {
      this.bits += 2;
      this.slots = new Int32Array(2 << this.bits);
      this.values = new Array((1 << this.bits) + MOST_ROWS);
    }
    this.slots.fill(Hash.Empty);
    this.values.fill(undefined);
    this.filled = 0;
  }
}
