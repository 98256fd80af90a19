import { countOf, listOf } from "../../values/words";
import type { ImportError, ImportOptions } from "../kind";
import { DateOrders } from "./date-orders";
import { day } from "./dates";
import { type Conventions, Fault, type Field, type Fields, type Values } from "./field";
import { findHeadings, type Headings } from "./headings";
import { LostZeros } from "./lost-zeros";
import {
  columnLetter,
  isBlank,
  quoted,
  type Sheet,
  type SheetRow,
  TABLE_LIMITS,
  textOf,
  Unreadable,
} from "./sheet";
import { identifier, name } from "./words";

export type TableItem<Of extends Fields> =
  | { type: "values"; line: number; values: Values<Of> }
  | ({ type: "error" } & ImportError)
  | { type: "notice"; message: string };

export interface TableOptions extends Pick<ImportOptions, "sheet" | "dateOrder"> {
  /** For a table that may come without headings, and then has its columns in the order of its fields. */
  isFirstRow?(row: SheetRow): boolean;
  /** What notices call a row's number. The default is `line`. */
  unit?: "line" | "row";
}

interface Placed {
  key: string;
  field: Field;
  index: number;
  /** As the file has it. */
  heading: string;
  zeros?: LostZeros;
}

/** What a database's export writes for nothing. */
const NOTHING = /^(NULL|null|\\N|N\/A|n\/a)$/;

const LINE_BREAK = /[\n\v\f\r\u2028\u2029]/;

const MOST_NAMED = 20;

/** A table in a spreadsheet, read by its headings. Whatever stops all reading is thrown as `Unreadable`. */
export class Table<Of extends Fields> {
  private readonly placed: Placed[] = [];
  readonly orders: DateOrders;
  private readonly conventions: Conventions;
  private readonly unit: string;
  /** The first value that has no heading. */
  private stray: { line: number; index: number } | undefined;

  static async open<Of extends Fields>(
    sheets: readonly Sheet[],
    fields: Of,
    options: TableOptions = {},
  ): Promise<Table<Of>> {
    const headings = await findHeadings(sheets, Object.values(fields), options, options.isFirstRow);
    return new Table(headings, fields, options);
  }

  private constructor(
    private readonly headings: Headings,
    fields: Of,
    { dateOrder, unit = "line" }: TableOptions,
  ) {
    this.unit = unit;
    const { line, columns, texts, sheet } = headings;
    for (const [key, field] of Object.entries(fields)) {
      const [index, other] = [columns.indexOf(field), columns.lastIndexOf(field)];
      if (index < 0) continue;
      const heading = texts[index]!;
      if (other !== index) {
        const both = `${quoted(heading)} and ${quoted(texts[other]!)}`;
        throw new Unreadable(`The columns ${both} both mean ${field.heading}. Keep one.`, { line });
      }
      const lacking =
        field.needs?.filter((needed) => !columns.some((each) => each?.heading === needed)) ?? [];
      if (lacking.length > 0) {
        throw new Unreadable(`A file with ${field.heading} must also have ${listOf(lacking, "and")}.`, {
          line,
        });
      }
      const zeros =
        field.lengthVaries || field.read === identifier ? new LostZeros(heading, unit) : undefined;
      this.placed.push({ key, field, index, heading, zeros });
    }
    const dates = this.placed.filter(({ field }) => field.dated || field.read === day);
    this.orders = new DateOrders(dates, () => this.body(), dateOrder);
    this.conventions = { delimiter: sheet.delimiter, dateOrder: (separator) => this.orders.of(separator) };
  }

  /** Our headings for the columns that the file has. */
  get columns(): string[] {
    return this.placed.map(({ field }) => field.heading);
  }

  /** The file's heading for one of ours. */
  headingOf(ours: string | undefined): string | undefined {
    return this.placed.find(({ field }) => field.heading === ours)?.heading ?? ours;
  }

  async *read(): AsyncIterable<TableItem<Of>[]> {
    yield notices(this.openingNotices());
    let empty = true;
    for await (const rows of this.body()) {
      await this.orders.settle(rows);
      empty &&= rows.length === 0;
      yield rows.flatMap((row) => this.readRow(row));
    }
    if (empty) throw new Unreadable("The file has headings, but no rows beneath them.");
    this.orders.refuseHalfConverted();
    yield notices([
      ...this.placed.map(({ zeros }) => zeros?.notice()),
      this.stray &&
        `Column ${columnLetter(this.stray.index)} has no heading, and is not read. Its first value is on ${this.unit} ${this.stray.line}.`,
    ]);
  }

  private openingNotices(): (string | false)[] {
    const { line, texts, columns } = this.headings;
    const unknown = texts.flatMap((text, index) =>
      text && !columns[index] ? `${quoted(text)} (column ${columnLetter(index)})` : [],
    );
    const named = unknown.slice(0, MOST_NAMED);
    if (unknown.length > MOST_NAMED) named.push(`${unknown.length - MOST_NAMED} more`);
    return [
      line === 0 && `The file has no headings, so its columns are read as ${listOf(texts, "and")}.`,
      unknown.length > 0 && `Not read, since the template has no such column: ${listOf(named, "and")}.`,
    ];
  }

  /** Without blank rows, or the headings that files joined end to end repeat. */
  private async *body(): AsyncIterable<SheetRow[]> {
    const { sheet, line } = this.headings;
    const repeats = ({ cells }: SheetRow): boolean =>
      this.placed.every(({ index, heading }) => textOf(cells[index]) === heading);
    for await (const rows of sheet.rows()) {
      yield rows.filter((row) => row.line > line && !isBlank(row) && !repeats(row));
    }
  }

  private readRow(row: SheetRow): TableItem<Of>[] {
    const { line, cells } = row;
    const fault = row.fault ?? this.shapeFault(row);
    if (fault) return [{ type: "error", line, message: fault }];
    const values: Record<string, unknown> = {};
    const errors: TableItem<Of>[] = [];
    for (const { key, field, index, heading, zeros } of this.placed) {
      const cell = cells[index];
      const text = textOf(cell);
      const type = typeof cell === "object" ? cell.type : undefined;
      try {
        if (type === "error") throw new Fault(text);
        if (field.oneLine && typeof cell === "string" && LINE_BREAK.test(cell.trim()))
          throw new Fault("The cell holds a line break, which would end the record. Put it on one line.");
        if (text !== "" && (field.read === name || !NOTHING.test(text))) {
          values[key] = field.read(text, type, this.conventions);
          zeros?.see(line, text, type);
        } else if (field.filled) throw new Fault(`${field.heading} is empty.`);
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        errors.push({ type: "error", line, column: heading, message: error.message });
      }
    }
    return errors.length > 0 ? errors : [{ type: "values", line, values: values as Values<Of> }];
  }

  private shapeFault({ line, cells }: SheetRow): string | undefined {
    const { texts, sheet } = this.headings;
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      if (typeof cell === "string" && cell.length > TABLE_LIMITS.cell)
        return `A cell is longer than ${countOf(TABLE_LIMITS.cell, "character")}.`;
      if (texts[index] || textOf(cell) === "") continue;
      if (sheet.delimiter && index >= texts.length)
        return "The row has more values than there are headings. A value that holds the delimiter needs quotation marks around it.";
      this.stray ??= { line, index };
    }
    return undefined;
  }
}

function notices(messages: (string | false | undefined)[]): { type: "notice"; message: string }[] {
  return messages.flatMap((message) => (message ? [{ type: "notice", message }] : []));
}
