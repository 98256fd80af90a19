/** Keeps the latest answers, up to a total size. Callers that ask at once share one piece of work. */
export class Remembered<Value> {
  private readonly entries = new Map<string, { value: Promise<Value>; size: number }>();
  private total = 0;

  constructor(
    private readonly most: number,
    private readonly sizeOf: (value: Value) => number,
  ) {}

  async get(key: string, make: () => Promise<Value>): Promise<Value> {
    const known = this.entries.get(key);
    if (known) return known.value;
    const entry = { value: make(), size: 0 };
    this.entries.set(key, entry);
    try {
      entry.size = 1 + this.sizeOf(await entry.value);
    } catch (error) {
      this.entries.delete(key);
      throw error;
    }
    this.total += entry.size;
    for (const [oldest, { size }] of this.entries) {
      if (this.total <= this.most) break;
      // One with no size is still being made.
      if (size > 0) this.entries.delete(oldest);
      this.total -= size;
    }
    return entry.value;
  }
}
