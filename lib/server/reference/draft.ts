import { setTimeout as sleep } from "node:timers/promises";
import type { ListName } from "@/lib/core/encounter/reference";
import { BATCH } from "../batches";
import { queryByIndex } from "../db/by-index";
import { db, transaction, type Tx } from "../db/client";
import { Prisma } from "../db/generated/client";
import { newId } from "../text";
import { currentEdition, EDITION_COUNTER, lastLoads } from "./editions";
import type { StoredRow } from "./lists";

/** A writer that has been silent for this long is taken for dead. If it was not, its next step fails. */
const SILENCE = "30 seconds";
const WAIT_MS = 200;
/** JSON text holds no control character. */
const SEPARATOR = "\x1e";

export interface Changes {
  added: number;
  changed: number;
  removed: number;
}

/** The rows as a query with the columns key, alias, search and json. */
export function givenRows(rows: readonly StoredRow[]): Prisma.Sql {
  const columns = JSON.stringify(rows.map(({ key, alias, search }) => ({ key, alias, search })));
  return Prisma.sql`
    SELECT * FROM ROWS FROM (
      json_to_recordset(${columns}::text::json) AS (key text, alias text, search text),
      string_to_table(${rows.map(({ json }) => json).join(SEPARATOR)}::text, ${SEPARATOR}::text, '')
    ) AS sent (key, alias, search, json)`;
}

/**
 * The next edition of a program's reference data. It is written in short transactions that no reader sees,
 * because no reader asks for an edition until `publish` has counted it.
 */
export class Draft {
  readonly changes: Changes = { added: 0, changed: 0, removed: 0 };
  private readonly writer = newId();
  private edition = 0;

  private constructor(
    readonly program: string,
    readonly list: ListName,
  ) {}

  /** Waits for the program's turn. Unless `work` publishes the draft, nothing of it is ever seen. */
  static async write<Result>(
    program: string,
    list: ListName,
    work: (draft: Draft) => Promise<Result>,
  ): Promise<Result> {
    const draft = new Draft(program, list);
    try {
      await draft.begin();
      return await work(draft);
    } finally {
      await db().referenceDraft.updateMany({
        where: { program, writer: draft.writer },
        data: { seenAt: new Date(0) },
      });
    }
  }

  /** The published edition on which this one builds. */
  get base(): number {
    return this.edition - 1;
  }

  /** A transaction that commits only while the turn is still this draft's. */
  step<Result>(work: (tx: Tx) => Promise<Result>): Promise<Result> {
    return transaction(async (tx) => {
      const held = await tx.$executeRaw`
        UPDATE reference_draft SET seen_at = now() WHERE program = ${this.program} AND writer = ${this.writer}`;
      if (held === 0) throw new Error("Another load took over this program's reference data");
      return work(tx);
    });
  }

  /** Takes a query in the form of `givenRows`. A draft may be given each key once. */
  async put(tx: Tx, given: Prisma.Sql): Promise<void> {
    const { program, list, edition } = this;
    const [{ added, changed, removed }] = await tx.$queryRaw<[Changes]>`
      WITH differing AS MATERIALIZED (
        SELECT given.*, stored.place FROM (${given}) AS given LEFT JOIN LATERAL (
          SELECT ctid AS place, json FROM reference_record
          WHERE program = ${program} AND list = ${list} AND key = given.key AND until IS NULL OFFSET 0
        ) AS stored ON true
        WHERE stored.json IS DISTINCT FROM given.json
      ), ended AS (
        UPDATE reference_record SET until = ${edition} WHERE ctid = ANY(ARRAY(SELECT place FROM differing))
      ), begun AS (
        INSERT INTO reference_record (program, list, key, since, alias, search, json)
        SELECT ${program}, ${list}, key, ${edition}, alias, search, json FROM differing WHERE json IS NOT NULL
      )
      SELECT (count(*) - count(place))::int AS added, (count(*) - count(json))::int AS removed,
        (count(place) FILTER (WHERE json IS NOT NULL))::int AS changed
      FROM differing`;
    this.changes.added += added;
    this.changes.changed += changed;
    this.changes.removed += removed;
  }

  /** Call it within the last `step`, with whatever else must happen exactly when the edition does. */
  async publish(tx: Tx, loadedBy: string): Promise<void> {
    const { program, list, edition, changes } = this;
    await tx.referenceDraft.delete({ where: { program } });
    if (changes.added + changes.changed + changes.removed === 0) return;
    const before = (await lastLoads(tx, program)).get(list)?.records ?? 0;
    const records = before + changes.added - changes.removed;
    await tx.referenceEdition.create({
      data: { id: newId(), program, number: edition, list, records, loadedBy },
    });
    await tx.counter.upsert({
      where: { program_name: { program, name: EDITION_COUNTER } },
      create: { program, name: EDITION_COUNTER, issued: edition },
      update: { issued: edition },
    });
  }

  /** After publishing, so that look-ups are planned for the table as it now is. */
  async analyze(): Promise<void> {
    if (this.changes.added + this.changes.changed > 10 * BATCH)
      await db().$executeRaw`ANALYZE reference_record`;
  }

  private async begin(): Promise<void> {
    const { program, list } = this;
    let turn = await this.takeTurn();
    for (; !turn; turn = await this.takeTurn()) await sleep(WAIT_MS);
    this.edition = (await currentEdition(db(), program)) + 1;
    if (turn.list) await this.undo(turn.list);
    await this.step((tx) => tx.referenceDraft.update({ where: { program }, data: { list } }));
  }

  /** Gives the list that a cut-off load was writing, if there was one. */
  private async takeTurn(): Promise<{ list: string } | undefined> {
    const [turn] = await db().$queryRaw<{ list: string }[]>`
      INSERT INTO reference_draft (program, list, writer, seen_at) VALUES (${this.program}, '', ${this.writer}, now())
      ON CONFLICT (program) DO UPDATE SET writer = excluded.writer, seen_at = excluded.seen_at
      WHERE reference_draft.seen_at < now() - ${SILENCE}::text::interval
      RETURNING list`;
    return turn;
  }

  /** Takes back what a cut-off load wrote under this edition's number. */
  private async undo(list: string): Promise<void> {
    const { program, edition } = this;
    for (let after: string | null = ""; after !== null;) {
      const start: string = after;
      after = await this.step(async (tx) => {
        const keys = await queryByIndex<{ key: string }>(
          Prisma.sql`
            SELECT key FROM reference_record WHERE program = ${program} AND list = ${list} AND key > ${start}
            ORDER BY key LIMIT ${5 * BATCH}`,
          tx,
        );
        const last = keys.at(-1)?.key;
        if (last === undefined) return null;
        const page = { program, list, key: { gt: start, lte: last } };
        await tx.referenceRecord.deleteMany({ where: { ...page, since: edition } });
        await tx.referenceRecord.updateMany({ where: { ...page, until: edition }, data: { until: null } });
        return last;
      });
    }
  }
}
