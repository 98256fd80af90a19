import { z } from "zod";
import type { Cause, Finding } from "@/lib/core/edits/finding";
import { worstFirst } from "@/lib/core/edits/finding-list";
import { audit } from "../audit/audit";
import type { Actor } from "../auth/actor";
import { db } from "../db/client";
import type { Finding as FindingRow } from "../db/generated/client";
import { keysetPage, pageQuery, parseQuery, walk, type Order, type Page, type Query } from "../paging";
import { findSubmission, toSubmissionView, type SubmissionView } from "./submissions";

export interface CauseView extends Cause {
  /** Names the cause within its file. Unlike `key`, it holds nothing of the file, so it can go in an address. */
  number: number;
  listed: number;
}

export interface FindingView extends Finding {
  /** The `number` of its cause. */
  cause: number;
  /** Where its record became an encounter. */
  crn: string | null;
}

const FILE_ORDER: Order<FindingRow> = [
  ["line", "bigint"],
  ["column", "bigint"],
  ["number", "int"],
];

function toFindingView({ json, cause, crn }: FindingRow): FindingView {
  return { ...(JSON.parse(json) as Finding), cause, crn: crn === null ? null : String(crn) };
}

/** Worst first, then commonest. */
export async function listCauses(
  actor: Actor,
  id: string,
): Promise<{ causes: CauseView[]; findingsOmitted: number }> {
  const submission = await findSubmission(actor, id);
  const rows = await db().cause.findMany({
    where: { submissionId: submission.id },
    orderBy: { number: "asc" },
  });
  const causes = rows
    .map(({ json, number, count, listed }) => ({ ...(JSON.parse(json) as Cause), number, count, listed }))
    .sort(worstFirst);
  return { causes, findingsOmitted: rows.reduce((total, { count, listed }) => total + count - listed, 0) };
}

const causeQuery = pageQuery.pick({ limit: true }).extend({
  cause: z.coerce.number().pipe(z.int32()),
  offset: z.coerce.number().pipe(z.int32().min(0)).default(0),
});

/** By position, so that a viewer can say "37 of 412". The cap on listed findings bounds the offset. */
export async function findingsOfCause(
  actor: Actor,
  id: string,
  query: Query,
): Promise<{ items: FindingView[]; total: number }> {
  const { cause, offset, limit } = parseQuery(causeQuery, query);
  const { id: submissionId } = await findSubmission(actor, id);
  const found = await db().cause.findUnique({
    where: { submissionId_number: { submissionId, number: cause } },
  });
  const rows = await db().finding.findMany({
    where: { submissionId, cause },
    orderBy: FILE_ORDER.map(([column]) => ({ [column]: "asc" })),
    skip: offset,
    take: limit,
  });
  return { items: rows.map(toFindingView), total: found?.listed ?? 0 };
}

/** In file order. */
export async function listFindings(actor: Actor, id: string, query: Query = {}): Promise<Page<FindingView>> {
  const page = { ...parseQuery(pageQuery, query), direction: "asc" as const };
  const { id: submissionId } = await findSubmission(actor, id);
  const { items, next } = await keysetPage<FindingRow>(FILE_ORDER, page, ({ after, ...rest }) =>
    db().finding.findMany({ where: { submissionId, ...after }, ...rest }),
  );
  return { items: items.map(toFindingView), next };
}

export async function exportFindings(
  actor: Actor,
  id: string,
): Promise<{ submission: SubmissionView; findings: AsyncIterable<FindingView> }> {
  const submission = await findSubmission(actor, id);
  await audit(db(), actor, {
    action: "export",
    owner: submission,
    subject: ["submission", submission.id],
    detail: `Findings of ${submission.name}`,
  });
  return {
    submission: await toSubmissionView(submission),
    findings: walk((page) => listFindings(actor, id, page)),
  };
}
