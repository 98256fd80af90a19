import type { DateOrder } from "../kind";
import { orderOf } from "./dates";
import { quoted, type SheetRow, textOf, Unreadable } from "./sheet";

interface DateColumn {
  index: number;
  heading: string;
}

/** Settles whether 3/4/2026 is in March or April: by the option, or by a date written alike that only one order fits. */
export class DateOrders {
  private readonly bySeparator = new Map<string, DateOrder>();
  /** Columns with dates left as text, and with date cells whose day could or could not be a month. */
  private readonly asText = new Map<DateColumn, number>();
  private readonly swappable = new Set<DateColumn>();
  private readonly sound = new Set<DateColumn>();

  constructor(
    private readonly columns: readonly DateColumn[],
    private readonly allRows: () => AsyncIterable<SheetRow[]>,
    private readonly given: DateOrder | undefined,
  ) {}

  of(separator: string): DateOrder | undefined {
    return this.given ?? this.bySeparator.get(separator);
  }

  /** The orders that the file's own dates have shown so far. */
  get shown(): DateOrder[] {
    return [...this.bySeparator.values()];
  }

  /** Call it before these rows are read. It looks further down the file only if they leave a doubt. */
  async settle(rows: readonly SheetRow[]): Promise<void> {
    for (const { line, cells } of rows) {
      for (const column of this.columns) {
        const cell = cells[column.index];
        if (typeof cell === "object") {
          if (cell.type === "date") this.noteDateCell(column, cell.text);
          continue;
        }
        const text = textOf(cell);
        const written = orderOf(text);
        if (!written) continue;
        if (!written.shows) this.sound.add(column);
        else if (!this.asText.has(column)) this.asText.set(column, line);
        if (this.of(written.separator) || !(written.shows || written.ambiguous)) continue;
        const order = written.shows ?? (await this.search(written.separator));
        if (!order) {
          throw new Unreadable(
            `${quoted(text)} could have its month or its day first, and no other date in the file shows which. Give the date order.`,
            { line, column: column.heading, option: "dateOrder" },
          );
        }
        this.bySeparator.set(written.separator, order);
      }
    }
  }

  /** A spreadsheet that expects the other order swaps the dates that it can, and leaves the rest as text. */
  refuseHalfConverted(): void {
    for (const [column, line] of this.asText) {
      if (!this.swappable.has(column) || this.sound.has(column)) continue;
      throw new Unreadable(
        "The spreadsheet took only some of this column's values for dates, so it has likely swapped their days and months. Use the file that the workbook was made from.",
        { line, column: column.heading },
      );
    }
  }

  private noteDateCell(column: DateColumn, day: string): void {
    if (day.slice(8) > "12") this.sound.add(column);
    else if (day.slice(8) !== day.slice(5, 7)) this.swappable.add(column);
  }

  private async search(separator: string): Promise<DateOrder | undefined> {
    for await (const rows of this.allRows()) {
      for (const row of rows) {
        for (const { index } of this.columns) {
          const written = orderOf(textOf(row.cells[index]));
          if (written?.shows && written.separator === separator) return written.shows;
        }
      }
    }
    return undefined;
  }
}
