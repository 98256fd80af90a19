import type { ValidatedFile } from "../../responses/response";
import { isDay, toCompactDay, type Day } from "../../values/day";
import type { ClaimNote, ClaimRejection } from "../notes";
import { amount, dayRange, quantity, type X12Writer } from "../writer";
import { oneOf } from "./reply";

type Line = NonNullable<ClaimRejection["line"]>;

const ACCEPTED = ["A2", "20"];

/** The code sets that SVC01-1 can name. Those that only 4010 had are reported as `HC`. */
const CODE_SETS = ["AD", "ER", "HC", "HP", "IV", "WK"];

/** STC05 to STC09, which tell of payment. */
const NO_PAYMENT = ["", "", "", "", ""];

function writeServiceDates(out: X12Writer, { from, to }: { from: Day; to: Day }, fallback: Day): void {
  if (from < to && isDay(from) && isDay(to)) out.segment("DTP", "472", "RD8", dayRange(from, to));
  else out.segment("DTP", "472", "D8", toCompactDay(isDay(from) ? from : fallback));
}

/** A rejection in words. They are given with the claim, so a line's message names its line. */
export function messageOf({ message, line }: ClaimRejection): string {
  // A colon is a delimiter, and a space in its place would run the clauses together.
  return (line ? `Line ${line.number}. ` : "") + message.replaceAll(": ", " - ");
}

function rejectedLines(rejections: readonly ClaimRejection[]): { line: Line; statuses: Set<string> }[] {
  const lines = new Map<number, { line: Line; statuses: Set<string> }>();
  for (const { line, status } of rejections) {
    if (!line) continue;
    const entry = lines.get(line.number) ?? { line, statuses: new Set() };
    entry.statuses.add(status);
    lines.set(line.number, entry);
  }
  return [...lines.values()].sort((a, b) => a.line.number - b.line.number);
}

/** Loop 2220D. Its STC holds three statuses, and the claim's own STCs have them all. */
function writeRejectedLine(out: X12Writer, line: Line, statuses: Set<string>, today: Day): void {
  const [first = "", second = "", third = ""] = statuses;
  const revenueCode = out.echo(line.revenueCode, 48);
  // A revenue code takes the procedure's place where there is none, and otherwise follows it in SVC04.
  const [service, besides] =
    revenueCode && !line.procedure
      ? [["NU", revenueCode], ""]
      : [out.procedure(oneOf(line.qualifier, CODE_SETS, "HC"), line.procedure, line.modifiers), revenueCode];
  out.segment("SVC", service, amount(line.charge), "", besides, "", "", quantity(line.units));
  out.segment("STC", first, "", "U", "", ...NO_PAYMENT, second, third);
  out.segment("REF", "FJ", out.echo(line.control, 50, String(line.number)));
  writeServiceDates(out, line, today);
}

export function writePatient(out: X12Writer, { id, lastName, firstName }: ClaimNote["member"]): void {
  const names = [out.echo(lastName, 60, "UNKNOWN"), out.echo(firstName, 35)];
  out.name("QC", names, "MI", out.echo(id, 80, "UNKNOWN", 2), true);
}

/** A 277CA's patient level, with one claim. */
export function writeClaimStatus(
  out: X12Writer,
  parent: number,
  claim: ClaimNote,
  file: ValidatedFile,
): void {
  const { member, rejections } = claim;
  const { day } = file.clock;
  const charge = amount(claim.charge);
  out.level(parent, "PT");
  writePatient(out, member);
  out.segment("TRN", "2", out.echo(claim.patientAccount, 50, "0"));
  for (const rejection of rejections) {
    const message = out.echo(messageOf(rejection), 264);
    out.segment("STC", rejection.status, toCompactDay(day), "U", charge, ...NO_PAYMENT, "", "", message);
  }
  if (rejections.length === 0) {
    out.segment("STC", ACCEPTED, toCompactDay(day), "WQ", charge);
    if (file.crnOf) out.segment("REF", "1K", file.crnOf(claim.record));
  }
  const billType = out.echo(claim.billType, 50);
  if (billType) out.segment("REF", "BLT", billType);
  writeServiceDates(out, claim, day);
  for (const { line, statuses } of rejectedLines(rejections)) writeRejectedLine(out, line, statuses, day);
}
