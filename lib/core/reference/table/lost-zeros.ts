import type { TypedCell } from "./sheet";

/** A spreadsheet keeps this many digits of a number, and makes zeros of the rest. */
const DIGITS_KEPT = 15;

/** Watches a column of IDs whose length only the state knows, for signs that a spreadsheet dropped digits. */
export class LostZeros {
  private shortest = { length: Infinity, line: 0 };
  private longest = 0;
  private firstNumberCell = 0;
  private zeroKept = false;
  private firstRounded = 0;
  private lastDigitKept = false;

  constructor(
    private readonly heading: string,
    private readonly unit: string,
  ) {}

  see(line: number, text: string, type: TypedCell["type"] | undefined): void {
    if (!/^\d+$/.test(text)) return;
    if (text.startsWith("0")) this.zeroKept = true;
    else if (type === "number") this.firstNumberCell ||= line;
    if (text.length > DIGITS_KEPT && !text.startsWith("0")) {
      if (/^0+$/.test(text.slice(DIGITS_KEPT))) this.firstRounded ||= line;
      else this.lastDigitKept = true;
    }
    if (text.length < this.shortest.length) this.shortest = { length: text.length, line };
    this.longest = Math.max(this.longest, text.length);
  }

  notice(): string | undefined {
    const {
      heading,
      unit,
      shortest: { length, line },
    } = this;
    if (this.firstRounded && !this.lastDigitKept) {
      return `${heading} has only zeros after its ${DIGITS_KEPT}th digit, first on ${unit} ${this.firstRounded}. Check that a spreadsheet has not rounded it.`;
    }
    if (length < this.longest && (this.firstNumberCell || !this.zeroKept)) {
      return `${heading} has ${this.longest} digits on some ${unit}s, but ${length} on ${unit} ${line}. Check that no leading zeros were lost.`;
    }
    if (!this.firstNumberCell) return undefined;
    return `${heading} is stored as numbers, which keep no leading zeros, first on ${unit} ${this.firstNumberCell}. Check that it had none.`;
  }
}
