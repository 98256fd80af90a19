import type { Finding } from "../../edits/finding";
import { type Encounter, serviceDates } from "../../encounter/encounter";
import { faultPlace } from "../body/fault-notes";
import type { Loop } from "../loop";
import type { ClaimRejection, ClaimsNote } from "../notes";

/** STC01 where an edit has no code of its own: rejected, with data absent or invalid. */
export const INVALID = "A7:21";

/** Of claims and their rejections together. */
const MOST_IN_A_NOTE = 200;

/** Notes the claims of one transaction set, as the 277CA and the 824 see them. */
export class ClaimNotes {
  private open: ClaimsNote | undefined;
  private size = 0;

  constructor(
    private readonly setStart: number,
    private readonly send: (note: ClaimsNote) => void,
  ) {}

  /** `faults` are the claim's own rejections and those of the levels above it. */
  add(record: number, claim: Loop, encounter: Encounter, faults: readonly Finding[]): void {
    const level = claim.above("2000A");
    const billingLevel = level.segments[0]?.number ?? 0;
    if (this.open?.billingLevel !== billingLevel || this.size >= MOST_IN_A_NOTE) this.flush();
    this.open ??= {
      kind: "claims",
      billingLevel,
      billingProvider: { ...encounter.billingProvider, taxId: taxIdOf(level.getLoop("2010AA")) },
      claims: [],
    };
    const { member, patientAccount, charge, facility } = encounter;
    const { from, to } = serviceDates(encounter);
    const rejections = faults.map((finding) => ({
      code: finding.code,
      at: faultPlace(finding, this.setStart),
      status: finding.ack ?? INVALID,
      message: finding.message,
      line: lineOf(finding, claim, encounter),
    }));
    const billType = facility?.billType ?? "";
    this.open.claims.push([
      record,
      member.id,
      member.lastName,
      member.firstName,
      patientAccount,
      charge,
      from,
      to,
      billType,
      ...rejections,
    ]);
    this.size += 1 + rejections.length;
  }

  flush(): void {
    if (this.open) this.send(this.open);
    this.open = undefined;
    this.size = 0;
  }
}

/** Version 4010 lets it stand in the NM1, in place of an NPI. */
function taxIdOf(billing: Loop): string {
  const { head } = billing;
  if (head.is(8, "24") || head.is(8, "34")) return head.raw(9);
  return (billing.find("REF", "EI") ?? billing.find("REF", "SY"))?.raw(2) ?? "";
}

function lineOf(finding: Finding, claim: Loop, encounter: Encounter): ClaimRejection["line"] {
  if (!finding.loop?.startsWith("24")) return undefined;
  // What a line lacks at its very end is placed on the next line's first segment.
  const at = finding.missing ? finding.segment! - 1 : finding.segment!;
  const loops = claim.findLoops("2400");
  const index = loops.findLastIndex((loop) => loop.head.number <= at);
  const line = encounter.lines[index];
  if (!line) return undefined;
  const { procedure, revenueCode, modifiers, charge, units, from, to } = line;
  const loop = loops[index]!;
  const control = loop.find("REF", "6R")?.raw(2) ?? "";
  const qualifier = (loop.find("SV1") ?? loop.find("SV3"))?.raw(1, 1) ?? loop.find("SV2")?.raw(2, 1) ?? "";
  return {
    number: index + 1,
    control,
    qualifier,
    procedure,
    revenueCode,
    modifiers,
    charge,
    units,
    from,
    to,
  };
}
