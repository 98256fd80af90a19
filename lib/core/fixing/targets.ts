import type { Finding, Place } from "../edits/finding";
import { rowOf, type SourceFormat } from "../source";

/** As much of a finding as fixing it takes. */
export type Target = Pick<
  Finding,
  "line" | "column" | "loop" | "field" | "fieldName" | "missing" | "expected"
> & {
  code?: string;
};

type Kind = Omit<Target, "line" | "column">;

/** The findings that a fix is for, by row. There may be millions, so each takes only three numbers. */
export class Targets {
  size = 0;
  anyMissing = false;
  private readonly byRow = new Map<number, number[]>();
  private readonly kinds: Kind[] = [];
  private readonly kindNumbers = new Map<string, number>();

  constructor(private readonly format: SourceFormat) {}

  add(finding: Place & Partial<Finding>): void {
    const { line, column, code, loop, field, fieldName, missing, expected } = finding;
    const key = JSON.stringify({ code, loop, field, fieldName, missing, expected });
    if (!this.kindNumbers.has(key)) this.kindNumbers.set(key, this.kinds.push(JSON.parse(key) as Kind) - 1);
    const row = rowOf(this.format, finding);
    const numbers = [line, column, this.kindNumbers.get(key)!];
    if (!this.byRow.get(row)?.push(...numbers)) this.byRow.set(row, numbers);
    this.anyMissing ||= missing === true;
    this.size++;
  }

  /** The last in the row comes first, so that changing one moves none that is still to come. */
  on(row: number): readonly Target[] {
    const numbers = this.byRow.get(row);
    if (!numbers) return NONE;
    const targets: Target[] = [];
    for (let at = 0; at < numbers.length; at += 3)
      targets.push({ line: numbers[at]!, column: numbers[at + 1]!, ...this.kinds[numbers[at + 2]!] });
    return targets.sort((a, b) => b.line - a.line || b.column - a.column);
  }
}

const NONE: readonly Target[] = [];
