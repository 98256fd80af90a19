import type { Standing } from "@/lib/core/encounter/encounter";
import type { Program } from "@/lib/core/program";
import { HISTORY_TYPE } from "@/lib/core/record-kinds";
import type { EarlierEncounter, ImportError } from "@/lib/core/reference/kind";
import { crnFault } from "@/lib/core/reference/kinds/earlier-encounters";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import { joinVersion } from "../ledger/entries";
import { currentProgram } from "../partners/programs";

export interface Incoming {
  /** The first of its rows. */
  line: number;
  record: EarlierEncounter;
}

export interface Destination {
  program: Program;
  /** By plan ID. */
  partners: ReadonlyMap<string, readonly string[]>;
}

export async function destinationOf(program: string): Promise<Destination> {
  const partners = new Map<string, string[]>();
  const identifiers = await db().partnerIdentifier.findMany({
    where: { kind: "plan-id", partner: { program } },
  });
  for (const { value, partnerId } of identifiers)
    partners.set(value, [...(partners.get(value) ?? []), partnerId]);
  return { program: await currentProgram(program), partners };
}

interface Stored {
  crn: string;
  partnerId: string;
  imported: boolean;
  /** As it was first stored, whatever has become of it since. */
  json: string;
  lines: Partial<Standing>[] | null;
}

async function readStored(program: string, crns: readonly string[]): Promise<Map<string, Stored>> {
  const rows = await db().$queryRaw<Stored[]>`
    SELECT found.crn::text, partner_id AS "partnerId", json,
      (SELECT type = ${HISTORY_TYPE} FROM submission WHERE id = found.submission_id) AS imported,
      (SELECT lines FROM (SELECT id, lines FROM ledger_event WHERE encounter_id = found.id OFFSET 0) AS event
        ORDER BY event.id LIMIT 1)
    FROM unnest(${`{${crns.join()}}`}::bigint[]) AS wanted (crn),
      LATERAL (SELECT * FROM encounter WHERE program = ${program} AND crn = wanted.crn OFFSET 0) AS found,
      ${joinVersion(Prisma.sql`found.id`, Prisma.sql`1`)}`;
  return new Map(rows.map((row) => [row.crn, row]));
}

/** A file's CRNs are its own from their reservation on, before its encounters are stored and after it is withdrawn. */
function readReserved(program: string, crns: readonly string[]): Promise<{ first: bigint; count: number }[]> {
  const sorted = crns.toSorted();
  return db().$queryRaw`
    SELECT first_crn AS first, count
    FROM submission, LATERAL (
      -- Clearing a withdrawn or excluded file leaves it no encounters, but the counts of its validation.
      SELECT CASE WHEN disposition IS NULL THEN encounters ELSE greatest(encounters, records - rejected) END AS count
    ) AS reserved
    WHERE program = ${program} AND first_crn <= ${sorted.at(-1)}::text::bigint
      AND first_crn + count > ${sorted[0]}::text::bigint`;
}

function isSame(stored: Stored, { encounter, lines }: EarlierEncounter, partnerId: string): boolean {
  const standsAsStored = ({ status, deniedBy }: Standing, at: number): boolean =>
    status === stored.lines?.[at]?.status && deniedBy === (stored.lines[at].deniedBy ?? null);
  return (
    stored.partnerId === partnerId && stored.json === JSON.stringify(encounter) && lines.every(standsAsStored)
  );
}

/** Sorts a batch into the new, those that were imported before just as they are, and those that cannot be. */
export async function checkBatch(
  { program, partners }: Destination,
  batch: readonly Incoming[],
): Promise<{ fresh: EarlierEncounter[]; unchanged: number; errors: ImportError[] }> {
  const errors: ImportError[] = [];
  const formed = batch.filter(({ line, record: { crn, planId } }) => {
    const fault = crnFault(crn, program.crnDigits);
    const owners = partners.get(planId)?.length ?? 0;
    if (fault) errors.push({ line, column: "CRN", message: fault });
    else if (owners !== 1)
      errors.push({
        line,
        column: "Plan ID",
        message: `${owners ? "More than one" : "No"} plan of this program has the ID ${planId}.`,
      });
    return !fault && owners === 1;
  });
  const result = { fresh: [] as EarlierEncounter[], unchanged: 0, errors };
  if (formed.length === 0) return result;

  const crns = formed.map(({ record }) => record.crn);
  const stored = await readStored(program.id, crns);
  const reserved = await readReserved(program.id, crns);
  const isReserved = (crn: bigint): boolean =>
    reserved.some(({ first, count }) => crn >= first && crn - first < count);
  for (const { line, record } of formed) {
    const { crn, planId } = record;
    const earlier = stored.get(crn);
    if (earlier?.imported) {
      const message = `${crn} was imported before with other details. An encounter in the ledger changes only by a void or a replacement.`;
      if (isSame(earlier, record, partners.get(planId)![0]!)) result.unchanged++;
      else errors.push({ line, column: "CRN", message });
    } else if (earlier || isReserved(BigInt(crn))) {
      errors.push({
        line,
        column: "CRN",
        message: `The portal has already given the CRN ${crn} to an encounter that a plan sent.`,
      });
    } else result.fresh.push(record);
  }
  return result;
}
