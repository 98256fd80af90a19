import { type Compared, compareWithEarlier } from "@/lib/core/comparing/earlier";
import { MOST_RECORDS, type Sending } from "@/lib/core/comparing/sending";
import type { Mode } from "@/lib/core/plan";
import { withCommas } from "@/lib/core/values/words";
import { type Actor, can } from "../auth/actor";
import { db } from "../db/client";
import type { Prisma, Submission } from "../db/generated/client";
import { findSubmission } from "../intake/submissions";
import { currentProgram } from "../partners/programs";
import { notFound, Refusal } from "../refusal";
import { storable } from "../text";
import { cluesOf, storedSending } from "./stored-sending";

/** How far back an earlier sending is looked for, among a plan's files of one type and mode. */
const FILES_SEARCHED = 20;

export interface SentFile {
  id: string;
  name: string;
  uploadedAt: string;
  /** The program's. */
  zone: string;
  dryRun: boolean;
  /** It was submitted, and has not been withdrawn, excluded or superseded. */
  stands: boolean;
}

export interface EarlierSending {
  file: SentFile;
  type: string;
  mode: Mode;
  clues: string[];
}

/** Files read to a verdict, and small enough. One that the scanner held back, or that is loaded history, has no rows. */
const READ = {
  verdict: { not: null },
  sourceRows: { gt: 0 },
  records: { gt: 0, lte: MOST_RECORDS },
} as const;

async function latest(where: Prisma.SubmissionWhereInput): Promise<(EarlierSending & { row: Submission })[]> {
  const rows = await db().submission.findMany({
    where: { ...where, ...READ },
    orderBy: { serial: "desc" },
    take: FILES_SEARCHED,
  });
  const found = [];
  for (const row of rows) {
    const { id, name, uploadedAt, dryRun, type, mode } = row;
    const { timeZone: zone } = await currentProgram(row.program);
    const file = {
      id,
      name,
      uploadedAt: uploadedAt.toISOString(),
      zone,
      dryRun,
      stands: !dryRun && !row.disposition,
    };
    found.push({ file, type: type!, mode, clues: await cluesOf(row), row });
  }
  return found;
}

function isComparable({ verdict, sourceRows, type, records }: Submission): boolean {
  return Boolean(verdict && sourceRows && type) && records <= MOST_RECORDS;
}

/** Null where the file is no second sending, has not been read yet or is too large. */
export async function compareStored(actor: Actor, id: string): Promise<Compared<SentFile> | null> {
  const file = await findSubmission(actor, id);
  if (!isComparable(file)) return null;
  const { partnerId, type, mode, serial, sha256 } = file;
  // A file's own dry run is no earlier sending of it.
  const earlier = await latest({
    partnerId,
    type,
    mode,
    serial: { lt: serial },
    NOT: { dryRun: true, sha256 },
  });
  return compareWithEarlier(
    () => storedSending(file),
    earlier.map((each) => ({ ...each, read: () => storedSending(each.row) })),
  );
}

/** Those of every type and mode, so that the pre-check need say nothing of its file to ask. */
export async function listEarlierSendings(actor: Actor, partnerId: string): Promise<EarlierSending[]> {
  const partner = await db().partner.findUnique({ where: { id: storable(partnerId) } });
  if (!partner || !can(actor, "submit", { program: partner.program, partnerId })) throw notFound("partner");
  const kinds = await db().submission.groupBy({
    by: ["type", "mode"],
    where: { partnerId, type: { not: null }, ...READ },
  });
  const sendings: EarlierSending[] = [];
  for (const kind of kinds)
    for (const { row: _, ...sending } of await latest({ partnerId, ...kind })) sendings.push(sending);
  return sendings;
}

export async function getSending(actor: Actor, id: string): Promise<Sending> {
  const file = await findSubmission(actor, id);
  if (!isComparable(file))
    throw new Refusal(
      409,
      `Only a validated file of at most ${withCommas(MOST_RECORDS)} records can be compared.`,
    );
  return storedSending(file);
}
