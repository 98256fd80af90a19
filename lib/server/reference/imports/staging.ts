import { shorten } from "@/lib/core/edits/edit";
import { LIMITS } from "@/lib/core/limits";
import type { ImportError, Row } from "@/lib/core/reference/kind";
import { withCommas } from "@/lib/core/values/words";
import { BATCH, batchesOf } from "../../batches";
import { queryByIndex } from "../../db/by-index";
import { db, type Tx } from "../../db/client";
import { Prisma, type ReferenceImport } from "../../db/generated/client";
import { storable } from "../../text";
import { givenRows } from "../draft";
import type { StoredRow } from "../lists";
import { emptyPreview, type Preview } from "./preview";
import { step } from "./steps";

/** A key's rows are held together, so a file that repeats one key must not fill the memory. */
const MOST_ROWS_OF_KEY = 10_000;
/** An index entry has room for little more. */
const LONGEST_KEY = 200;
const LONGEST_MESSAGE = 1000;
const MOST_NOTICES = 20;

export interface Group {
  key: string;
  rows: Row[];
}

/** Holds one reading's rows, errors and changes in the database, and adds them up to its preview. */
export class Staging {
  private rows: Row[] = [];
  private errors: (ImportError & { number: number })[] = [];
  private changes: StoredRow[] = [];

  constructor(
    readonly file: ReferenceImport,
    readonly preview: Preview = emptyPreview(),
  ) {}

  addRow({ line, key, value }: Row): void {
    if (key.length <= LONGEST_KEY) this.rows.push({ line, key: storable(key), value });
    else this.addError({ line, message: `An ID or name can have at most ${LONGEST_KEY} characters.` });
  }

  addError({ line = 0, column, message, option }: ImportError): void {
    const number = ++this.preview.errors;
    if (option && !this.preview.asks.includes(option)) this.preview.asks.push(option);
    if (number > LIMITS.findings) return;
    this.errors.push({
      line,
      number,
      column: column && storable(shorten(column)),
      message: storable(shorten(message, LONGEST_MESSAGE)),
      option,
    });
  }

  addNotice(message: string): void {
    if (this.preview.notices.length < MOST_NOTICES)
      this.preview.notices.push(shorten(message, LONGEST_MESSAGE));
  }

  addChange(row: StoredRow): void {
    this.changes.push(row);
  }

  get waiting(): number {
    return this.rows.length + this.errors.length + this.changes.length;
  }

  /** Writes what has come since the last call, together with the import's progress. */
  async write(progress: Prisma.ReferenceImportUpdateManyMutationInput): Promise<void> {
    const { file, preview } = this;
    await step(file, progress, async (tx) => {
      for (const batch of batchesOf(this.rows.splice(0))) {
        const given = batch.map((row) => ({
          key: row.key,
          alias: null,
          search: "",
          json: JSON.stringify(row),
        }));
        await tx.$executeRaw`
          INSERT INTO import_row (import_serial, number, key, json)
          SELECT ${file.serial}, ${preview.rows} + row_number() OVER (), key, json
          FROM (${givenRows(given)}) AS given`;
        preview.rows += batch.length;
      }
      for (const batch of batchesOf(this.changes.splice(0))) {
        await tx.$executeRaw`
          INSERT INTO import_change (import_serial, number, key, alias, search, json)
          SELECT ${file.serial}, ${preview.staged} + row_number() OVER (), * FROM (${givenRows(batch)}) AS given`;
        preview.staged += batch.length;
      }
      for (const batch of batchesOf(this.errors.splice(0))) {
        await tx.$executeRaw`
          INSERT INTO import_error (import_serial, line, number, "column", message, option)
          SELECT ${file.serial}, * FROM json_to_recordset(${JSON.stringify(batch)}::text::json)
            AS (line int, number int, "column" text, message text, option text)`;
      }
    });
  }

  /** The written rows by key, in order of key, some hundreds of keys at a time. */
  async *groups(): AsyncIterable<Group[]> {
    let open: Group | undefined;
    for await (const rows of this.rowsByKey()) {
      const closed: Group[] = [];
      for (const row of rows) {
        if (open?.key !== row.key) {
          if (open) closed.push(open);
          open = { key: row.key, rows: [] };
        }
        if (open.rows.length === MOST_ROWS_OF_KEY) {
          const message = `More than ${withCommas(MOST_ROWS_OF_KEY)} rows are for ${row.key}. Check that its column is the right one.`;
          this.addError({ line: row.line, message });
        }
        if (open.rows.length <= MOST_ROWS_OF_KEY) open.rows.push(row);
      }
      if (closed.length > 0) yield closed;
    }
    if (open) yield [open];
  }

  private async *rowsByKey(): AsyncIterable<Row[]> {
    let last: { key: string; number: number } | undefined = { key: "", number: 0 };
    while (last) {
      const query: Prisma.Sql = Prisma.sql`
        SELECT key, number, json FROM import_row
        WHERE import_serial = ${this.file.serial} AND (key, number) > (${last.key}::text, ${last.number}::int)
        ORDER BY key, number LIMIT ${BATCH}`;
      const page = await queryByIndex<{ key: string; number: number; json: string }>(query);
      yield page.map(({ json }) => JSON.parse(json) as Row);
      last = page[BATCH - 1];
    }
  }
}

/** The batch of staged changes that follows the first `done`, as a query in the form of `givenRows`. */
export function stagedChanges({ serial }: ReferenceImport, done: number): Prisma.Sql {
  return Prisma.sql`
    SELECT key, alias, search, json FROM import_change
    WHERE import_serial = ${serial} AND number BETWEEN ${done + 1} AND ${done + BATCH} ORDER BY number`;
}

export async function* readChanges(file: ReferenceImport): AsyncIterable<StoredRow[]> {
  for (let done = 0; ; done += BATCH) {
    const rows = await db().$queryRaw<StoredRow[]>(stagedChanges(file, done));
    if (rows.length === 0) return;
    yield rows;
  }
}

/** Each table, with the column that follows the import in its key. */
const STAGED = { import_row: "key", import_change: "number", import_error: "line" };

/** Deletes all that is staged for an import, a part to each of the caller's transactions. */
export async function clearStaged(
  { serial }: ReferenceImport,
  inTransaction: <Result>(work: (tx: Tx) => Promise<Result>) => Promise<Result>,
): Promise<void> {
  for (const [name, order] of Object.entries(STAGED)) {
    const table = Prisma.raw(name);
    const query = Prisma.sql`
      WITH gone AS (
        DELETE FROM ${table} WHERE ctid = ANY(ARRAY(
          SELECT ctid FROM ${table} WHERE import_serial = ${serial} ORDER BY ${Prisma.raw(order)} LIMIT ${10 * BATCH}))
        RETURNING 1
      )
      SELECT true AS more FROM gone LIMIT 1`;
    while ((await inTransaction((tx) => queryByIndex(query, tx))).length > 0);
  }
}
