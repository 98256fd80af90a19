/** An entry is a 96-bit hash of its key, its value, and the number of the next entry in its chain. */
const WORDS = 5;
const VALUE = 3;
const NEXT = 4;
const PAGE_ENTRIES = 1024;
const MEAN_CHAIN = 2;

/**
 * Remembers a number for each of a great many keys. Only a hash of the key is kept: among a billion keys, the chance
 * that any two are confused is below one in 10^11. Entries never move, so a key takes at most 28 bytes, even with
 * what growing has left for the garbage collector.
 */
export class KeyTable {
  /** Entries are numbered from 1, so that 0 ends a chain. */
  private readonly pages: Int32Array[] = [];
  private chains = new Int32Array(16);
  private count = 0;
  private readonly hash = new Int32Array(3);

  get(key: string): number | undefined {
    return this.count === 0 ? undefined : this.find(key);
  }

  /** Leaves the key's hash in `hash`. */
  private find(key: string): number | undefined {
    const { hash } = this;
    hashInto(hash, key);
    for (let entry = this.chains[hash[0]! & (this.chains.length - 1)]!; entry !== 0;) {
      const page = this.pageOf(entry);
      const at = placeOf(entry);
      if (page[at] === hash[0] && page[at + 1] === hash[1] && page[at + 2] === hash[2])
        return page[at + VALUE];
      entry = page[at + NEXT]!;
    }
    return undefined;
  }

  /** A key keeps its first value, which is returned if it has one. A value is a whole number of 32 bits. */
  add(key: string, value: number): number | undefined {
    const first = this.find(key);
    if (first !== undefined) return first;

    const entry = ++this.count;
    const page = (this.pages[Math.floor(entry / PAGE_ENTRIES)] ??= new Int32Array(PAGE_ENTRIES * WORDS));
    for (let word = 0; word < VALUE; word++) page[placeOf(entry) + word] = this.hash[word]!;
    page[placeOf(entry) + VALUE] = value;
    if (entry <= this.chains.length * MEAN_CHAIN) this.link(entry);
    else {
      this.chains = new Int32Array(this.chains.length * 2);
      for (let each = 1; each <= entry; each++) this.link(each);
    }
    return undefined;
  }

  private link(entry: number): void {
    const page = this.pageOf(entry);
    const chain = page[placeOf(entry)]! & (this.chains.length - 1);
    page[placeOf(entry) + NEXT] = this.chains[chain]!;
    this.chains[chain] = entry;
  }

  private pageOf(entry: number): Int32Array {
    return this.pages[Math.floor(entry / PAGE_ENTRIES)]!;
  }
}

function placeOf(entry: number): number {
  return (entry % PAGE_ENTRIES) * WORDS;
}

function hashInto(hash: Int32Array, key: string): void {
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
  hash[0] = a;
  hash[1] = b;
  hash[2] = c;
}
