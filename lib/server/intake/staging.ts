import type { Finding } from "@/lib/core/edits/finding";
import type { CheckedRecord, RejectedClaim } from "@/lib/core/file-type";
import { BATCH, batchesOf } from "../batches";
import { bulkQuery, db, type Tx } from "../db/client";
import { Prisma, type Submission } from "../db/generated/client";
import { Rows } from "../db/rows";
import { summarize, SUMMARY_TYPES } from "../ledger/summary";
import { HAS_PLAN_CLAIM_ID, planClaimIdIn } from "../search/plan-claims";
import { billerOf, postProviders } from "../search/provider-claims";
import { AcceptedRecords } from "./accepted-records";
import { asLatestReading, LaterReading } from "./reading";
import type { Rejections } from "./rejections";

/**
 * Holds a file's records until its verdict. Each claim is written once, as version 1 of an encounter that does
 * not exist yet; only its short `staged_record` row moves later.
 */
export class Staging {
  readonly claims = new AcceptedRecords();
  /** Accepted records that are not claims. They are counted, and become no encounters. */
  readonly others = new AcceptedRecords();
  private readonly waiting = new Rows({
    ...SUMMARY_TYPES,
    record: "int",
    outcome: "outcome",
    biller: "text",
    json: "text",
    origins: "text",
  });
  private readonly dropped: { records: number[]; reason: Finding | undefined }[] = [];

  private constructor(private readonly file: Submission) {}

  /** Clears whatever an earlier reading left. */
  static async begin(file: Submission): Promise<Staging> {
    await discardStaged(file);
    return new Staging(file);
  }

  add({ number, outcome, claim }: CheckedRecord): void {
    if (outcome === "rejected") return;
    if (!claim) return this.others.add(number);
    this.claims.add(number);
    const { encounter, origins } = claim;
    const json = JSON.stringify(encounter);
    const own = { record: number, outcome, biller: billerOf(encounter), json, origins };
    this.waiting.add(Object.assign(summarize(encounter), own));
  }

  drop(first: number, last: number, reason: Finding | undefined): void {
    this.others.remove(first, last);
    const records = this.claims.remove(first, last);
    if (records.length > 0) this.dropped.push({ records, reason });
  }

  /** Writes the records that have come since the last call, and shows how far the reading has got. */
  async write(bytesRead: number): Promise<void> {
    const { id, reading } = this.file;
    const [written] = await bulkQuery<IdRange>(Prisma.sql`
      WITH latest AS (
        UPDATE submission SET bytes_read = ${bytesRead} WHERE id = ${id} AND reading = ${reading} RETURNING id
      ), given AS MATERIALIZED (
        SELECT nextval('encounter_id_seq') AS id, * FROM (${this.waiting.take()}) AS sent WHERE EXISTS (SELECT FROM latest)
      ), versions AS (
        INSERT INTO encounter_version (encounter_id, version, json, origins) SELECT id, 1, json, origins FROM given
      ), staged AS (
        INSERT INTO staged_record (submission_id, record, encounter_id, outcome, form, claim_id, member_id,
          member_name, providers, service_from, service_to, charge, cites, voids, biller)
        SELECT ${id}, record, id, outcome, form, "claimId", "memberId",
          "memberName", providers, "serviceFrom", "serviceTo", charge, cites, voids, biller
        FROM given
      )
      SELECT first, last FROM latest, (SELECT min(id) AS first, max(id) AS last FROM given) AS ids`);
    if (!written) throw new LaterReading();
    if (written.first !== null) await readBack(written);
  }

  /** Leaves just the accepted records staged. The others join the rejections. */
  async finish(bytesRead: number, rejections: Rejections): Promise<void> {
    await this.write(bytesRead);
    for (const batch of batchesOf(this.eachDropped())) {
      const reasons = new Map(batch);
      for (const { record, json, ...claim } of await discard(this.file, [...reasons.keys()]))
        rejections.addBystander({ ...claim, planClaimId: planClaimIdIn(json) }, reasons.get(record));
      await rejections.write();
    }
  }

  private *eachDropped(): Iterable<[record: number, reason: Finding | undefined]> {
    for (const { records, reason } of this.dropped) for (const record of records) yield [record, reason];
  }
}

type IdRange = Record<"first" | "last", string | null>;

/**
 * PostgreSQL marks a row as committed at its first reading. Now that costs nothing, since the page has yet to be
 * written. Left to the lanes, which read in the order of members, it would have a page written again for each claim.
 */
async function readBack({ first, last }: IdRange): Promise<void> {
  await bulkQuery(Prisma.sql`
    SELECT count(*) FROM encounter_version WHERE encounter_id BETWEEN ${first}::bigint AND ${last}::bigint`);
}

/** Lets the search find a file's accepted claims by their providers. */
export async function indexStaged(tx: Tx, { id, partnerId }: Submission): Promise<void> {
  await tx.$executeRaw(
    postProviders(Prisma.sql`
      SELECT encounter_id AS id, submission_id, ${partnerId}::text AS partner_id, providers, biller
      FROM staged_record WHERE submission_id = ${id}`),
  );
}

export async function discardStaged(file: Submission): Promise<void> {
  let first = await nextStaged(db(), file.id, 0);
  while (first !== null) {
    const start = first;
    await discard(
      file,
      Array.from({ length: BATCH }, (_, index) => start + index),
    );
    first = await nextStaged(db(), file.id, start);
  }
}

async function nextStaged(tx: Tx, submissionId: string, after: number): Promise<number | null> {
  const next = await tx.stagedRecord.findFirst({
    where: { submissionId, record: { gt: after } },
    orderBy: { record: "asc" },
    select: { record: true },
  });
  return next?.record ?? null;
}

type Discarded = RejectedClaim & { record: number; json: string | null };

function discard(file: Submission, records: number[]): Promise<Discarded[]> {
  return asLatestReading(
    file,
    {},
    (tx) => tx.$queryRaw<Discarded[]>`
      WITH gone AS (
        DELETE FROM staged_record WHERE submission_id = ${file.id} AND record = ANY(${records}::int[])
        RETURNING *
      ), versions AS (
        DELETE FROM encounter_version WHERE encounter_id = ANY(ARRAY(SELECT encounter_id FROM gone))
      )
      SELECT record, claim_id AS "claimId", charge::float8, voids,
        (SELECT json FROM encounter_version WHERE encounter_id = gone.encounter_id AND ${HAS_PLAN_CLAIM_ID}) AS json
      FROM gone ORDER BY record`,
  );
}
