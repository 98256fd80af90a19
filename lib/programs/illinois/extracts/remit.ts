import { everyWeekOn } from "@/lib/core/calendar/schedules";
import type { Finding } from "@/lib/core/edits/finding";
import type { ServiceLine, Standing } from "@/lib/core/encounter/encounter";
import {
  aside,
  choice,
  code,
  type Column,
  counted,
  date,
  dollars,
  quantity,
  summed,
  words,
} from "@/lib/core/flat/outgoing/columns";
import { RecordTable } from "@/lib/core/flat/outgoing/records";
import { detailsOf, hasRecords } from "@/lib/core/flat/outgoing/write";
import type { Addressee, ClaimChange, Mailing, PostedClaim } from "@/lib/core/mailing";
import { acceptedLines } from "@/lib/core/responses/accepted-lines";
import { lineOf } from "@/lib/core/responses/pend-file";
import { type Cents, sum } from "@/lib/core/values/money";
import { type Status, statusOf } from "@/lib/core/x12/acks/encounter-statuses";
import { fileSuffix } from "../file-suffix";
import { CLAIM, CRN, LINE, type OfClaim } from "./claim-columns";
import { extractKind, extractOf, WIDTHS } from "./frame";

/** Nothing in a claim tells the two contracts apart, so the operator says which plans are of this one. */
export const MMP = { id: "mmp", title: "Medicare-Medicaid Plan (MMP)" };

const STATUSES: Readonly<Record<Status, [code: string, meaning: string]>> = {
  approved: ["A", "Accepted"],
  pended: ["P", "Pended"],
  deniedByState: ["D", "Denied by the state"],
  deniedByPlan: ["N", "Denied by the plan"],
  voided: ["V", "Voided"],
  replaced: ["R", "Replaced"],
};

const STATUS: Column<{ standing: Standing }> = choice(
  "Status",
  Object.fromEntries(Object.values(STATUSES)),
  ({ standing }) => STATUSES[statusOf(standing)][0],
);

interface Outcome extends OfClaim {
  standing: Standing;
  change: ClaimChange;
  /** What it adds to the plan's accepted totals. */
  added: { charge: Cents; paid: Cents };
}

const CLAIMS = new RecordTable<Outcome>(
  {
    id: "claims",
    title: "Claims",
    mark: "C",
    note: "The changes are to your accepted totals, so a voided claim has a negative one.",
  },
  [
    ...CLAIM,
    aside(code("Frequency", 1, ({ claim }) => claim.encounter.frequency)),
    counted(STATUS),
    date("Status date", ({ claim }) => claim.postedOn),
    code("Voids", WIDTHS.crn, ({ change }) => change.supersedes),
    code("Voided by", WIDTHS.crn, ({ change }) => change.endedBy),
    aside(dollars("Charge", WIDTHS.dollars, ({ claim }) => claim.encounter.charge)),
    aside(dollars("Paid", WIDTHS.dollars, ({ claim }) => claim.encounter.paid)),
    summed(dollars("Change in charge", WIDTHS.dollars, ({ added }) => added.charge)),
    summed(dollars("Change in paid", WIDTHS.dollars, ({ added }) => added.paid)),
  ],
);

const LINES = new RecordTable<OfClaim & { number: number; line: ServiceLine; standing: Standing }>(
  { id: "lines", title: "Service lines", mark: "L" },
  [
    CRN,
    LINE,
    STATUS,
    date("From", ({ line }) => line.from),
    code("Revenue code", 4, ({ line }) => line.revenueCode),
    code("Procedure", 5, ({ line }) => line.procedure),
    code("NDC", 11, ({ line }) => line.ndc),
    quantity("Units", WIDTHS.quantity, 3, ({ line }) => line.units),
    dollars("Charge", WIDTHS.dollars, ({ line }) => line.charge),
    dollars("Paid", WIDTHS.dollars, ({ line }) => line.paid),
  ],
);

const EFFECTS: Partial<Record<Finding["severity"], string>> = { pend: "P", deny: "D" };

const EDITS = new RecordTable<OfClaim & { number: number | undefined; finding: Finding }>(
  { id: "edits", title: "Edits", mark: "E", note: "An edit with no line is about the whole claim." },
  [
    CRN,
    LINE,
    counted(code("Edit", 40, ({ finding }) => finding.code)),
    choice(
      "Effect",
      { P: "Pends", D: "Denies", W: "Warns" },
      ({ finding }) => EFFECTS[finding.severity] ?? "W",
    ),
    words("Message", 240, ({ finding }) => finding.message),
  ],
);

function linesAndEdits(claim: PostedClaim): string[] {
  return [
    ...claim.encounter.lines.map((line, at) =>
      LINES.write({ claim, number: at + 1, line, standing: claim.lines[at]! }),
    ),
    ...claim.findings.map((finding) => EDITS.write({ claim, number: lineOf(finding), finding })),
  ];
}

function acceptedOf(claim: PostedClaim | undefined): Outcome["added"] {
  const lines = acceptedLines(claim);
  return { charge: sum(lines, ({ line }) => line.charge), paid: sum(lines, ({ paid }) => paid) };
}

function recordsOf(change: ClaimChange): string[] {
  const { now, before } = change;
  const [is, was] = [acceptedOf(now), acceptedOf(before)];
  const added = { charge: is.charge - was.charge, paid: is.paid - was.paid };
  const recordsFor = (claim: PostedClaim): string[] => [
    CLAIMS.write({ claim, standing: claim, change, added }),
    ...linesAndEdits(claim),
  ];
  const records = recordsFor(now);
  // A correction that was undone within the week leaves nothing to tell.
  const isNews = !before || recordsFor({ ...before, postedOn: now.postedOn }).join() !== records.join();
  return isNews ? records : [];
}

const QUALIFIER = "P1BPDV03";

function remitName({ plan, mode }: Addressee): string {
  const contract = plan.approvals?.includes(MMP.id) ? `${fileSuffix(plan, 2)}8` : `C${fileSuffix(plan, 1)}6`;
  return `AIDP.${QUALIFIER}.${mode === "test" ? "T" : "P"}${contract}`;
}

export const REMIT_FILE = extractKind(
  ["remit", QUALIFIER],
  "Remittance advice",
  "Where each claim stands that has been processed, or has changed, since the last one. It pays nothing.",
  CLAIMS,
  LINES,
  EDITS,
);

export const REMIT_MAILING: Mailing = {
  kinds: [REMIT_FILE],
  // Friday's cycle has run by then, even if a holiday moved it.
  schedule: everyWeekOn("Tuesday"),
  ofClaims: true,
  answersTests: true,
  async *write(addressee) {
    const details = detailsOf(() => addressee.changes(), recordsOf);
    if (addressee.mode === "test" || (await hasRecords(details)))
      yield extractOf(REMIT_FILE, remitName(addressee), addressee, details);
  },
};
