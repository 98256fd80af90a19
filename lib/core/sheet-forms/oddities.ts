import type { Headings } from "../reference/table/headings";
import { isBlank, type Sheet, type SheetRow, textOf } from "../reference/table/sheet";
import { countOf } from "../values/words";
import type { FormRow } from "./form";
import type { Problem } from "./problems";

/** Rows that have something in common. */
export class Rows {
  private first = 0;
  private last = 0;
  private count = 0;

  get any(): boolean {
    return this.count > 0;
  }

  /** In order. A table may read its rows more than once, so one that has been passed is not counted again. */
  add(row: number): void {
    if (row <= this.last) return;
    this.first ||= row;
    this.last = row;
    this.count++;
  }

  /** "row 4", "row 4 and 2 others". */
  toString(): string {
    return `row ${this.first}${this.count > 1 ? ` and ${countOf(this.count - 1, "other")}` : ""}`;
  }
}

/** Watches a sheet's rows go by for what no single cell shows. */
export class Oddities {
  private readonly hidden = new Rows();
  private readonly examples = new Rows();
  /** In a text file, the rows with more cells than the headings, and whether any has no more. */
  private readonly wide = new Rows();
  private anyNarrow = false;
  private readonly exampleCells: [index: number, text: string][][];

  /** `examples` are by heading. */
  constructor(
    private readonly headings: Headings,
    examples: readonly FormRow[],
  ) {
    this.exampleCells = examples.map((example) =>
      headings.columns.flatMap((column, index) => (column ? [[index, example[column.heading] ?? ""]] : [])),
    );
  }

  watched(): Sheet {
    const { sheet, line } = this.headings;
    const see = this.see.bind(this);
    async function* rows(): AsyncIterable<SheetRow[]> {
      for await (const some of sheet.rows()) {
        for (const row of some) if (row.line > line && !row.fault && !isBlank(row)) see(row);
        yield some;
      }
    }
    return { ...sheet, hidden: false, rows };
  }

  /** An unquoted delimiter moves every later value one column on, which empty cells at the end would hide. */
  problems(): Problem[] {
    if (!this.wide.any || !this.anyNarrow) return [];
    const message = `There are more cells in ${this.wide} than in the rest, so values may be under the wrong headings. A value that holds the delimiter needs quotation marks around it.`;
    return [{ message }];
  }

  notices(): string[] {
    return [
      this.hidden.any &&
        `Hidden rows are in the file too: ${this.hidden}. Delete any that should not be sent.`,
      this.examples.any &&
        `The template's examples are still in ${this.examples}. Delete them before you send it.`,
    ].filter((notice) => notice !== false);
  }

  private see({ line, cells, hidden }: SheetRow): void {
    const { sheet, texts } = this.headings;
    if (hidden) this.hidden.add(line);
    if (this.exampleCells.some((example) => example.every(([at, text]) => textOf(cells[at]) === text)))
      this.examples.add(line);
    if (!sheet.delimiter) return;
    if (cells.length <= texts.length) this.anyNarrow = true;
    // The table itself names a row that has a value beyond the headings.
    else if (cells.slice(texts.length).every((cell) => textOf(cell) === "")) this.wide.add(line);
  }
}
