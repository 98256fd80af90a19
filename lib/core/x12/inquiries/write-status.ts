/** Loop 2200D or 2200E of a 277, with its lines. */
import { serviceDates, type Standing } from "../../encounter/encounter";
import type { FoundClaim } from "../../responses/inquiry";
import { toCompactDay, type Day } from "../../values/day";
import { claimStatusCode, isSplit, paidFor, paidOn, statusCode } from "../acks/payment-status";
import { writePeriod, writeReferences, writeService } from "../acks/write-277u";
import { amount, quantity, type X12Writer } from "../writer";
import { NOT_FOUND, NOT_PROCESSED } from "./codes";
import { linesFor } from "./match";
import type { AskedLine, InquiryNote } from "./note";

export interface Answering {
  out: X12Writer;
  is5010: boolean;
  today: Day;
}

function reference({ out, is5010 }: Answering, value: string): string {
  return out.echo(value, is5010 ? 50 : 30);
}

function writeReference(to: Answering, qualifier: string, value: string): void {
  const text = reference(to, value);
  if (text) to.out.segment("REF", qualifier, text);
}

function writeTrace(to: Answering, { trace }: InquiryNote): void {
  to.out.segment("TRN", "2", reference(to, trace) || "0");
}

/** Repeats what was asked, under a status that says why no claim is given. */
export function writeNoClaim(to: Answering, inquiry: InquiryNote, status: readonly string[]): void {
  const { out, is5010 } = to;
  const { charge } = inquiry;
  const amounts = is5010 ? [charge === null ? "" : amount(charge)] : [amount(charge ?? 0), "0"];
  writeTrace(to, inquiry);
  out.segment("STC", status, toCompactDay(to.today), "", ...amounts);
  writeReference(to, "1K", inquiry.claimNumber);
  writeReference(to, "BLT", inquiry.billType);
  writeReference(to, "EA", inquiry.medicalRecord);
  writeReference(to, "EJ", inquiry.patientAccount);
  if (inquiry.from <= inquiry.to) writePeriod(out, is5010 ? "472" : "232", inquiry);
}

export function writeClaim(to: Answering, inquiry: InquiryNote, claim: FoundClaim): void {
  const { out, is5010 } = to;
  const { encounter, status } = claim;
  const since = toCompactDay(claim.since);
  const code = status === "received" ? NOT_PROCESSED : claimStatusCode(claim);
  const decided = status === "received" || status === "pended" ? "" : since;
  writeTrace(to, inquiry);
  out.segment("STC", code, since, "", amount(encounter.charge), amount(paidFor(claim)), decided);
  out.segment("REF", "1K", claim.crn);
  if (is5010) {
    writeReference(to, "BLT", encounter.facility?.billType ?? "");
    writeReference(to, "EJ", encounter.patientAccount);
  } else {
    writeReferences(out, encounter);
  }
  writePeriod(out, is5010 ? "472" : "232", serviceDates(encounter));

  for (const asked of inquiry.lines) {
    const found = linesFor(asked, encounter);
    if (found.length === 0) writeNoLine(to, asked);
    for (const at of found) writeLine(to, claim, at, asked.control);
  }
  if (inquiry.lines.length === 0 && isSplit(claim))
    for (const at of claim.lines.keys()) writeLine(to, claim, at);
}

function lineCode(line: Standing): readonly string[] {
  return line.status === "received" ? NOT_PROCESSED : statusCode(line);
}

function writeLine(to: Answering, claim: FoundClaim, at: number, control: string = ""): void {
  const { out } = to;
  const { encounter, since } = claim;
  const line = encounter.lines[at]!;
  writeService(out, encounter, line, paidOn(claim, at));
  out.segment("STC", lineCode(claim.lines[at]!), toCompactDay(since));
  writeReference(to, "FJ", control || String(at + 1));
  // Version 5010 requires a date, even of dental work that is not yet done.
  writePeriod(out, "472", line.from ? line : { from: since, to: since });
}

function writeNoLine(to: Answering, asked: AskedLine): void {
  const { out } = to;
  const { qualifier, procedure, modifiers, revenueCode } = asked;
  const service = out.procedure(qualifier, procedure || revenueCode, modifiers);
  const besides = procedure && out.echo(revenueCode, 48);
  out.segment("SVC", service, amount(asked.charge), "0", besides, "", "", quantity(asked.units));
  out.segment("STC", NOT_FOUND, toCompactDay(to.today));
  writeReference(to, "FJ", asked.control);
  writePeriod(out, "472", asked);
}
