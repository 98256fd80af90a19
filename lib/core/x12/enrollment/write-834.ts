import type { Addressee } from "../../mailing";
import { identifiersOf } from "../../plan";
import { type Day, toCompactDay } from "../../values/day";
import { type Party, X12Writer } from "../writer";
import { LONGEST_REFERENCE } from "./carried";
import {
  ACTION_CATEGORY,
  type Coverage,
  type Identity,
  MAINTENANCE,
  type Notice,
  type OtherInsurance,
  REASONS,
  sameBirthAndSex,
  sameName,
  WITHDRAWN,
} from "./notice";

export interface Heading extends Pick<Addressee, "day" | "time" | "controlNumber" | "mode" | "plan"> {
  sponsor: { name: string; taxId: string; senderId: string };
  purpose: "changes" | "roster";
}

const GUIDE = "005010X220A1";

/** The guide's limits. What passes one goes on in another set, member loop or coverage loop. */
const MOST_MEMBERS = 10_000;
const MOST_COVERAGES = 99;
const MOST_OTHER_INSURERS = 5;

/** At least one group, though it be empty. */
function inGroups<Item>(items: readonly Item[], size: number): Item[][] {
  const length = Math.max(1, Math.ceil(items.length / size));
  return Array.from({ length }, (_, at) => items.slice(at * size, (at + 1) * size));
}

function writeDate(out: X12Writer, qualifier: string, day: Day | null | undefined): void {
  if (day) out.segment("DTP", qualifier, "D8", toCompactDay(day));
}

function writeReference(out: X12Writer, qualifier: string, value: string | undefined): void {
  const text = out.echo(value, LONGEST_REFERENCE);
  if (text) out.segment("REF", qualifier, text);
}

function writeName(out: X12Writer, role: string, { lastName, firstName }: Identity): void {
  out.name(role, [out.echo(lastName, 60, "UNKNOWN"), out.echo(firstName, 35)], "", "", true);
}

function writeBirthAndSex(out: X12Writer, { birthDate, sex }: Identity): void {
  out.segment("DMG", "D8", toCompactDay(birthDate), sex);
}

function writeOtherInsurance(out: X12Writer, other: OtherInsurance): void {
  // The member list does not say which of several payers comes first.
  out.segment("COB", "U", other.reference, other.withdrawn ? "6" : "1");
  writeReference(out, "6P", other.policyNumber);
  writeReference(out, "ZZ", other.payerId);
  writeDate(out, "344", other.from);
  writeDate(out, "345", other.to);
  out.name("IN", [out.echo(other.payerName, 60, "UNKNOWN")], "", "");
}

function writeCoverage(out: X12Writer, { maintenance }: Notice, coverage: Coverage): void {
  const code = coverage.withdrawn ? WITHDRAWN : MAINTENANCE[maintenance];
  out.segment("HD", code, "", "HMO", out.echo(coverage.rateCell, 50), "IND");
  writeDate(out, "348", coverage.from);
  writeDate(out, "349", coverage.to);
  writeReference(out, "1L", coverage.planId);
  for (const other of coverage.otherInsurance ?? []) writeOtherInsurance(out, other);
}

function writeMember(out: X12Writer, notice: Notice): void {
  const { maintenance, reason, identity, formerly, deathDate } = notice;
  const change = [MAINTENANCE[maintenance], reason ? REASONS[reason] : ""];
  const standing = ["A", "", "", maintenance === "termination" ? "TE" : "AC"];
  const death = deathDate ? ["D8", toCompactDay(deathDate)] : [];
  out.segment("INS", "Y", "18", ...change, ...standing, "", "", ...death);
  writeReference(out, "0F", notice.memberId);
  for (const [qualifier, value] of notice.references ?? []) writeReference(out, qualifier, value);
  writeDate(out, "303", notice.effective);
  writeName(out, formerly && !sameName(formerly, identity) ? "74" : "IL", identity);
  writeBirthAndSex(out, identity);
  if (formerly) writeName(out, "70", formerly);
  if (formerly && !sameBirthAndSex(formerly, identity)) writeBirthAndSex(out, formerly);
  for (const coverage of notice.coverages) writeCoverage(out, notice, coverage);
  if (!notice.action) return;
  out.segment("LS", "2700");
  out.segment("LX", 1);
  out.segment("N1", "75", ACTION_CATEGORY);
  writeReference(out, "ZZ", notice.action);
  out.segment("LE", "2700");
}

function withinLimits(notice: Notice): Notice[] {
  const loops = notice.coverages.flatMap((coverage) =>
    inGroups(coverage.otherInsurance ?? [], MOST_OTHER_INSURERS).map((otherInsurance) => ({
      ...coverage,
      otherInsurance,
    })),
  );
  return inGroups(loops, MOST_COVERAGES).map((coverages) => ({ ...notice, coverages }));
}

/** BGN08. */
export const ACTION_CODES: Readonly<Record<Heading["purpose"], string>> = { changes: "2", roster: "4" };

function openSet(out: X12Writer, { day, time, controlNumber, plan, sponsor, purpose }: Heading): void {
  const reference = `${controlNumber}-${out.openSet("834", GUIDE)}`;
  out.segment("BGN", "00", reference, toCompactDay(day), time, "", "", "", ACTION_CODES[purpose]);
  writeDate(out, "007", day);
  out.segment("N1", "P5", out.echo(sponsor.name, 60), "FI", sponsor.taxId);
  const [taxId] = identifiersOf(plan, "tax-id");
  const id = out.echo(taxId ?? identifiersOf(plan, "plan-id")[0], 80, "UNKNOWN", 2);
  out.segment("N1", "IN", out.echo(plan.name, 60), taxId ? "FI" : "94", id);
}

/** An 834 must have a member, so for no notices there is no text at all. */
export async function* write834(
  heading: Heading,
  batches: AsyncIterable<readonly Notice[]>,
): AsyncGenerator<string> {
  const { controlNumber: control, mode, plan, sponsor } = heading;
  const sender: Party = { qualifier: "ZZ", id: sponsor.senderId };
  const receiver: Party = { qualifier: "ZZ", id: identifiersOf(plan, "plan-id")[0] ?? plan.name };
  const out = new X12Writer(heading);
  out.openInterchange({ sender, receiver, control, mode });
  out.openGroup({ kind: "BE", sender: sender.id, receiver: receiver.id, control, guide: GUIDE });
  let members = 0;
  for await (const notices of batches) {
    for (const notice of notices.flatMap(withinLimits)) {
      if (members % MOST_MEMBERS === 0) {
        if (members > 0) out.closeSet();
        openSet(out, heading);
      }
      members++;
      writeMember(out, notice);
      if (out.full) yield out.take();
    }
  }
  if (members === 0) return;
  out.closeSet();
  out.closeGroup();
  out.closeInterchange();
  yield out.take();
}
