import type { TypedCell } from "./sheet";

/** Watches a column of IDs whose length only the state knows, for signs that leading zeros were dropped. */
export class LostZeros {
  private shortest = { length: Infinity, line: 0 };
  private longest = 0;
  private numberCells = false;
  private zeroKept = false;

  constructor(private readonly heading: string) {}

  see(line: number, text: string, type: TypedCell["type"] | undefined): void {
    if (!/^\d+$/.test(text)) return;
    if (text.startsWith("0")) this.zeroKept = true;
    else if (type === "number") this.numberCells = true;
    if (text.length < this.shortest.length) this.shortest = { length: text.length, line };
    this.longest = Math.max(this.longest, text.length);
  }

  notice(): string | undefined {
    const { length, line } = this.shortest;
    if (length < this.longest && (this.numberCells || !this.zeroKept)) {
      return `${this.heading} has ${this.longest} digits on some lines, but ${length} on line ${line}. Check that no leading zeros were lost.`;
    }
    if (!this.numberCells) return undefined;
    return `${this.heading} is stored as numbers, which keep no leading zeros. Check that it had none.`;
  }
}
