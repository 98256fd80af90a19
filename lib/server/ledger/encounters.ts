import { z } from "zod";
import { catalogue } from "@/lib/core/catalogue";
import { outcomeOf, type Standing } from "@/lib/core/encounter/encounter";
import { HISTORY_TYPE } from "@/lib/core/record-kinds";
import type { Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { auditListExport } from "../audit/audit";
import { scope, type Actor } from "../auth/actor";
import { db } from "../db/client";
import type { Encounter as StoredEncounter, Prisma } from "../db/generated/client";
import { EncounterStatus, Mode, type DeniedBy } from "../db/generated/enums";
import { filesBeingCleared } from "../dispositions/clear-file";
import { findSubmission } from "../intake/submissions";
import {
  direction,
  keysetPage,
  pageQuery,
  parseQuery,
  walk,
  type Order,
  type Page,
  type Query,
} from "../paging";
import { currentPrograms } from "../partners/programs";
import { notFound, Refusal } from "../refusal";
import { shortText, storable } from "../text";

export interface EncounterRow {
  crn: string;
  program: string;
  partnerName: string;
  mode: Mode;
  claimId: string;
  status: EncounterStatus;
  deniedBy: DeniedBy | null;
  /** It is approved, but some of its lines are denied. */
  paidInPart: boolean;
  statusSince: string;
  version: number;
  /** The edits that pend or deny it. */
  reasons: { code: string; title: string }[];
  memberId: string;
  memberName: string;
  serviceFrom: Day;
  serviceTo: Day;
  charge: Cents;
  submissionId: string;
  submissionName: string;
  /** The state loaded it as history, so it has no file to show. */
  imported: boolean;
  /** Its place among the file's records, from 1. */
  record: number;
  receivedAt: string;
}

/** The number that a text stands for, if it is written as CRNs are. */
export function parseCrn(text: string): bigint | null {
  return /^[1-9]\d{0,17}$/.test(text) ? BigInt(text) : null;
}

export function isPaidInPart(status: EncounterStatus, lines: readonly Pick<Standing, "status">[]): boolean {
  return status === "approved" && lines.some((line) => line.status === "denied");
}

/** Empty where every line stands as its claim does. */
export function splitStandings({ splitLines }: StoredEncounter): Standing[] {
  return JSON.parse(splitLines ?? "[]") as Standing[];
}

async function visibleTo(actor: Actor): Promise<Prisma.EncounterWhereInput> {
  return { ...scope(actor), submissionId: { notIn: await filesBeingCleared(actor) } };
}

export async function findEncounter(
  actor: Actor,
  crnText: string,
  program?: string,
): Promise<StoredEncounter> {
  const crn = parseCrn(crnText);
  const [found, another] =
    crn === null
      ? []
      : await db().encounter.findMany({
          where: { AND: [await visibleTo(actor), { crn, program: program ? storable(program) : undefined }] },
          take: 2,
        });
  if (!found) throw notFound("encounter");
  if (another)
    throw new Refusal(400, "More than one of your programs has this CRN. Say which with `program`.");
  return found;
}

export async function toEncounterRows(rows: readonly StoredEncounter[]): Promise<EncounterRow[]> {
  const programs = await currentPrograms(rows);
  const edits = new Map([...programs].map(([id, program]) => [id, catalogue(program)]));
  const files = await db().submission.findMany({
    where: { id: { in: [...new Set(rows.map(({ submissionId }) => submissionId))] } },
    select: { id: true, name: true, type: true, partner: { select: { name: true } } },
  });
  const fileById = new Map(files.map((file) => [file.id, file]));
  return rows.map((row) => ({
    crn: String(row.crn),
    program: row.program,
    partnerName: fileById.get(row.submissionId)?.partner.name ?? "",
    mode: row.mode,
    claimId: row.claimId,
    status: row.status,
    deniedBy: row.deniedBy,
    paidInPart: isPaidInPart(row.status, splitStandings(row)),
    statusSince: row.statusSince.toISOString(),
    version: row.version,
    reasons: row.codes.map((code) => ({ code, title: edits.get(row.program)?.get(code)?.title ?? code })),
    memberId: row.memberId,
    memberName: row.memberName,
    serviceFrom: row.serviceFrom,
    serviceTo: row.serviceTo,
    charge: Number(row.charge),
    submissionId: row.submissionId,
    submissionName: fileById.get(row.submissionId)?.name ?? "",
    imported: fileById.get(row.submissionId)?.type === HISTORY_TYPE,
    record: row.record,
    receivedAt: row.receivedAt.toISOString(),
  }));
}

export const encounterQuery = pageQuery.extend({
  submission: shortText.optional().describe("Only the encounters that this submission brought."),
  status: z.enum(EncounterStatus).optional(),
  mode: z.enum(Mode).optional(),
  partner: shortText.optional(),
  code: shortText.optional(),
  claimId: shortText.optional(),
  sort: z.enum(["crn", "claimId", "serviceFrom", "charge"]).default("crn"),
  direction: direction.default("asc"),
});

const ID = ["id", "bigint"] as const;
const ORDERS: Record<z.output<typeof encounterQuery>["sort"], Order<StoredEncounter>> = {
  crn: [["crn", "bigint"], ID],
  claimId: [["claimId", "text"], ID],
  serviceFrom: [["serviceFrom", "text"], ID],
  charge: [["charge", "bigint"], ID],
};

export async function listEncounters(actor: Actor, query: Query = {}): Promise<Page<EncounterRow>> {
  const { submission, status, mode, partner, code, claimId, sort, ...page } = parseQuery(
    encounterQuery,
    query,
  );
  if (submission) await findSubmission(actor, submission);
  const codes = code ? { has: code } : undefined;
  // The index is by outcome, which a status settles once the encounter has been processed.
  const outcome = status && status !== "received" ? outcomeOf(status) : undefined;
  const filters = { submissionId: submission, status, outcome, mode, partnerId: partner, codes, claimId };
  const visible = await visibleTo(actor);
  const { items, next } = await keysetPage<StoredEncounter>(ORDERS[sort], page, ({ after, ...rest }) =>
    db().encounter.findMany({ where: { AND: [visible, filters, after] }, ...rest }),
  );
  return { items: await toEncounterRows(items), next };
}

/** Always in CRN order: any other would sort the whole ledger again for each page. */
export async function exportEncounters(
  actor: Actor,
  query: Query = {},
): Promise<AsyncIterable<EncounterRow>> {
  const inCrnOrder = { ...query, sort: "crn", direction: "asc", cursor: undefined };
  await listEncounters(actor, { ...inCrnOrder, limit: 1 });
  await auditListExport(actor, "Encounters");
  return walk((page) => listEncounters(actor, { ...inCrnOrder, ...page }));
}
