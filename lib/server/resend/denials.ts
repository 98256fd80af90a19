import { VOID } from "@/lib/core/encounter/encounter";
import type { Program } from "@/lib/core/program";
import { sum } from "@/lib/core/values/money";
import type { Tx } from "../db/client";
import { Prisma } from "../db/generated/client";
import type { Entry, Ledger } from "../ledger/entries";
import type { NewEvent } from "../ledger/events";
import { dayIn } from "../partners/programs";
import { storable } from "../text";
import { bringIn } from "./bring-in";
import { addFailures, keyOf, lockList, waitingIn, type Failure } from "./store";

/** From 1. */
function deniedLines({ lines }: Entry): number[] {
  return lines.flatMap(({ deniedBy }, index) => (deniedBy === "state" ? index + 1 : []));
}

function hasDenial({ lines }: Entry): boolean {
  return lines.some(({ deniedBy }) => deniedBy === "state");
}

/** Lists what the state has newly denied, and ends what it denies no longer. A posting with no denial costs no query. */
export async function listDenials(tx: Tx, program: Program, events: readonly NewEvent[]): Promise<void> {
  const changes = events.filter(
    ({ before, after }) =>
      (hasDenial(before) || hasDenial(after)) && deniedLines(before).join() !== deniedLines(after).join(),
  );
  for (const partnerId of [...new Set(changes.map(({ after }) => after.partnerId))].sort()) {
    const own = changes.filter(({ after }) => after.partnerId === partnerId);
    const ledger = { program: program.id, partnerId, mode: own[0]!.after.mode };
    await lockList(tx, partnerId);

    const failures = own.filter(({ after }) => hasDenial(after)).map(failureOf);
    if (failures.length > 0) {
      await addFailures(tx, ledger, dayIn(program, new Date()), failures);
      // A pend can be denied long after a later file has brought the claim in.
      await bringIn(tx, ledger, Prisma.sql`${failures.map(({ key }) => key)}::text[]`);
    }
    // A void takes the paid lines out too, and brings nothing in.
    await endDenials(
      tx,
      ledger,
      own.filter(({ after }) => !hasDenial(after) && after.status !== "voided"),
    );
  }
}

function failureOf({ after, findings }: NewEvent): Failure & { key: string; submissionId: string } {
  const { encounter, submissionId } = after;
  const lines = deniedLines(after);
  const whole = lines.length === encounter.lines.length;
  const { code = "", message = "" } = findings.find(({ severity }) => severity === "deny") ?? {};
  const claim = claimOf(after);
  return {
    ...claim,
    key: keyOf(claim),
    submissionId,
    kind: whole ? "denied" : "lines-denied",
    charge: whole ? encounter.charge : sum(lines, (line) => encounter.lines[line - 1]!.charge),
    code,
    message: storable(message),
    crn: String(after.crn),
    lines: whole ? [] : lines,
  };
}

function claimOf({ encounter }: Entry): Pick<Failure, "claimId" | "voids"> {
  return { claimId: storable(encounter.claimId), voids: encounter.frequency === VOID };
}

/** A replacement brings its original in, whatever number it bears itself. */
async function endDenials(tx: Tx, ledger: Ledger, events: readonly NewEvent[]): Promise<void> {
  if (events.length === 0) return;
  const rows = events.map(({ after, byCrn }) => ({
    key: keyOf(claimOf(after)),
    crn: String(after.crn),
    by: byCrn?.toString(),
  }));
  await tx.$executeRaw`
    UPDATE resend SET status = CASE WHEN by IS NULL THEN 'cleared' ELSE 'resent' END::resend_status,
      waiting_key = NULL, ended_at = ${new Date()}, resent_crn = by,
      resent_in = (SELECT submission_id FROM encounter WHERE program = resend.program AND crn = by)
    FROM json_to_recordset(${JSON.stringify(rows)}::text::json) AS ended (key text, crn bigint, by bigint)
    WHERE ${waitingIn(ledger)} AND waiting_key = ended.key AND resend.crn = ended.crn`;
}
