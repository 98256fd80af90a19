import { z } from "zod";
import { mustBeAble, type Actor } from "../auth/actor";
import { db } from "../db/client";
import type { Prisma, Submission } from "../db/generated/client";
import { Mode, type Disposition } from "../db/generated/enums";
import { actionsOn, type FileAction } from "../dispositions/rules";
import { SENT } from "../intake/submissions";
import { direction, keysetPage, pageQuery, parseQuery, type Order, type Page, type Query } from "../paging";
import { containing, shortText } from "../text";
import { operatedProgram } from "./operator";
import { findPeriod, receivedIn } from "./periods";

const FILE_STATUSES = ["unprocessed", "loaded", "failed"] as const;
const STAGING_STATUSES = ["waiting", "hold", "loaded", "excluded"] as const;

/** A file as the state's transmission summary lists it. */
export interface Transmission {
  id: string;
  name: string;
  type: string | null;
  mode: Mode;
  planId: string | null;
  planName: string;
  receivedAt: string;
  /** When it was validated. */
  processedAt: string | null;
  records: number | null;
  /** How its validation went. */
  fileStatus: (typeof FILE_STATUSES)[number];
  /** Whether it has gone into the ledger. Null for a rejected file, which never will. */
  stagingStatus: (typeof STAGING_STATUSES)[number] | null;
  disposition: Disposition | null;
  tracked: boolean;
  /** It is, or was, its partner's file of record. */
  forRecord: boolean;
  /** It is on its way, and waits for nobody. */
  underWay: boolean;
  /** The portal could not finish its work on it. */
  failing: boolean;
  cycleId: string | null;
  actions: FileAction[];
}

function fileStatusOf({ verdict }: Submission): Transmission["fileStatus"] {
  return verdict === null ? "unprocessed" : verdict === "rejected" ? "failed" : "loaded";
}

function stagingStatusOf(file: Submission): Transmission["stagingStatus"] {
  if (file.disposition) return "excluded";
  if (file.verdict === "rejected") return null;
  if (file.stage === "processed" || file.stage === "final") return "loaded";
  return file.waitingFor === "operator" ? "hold" : "waiting";
}

// The two functions above, as conditions.
type Conditions<Status extends string | null> = Record<NonNullable<Status>, Prisma.SubmissionWhereInput>;
const NOT_REJECTED: Prisma.SubmissionWhereInput = { verdict: { in: ["accepted", "partial"] } };
const NOT_LOADED: Prisma.SubmissionWhereInput = { stage: { in: ["uploaded", "validated"] } };
const WITH_FILE_STATUS: Conditions<Transmission["fileStatus"]> = {
  unprocessed: { verdict: null },
  loaded: NOT_REJECTED,
  failed: { verdict: "rejected" },
};
const WITH_STAGING_STATUS: Conditions<Transmission["stagingStatus"]> = {
  waiting: { ...NOT_LOADED, OR: [{ waitingFor: null }, { waitingFor: { not: "operator" } }] },
  hold: { ...NOT_LOADED, waitingFor: "operator" },
  loaded: { ...NOT_REJECTED, stage: { in: ["processed", "final"] }, disposition: null },
  excluded: { disposition: { not: null } },
};

const transmissionQuery = pageQuery.extend({
  program: shortText.optional(),
  partner: shortText.optional(),
  name: shortText.optional(),
  type: shortText.optional(),
  mode: z.enum(Mode).optional(),
  period: shortText.optional(),
  cycle: shortText.optional(),
  fileStatus: z.enum(FILE_STATUSES).optional(),
  stagingStatus: z.enum(STAGING_STATUSES).optional(),
  sort: z.enum(["received", "name", "records"]).default("received"),
  direction: direction.default("desc"),
});

const WITH_PLAN = {
  partner: {
    select: {
      name: true,
      identifiers: {
        where: { kind: { in: ["plan-id", "provider-id"] as string[] } },
        orderBy: { position: "asc" },
        take: 1,
      },
    },
  },
} as const;
type Row = Prisma.SubmissionGetPayload<{ include: typeof WITH_PLAN }>;

export async function listTransmissions(actor: Actor, query: Query = {}): Promise<Page<Transmission>> {
  mustBeAble(actor, "operate");
  const { name, type, mode, period, fileStatus, stagingStatus, sort, ...asked } = parseQuery(
    transmissionQuery,
    query,
  );
  const program = operatedProgram(actor, asked.program);
  const filters = [
    { program, partnerId: asked.partner, cycleId: asked.cycle, type, mode, name: name && containing(name) },
    SENT,
    period ? receivedIn(await findPeriod(program, period)) : {},
    fileStatus ? WITH_FILE_STATUS[fileStatus] : {},
    stagingStatus ? WITH_STAGING_STATUS[stagingStatus] : {},
  ];
  const first: Record<typeof sort, Order<Row>> = {
    received: [],
    name: [["name", "text"]],
    records: [["records", "int"]],
  };
  const { items, next } = await keysetPage<Row>(
    [...first[sort], ["serial", "int"]],
    asked,
    ({ after, ...rest }) =>
      db().submission.findMany({ where: { AND: [...filters, after] }, include: WITH_PLAN, ...rest }),
  );
  return { items: items.map((row) => toTransmission(actor, row)), next };
}

function toTransmission(actor: Actor, row: Row): Transmission {
  const { id, name, type, mode, disposition, cycleId, partner } = row;
  return {
    id,
    name,
    type,
    mode,
    planId: partner.identifiers[0]?.value ?? null,
    planName: partner.name,
    receivedAt: row.uploadedAt.toISOString(),
    processedAt: row.validatedAt?.toISOString() ?? null,
    records: row.verdict && row.records,
    fileStatus: fileStatusOf(row),
    stagingStatus: stagingStatusOf(row),
    disposition,
    tracked: row.tracked !== null,
    forRecord: row.forRecord,
    underWay: row.stage !== "final" && row.waitingFor === null,
    failing: row.failure !== null,
    cycleId,
    actions: actionsOn(actor, row),
  };
}
