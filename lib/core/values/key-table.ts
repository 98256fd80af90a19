/** A slot is a 96-bit hash of its key, and its value. */
const WORDS = 4;
const SHARDS = 256;
const FIRST_SLOTS = 8;
const FULLEST = 0.8;
const GROWTH = 1.5;

/**
 * Remembers a number for each of a great many keys, in at most 30 bytes a key. Only a hash of the key is kept: among
 * a billion keys, the chance that any two are confused is below one in 10^11. It grows a shard at a time, so that
 * growing takes no room to speak of.
 */
export class KeyTable {
  private readonly shards: Int32Array[] = [];
  private readonly counts = new Uint32Array(SHARDS);
  private readonly hash = new Int32Array(3);

  get bytes(): number {
    return this.shards.reduce((bytes, shard) => bytes + shard.byteLength, 0);
  }

  get(key: string): number | undefined {
    const slots = this.shards.length > 0 && this.shards[this.shardOf(key)];
    return (slots && slots[slotOf(slots, this.hash, 0) + 3]) || undefined;
  }

  /** A key keeps its first value, which is returned if it has one. A value is from 1 to 2^31 - 1. */
  add(key: string, value: number): number | undefined {
    const shard = this.shardOf(key);
    const slots = (this.shards[shard] ??= new Int32Array(FIRST_SLOTS * WORDS));
    const at = slotOf(slots, this.hash, 0);
    if (slots[at + 3] !== 0) return slots[at + 3];
    for (let word = 0; word < 3; word++) slots[at + word] = this.hash[word]!;
    slots[at + 3] = value;
    if (++this.counts[shard]! * WORDS > slots.length * FULLEST) this.shards[shard] = grown(slots);
    return undefined;
  }

  /** Leaves the key's hash in `hash`. */
  private shardOf(key: string): number {
    let a = 0x243f6a88;
    let b = 0x13198a2e;
    let c = 0x299f31d0;
    for (let at = 0; at < key.length; at++) {
      const unit = key.charCodeAt(at);
      a = Math.imul(a ^ unit, 0x85ebca6b);
      b = Math.imul(b ^ unit, 0xc2b2ae35);
      c = Math.imul(c ^ unit, 0x27d4eb2f);
      a ^= a >>> 15;
      b ^= b >>> 13;
      c ^= c >>> 16;
    }
    this.hash[0] = a;
    this.hash[1] = b;
    this.hash[2] = c;
    return c >>> 24;
  }
}

/** Where the hash at `from` is, or else the empty slot where it belongs. */
function slotOf(slots: Int32Array, hash: Int32Array, from: number): number {
  const a = hash[from]!;
  let at = ((a >>> 1) % (slots.length / WORDS)) * WORDS;
  while (slots[at + 3] !== 0) {
    if (slots[at] === a && slots[at + 1] === hash[from + 1] && slots[at + 2] === hash[from + 2]) break;
    at = at + WORDS === slots.length ? 0 : at + WORDS;
  }
  return at;
}

function grown(slots: Int32Array): Int32Array {
  const larger = new Int32Array(Math.floor((slots.length / WORDS) * GROWTH) * WORDS);
  for (let from = 0; from < slots.length; from += WORDS) {
    if (slots[from + 3] === 0) continue;
    const at = slotOf(larger, slots, from);
    for (let word = 0; word < WORDS; word++) larger[at + word] = slots[from + word]!;
  }
  return larger;
}
