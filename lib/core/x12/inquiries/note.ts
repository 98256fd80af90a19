import type { Finding } from "../../edits/finding";
import type { Day } from "../../values/day";
import type { Cents } from "../../values/money";
import { INVALID } from "../claims/claim-note";
import type { Loop } from "../loop";

/** A status request with sound syntax. Its transaction set or group may still be rejected. */
export interface InquiryNote extends Period {
  kind: "inquiry";
  /** From the payer's down to the patient's. */
  levels: InquiryLevel[];
  trace: string;
  claimNumber: string;
  billType: string;
  medicalRecord: string;
  /** Version 5010 has this apart from the trace number, and no medical record number. */
  patientAccount: string;
  charge: Cents | null;
  lines: AskedLine[];
  /** STC01 for the first fault that rejects it, with colons. Null when it is accepted. */
  rejection: string | null;
}

/** Empty where no dates were sent. */
export interface Period {
  from: Day;
  to: Day;
}

export interface InquiryLevel {
  /** Its HL's place in the file. */
  number: number;
  code: string;
  childCode: string;
  /** The values of each NM1, at their own positions. */
  names: string[][];
  birthDate: Day;
  sex: string;
}

export interface AskedLine extends Period {
  qualifier: string;
  procedure: string;
  modifiers: string[];
  revenueCode: string;
  charge: Cents;
  units: number;
  control: string;
}

export function inquiryNote(inquiry: Loop, [fault]: readonly Finding[]): InquiryNote {
  const levels: InquiryLevel[] = [];
  for (let level = inquiry.parent; level?.id.startsWith("2000"); level = level.parent)
    levels.unshift(levelOf(level));
  return {
    kind: "inquiry",
    levels,
    trace: inquiry.head.text(2),
    claimNumber: referenceOf(inquiry, "1K"),
    billType: referenceOf(inquiry, "BLT"),
    medicalRecord: referenceOf(inquiry, "EA"),
    patientAccount: referenceOf(inquiry, "EJ"),
    charge: inquiry.find("AMT")?.cents(2) ?? null,
    ...periodOf(inquiry),
    lines: inquiry.children.map(lineOf),
    rejection: fault ? (fault.ack ?? INVALID) : null,
  };
}

function referenceOf(loop: Loop, qualifier: string): string {
  return loop.find("REF", qualifier)?.text(2) ?? "";
}

function periodOf(loop: Loop): Period {
  const dates = loop.find("DTP");
  return { from: dates?.day(3) ?? "", to: dates?.lastDay(3) ?? "" };
}

function levelOf(level: Loop): InquiryLevel {
  const { head } = level;
  const birth = level.find("DMG");
  return {
    number: head.number,
    code: head.text(3),
    childCode: head.text(4),
    names: level.children.map((party) => party.head.values().map((value) => value.trimEnd())),
    birthDate: birth?.day(2) ?? "",
    sex: birth?.text(3) ?? "",
  };
}

function lineOf(line: Loop): AskedLine {
  const { head } = line;
  const [qualifier, code] = [head.text(1, 1), head.text(1, 2)];
  const byRevenue = qualifier === "NU" || qualifier === "RB";
  return {
    qualifier,
    procedure: byRevenue ? "" : code,
    modifiers: [3, 4, 5, 6].map((at) => head.text(1, at)).filter(Boolean),
    revenueCode: byRevenue ? code : head.text(4),
    charge: head.cents(2),
    units: head.has(7) ? head.decimal(7) : 1,
    control: referenceOf(line, "FJ"),
    ...periodOf(line),
  };
}
