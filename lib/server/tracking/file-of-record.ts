import { z } from "zod";
import type { DroppedRecord, StandingRecord } from "@/lib/core/tracking/file-of-record";
import { audit } from "../audit/audit";
import { can, type Actor } from "../auth/actor";
import { db } from "../db/client";
import { Prisma, type DroppedRecord as DroppedRow, type Submission } from "../db/generated/client";
import type { Download } from "../http/responses";
import { findSubmission } from "../intake/submissions";
import { keysetPage, pageQuery, parseQuery, walk, type Page, type Query } from "../paging";
import { currentProgram } from "../partners/programs";
import { notFound, Refusal } from "../refusal";
import { shortText, storable } from "../text";
import { stagedRows } from "./staged";
import { displacedBy } from "./supersede";

/** What a file that was sent now would meet. */
export interface WaitingFile {
  /** The one whose place it would take. */
  file: { id: string; name: string } | null;
  /** One of the partner's files has not been validated yet, and may become the file of record. */
  beingRead: boolean;
}

export async function waitingFileOf(actor: Actor, partnerId: string, query: Query): Promise<WaitingFile> {
  const partner = await db().partner.findUnique({ where: { id: storable(partnerId) } });
  if (!partner || !can(actor, "submit", { program: partner.program, partnerId })) throw notFound("partner");
  const { type } = parseQuery(z.object({ type: shortText }), query);
  // Asked first, so that a file which is validated meanwhile is seen by one question or the other.
  const unread = await db().submission.count({
    where: { partnerId, stage: "uploaded", mode: "production", dryRun: false, cycleId: null },
  });
  const arrival = { partnerId, type, uploadedAt: new Date(), cycleId: null };
  const [file] = await displacedBy(db(), await currentProgram(partner.program), arrival);
  return { file: file ? { id: file.id, name: file.name } : null, beingRead: unread > 0 };
}

function mustBeWaiting({ forRecord, dryRun, stage, startedAt }: Submission): void {
  if (!forRecord || dryRun || stage !== "validated" || startedAt)
    throw new Refusal(409, "This file is not a file of record that waits for its cycle.");
}

function auditView(
  actor: Actor,
  file: Submission,
  detail: string,
  action: "view-records" | "export",
): Promise<void> {
  return audit(db(), actor, { action, owner: file, subject: ["submission", file.id], detail });
}

/** A JSON array of a waiting file's accepted records, with which the browser compares a file that it has not sent. */
export async function standingRecords(actor: Actor, id: string): Promise<Download> {
  const file = await findSubmission(actor, id);
  mustBeWaiting(file);
  await auditView(actor, file, `${file.name}, to compare a new file with it`, "view-records");

  async function* bytes(): AsyncIterable<Uint8Array> {
    yield Buffer.from("[");
    let separator = "";
    const columns = Prisma.sql`line, member_id AS "memberId", summary, identity`;
    for await (const rows of stagedRows<StandingRecord>(file.id, columns, "waiting")) {
      const records = rows.map(({ line, memberId, summary, identity }) => ({
        line,
        memberId,
        summary,
        identity,
      }));
      yield Buffer.from(separator + JSON.stringify(records).slice(1, -1));
      separator = ",";
    }
    // Its records go once it is applied or superseded, and a part of them must not pass for all.
    mustBeWaiting(await findSubmission(actor, id));
    yield Buffer.from("]");
  }
  return { name: "records.json", bytes: bytes() };
}

/** The accepted records of the superseded file that this one lacks, in that file's order. */
export async function listDropped(actor: Actor, id: string, query: Query = {}): Promise<Page<DroppedRecord>> {
  const file = await findSubmission(actor, id);
  const page = await droppedPage(file, query);
  if (page.items.length > 0) await auditView(actor, file, `Records that ${file.name} drops`, "view-records");
  return page;
}

export async function exportDropped(actor: Actor, id: string): Promise<AsyncIterable<DroppedRecord>> {
  const file = await findSubmission(actor, id);
  await auditView(actor, file, `Records that ${file.name} drops`, "export");
  return walk((page) => droppedPage(file, page));
}

async function droppedPage({ id: submissionId }: Submission, query: Query): Promise<Page<DroppedRecord>> {
  const page = { ...parseQuery(pageQuery, query), direction: "asc" as const };
  const { items, next } = await keysetPage<DroppedRow>([["record", "int"]], page, ({ after, ...rest }) =>
    db().droppedRecord.findMany({ where: { submissionId, ...after }, ...rest }),
  );
  return { items: items.map(({ line, memberId, summary }) => ({ line, memberId, summary })), next };
}
