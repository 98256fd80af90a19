import type { Finding } from "@/lib/core/edits/finding";
import type { DeniedBy, Encounter, EncounterStatus, Standing } from "@/lib/core/encounter/encounter";
import type { Program } from "@/lib/core/program";
import type { ClaimStanding } from "@/lib/core/responses/response";
import type { Cents } from "@/lib/core/values/money";
import { paidByLine } from "@/lib/core/x12/acks/payment-status";
import type { Entry } from "./entries";

export type EventCause =
  | "processed"
  | "imported"
  | "rechecked"
  | "superseded"
  /** The void or replacement that had superseded it was undone. */
  | "restored"
  /** These four are amendments, and have a row in `correction`. */
  | "corrected"
  | "overridden"
  | "voided"
  | "undone";

/** Only approved lines count, so a line's changes over all its events add up to what it counts for now. */
export interface LineChange {
  status: EncounterStatus;
  /** Where it is absent from a denied line, the event's own holds. */
  deniedBy?: DeniedBy;
  charge: Cents;
  paid: Cents;
  units: number;
}

/** An event from before lines had outcomes of their own does not say who denied a line. */
export type EventLine = { status: EncounterStatus; deniedBy?: DeniedBy | null };

/** Where a stored event left a claim and each of its lines. */
export function standingOf(
  claim: Standing,
  stored: readonly EventLine[],
  encounter: Encounter,
): ClaimStanding {
  const lines = encounter.lines.map((_, at): Standing => {
    const { status, deniedBy } = stored[at] ?? claim;
    return { status, deniedBy: status === "denied" ? (deniedBy ?? claim.deniedBy ?? "state") : null };
  });
  return { status: claim.status, deniedBy: claim.deniedBy, lines };
}

export interface NewEvent {
  cause: EventCause;
  before: Entry;
  after: Entry;
  findings: Finding[];
  byCrn: bigint | null;
  lines: LineChange[];
  /** No later event of its posting is of the same encounter. */
  last: boolean;
}

type Counted = Pick<Entry, "status" | "lines" | "encounter">;

export function lineChanges(before: Counted, after: Counted): LineChange[] {
  const counted = ({ lines, encounter }: Counted, line: number, field: "charge" | "units"): number =>
    lines[line]?.status === "approved" ? (encounter.lines[line]?.[field] ?? 0) : 0;
  const [was, is] = [paidByLine(before), paidByLine(after)];
  return after.lines.map(({ status, deniedBy }, line) => ({
    status,
    deniedBy: deniedBy ?? undefined,
    charge: counted(after, line, "charge") - counted(before, line, "charge"),
    paid: (is[line] ?? 0) - (was[line] ?? 0),
    units: counted(after, line, "units") - counted(before, line, "units"),
  }));
}

/** The edits that pend or deny. */
export function codesOf(findings: readonly Finding[]): string[] {
  return [...new Set(findings.filter(({ severity }) => severity !== "warning").map(({ code }) => code))];
}

/** Whether a service that counted may no longer do so, which can leave room for one that is pended. */
export function givesBack(
  { pendsAreOnFile }: Pick<Program, "pendsAreOnFile">,
  { before, after }: NewEvent,
): boolean {
  return before.lines.some(({ status }, line) => {
    if (status !== "approved" && !(pendsAreOnFile && status === "pended")) return false;
    const now = after.lines[line]?.status;
    return (now !== status && now !== "approved") || after.encounter !== before.encounter;
  });
}
