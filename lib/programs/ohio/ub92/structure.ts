/** The checks of a claim's records as a whole. One record out of place upsets the rest, so only the first fault counts. */
import type { Edit, Fault } from "@/lib/core/edits/edit";
import type { Field } from "@/lib/core/flat/layout";
import type { FixedRecord } from "@/lib/core/flat/records";
import { countOf } from "@/lib/core/values/words";
import { overrunOf, quoted } from "../flat/values";
import { type Bill, MOST_IN_CLAIM } from "./claim";
import { RECORD_LENGTH } from "./declare";
import { CLAIM } from "./edits";
import { PAYER } from "./layouts";
import { isOfClaim, missingAfter, missingBefore, typeAt, typeOf } from "./values";
import { isChargeType } from "./versions";

export type Failure = Fault & { edit: Edit };

const NEEDED = [
  ["20", "the patient"],
  ["30", "the payer"],
  ["40", "the type of bill"],
  ["70", "the diagnoses"],
  ["80", "the physicians"],
  ["90", "the claim's totals"],
] as const;

const MOST_OF_TYPE: ReadonlyMap<string, number> = new Map([
  ["20", 1],
  ["30", 3],
  ["90", 1],
  ["91", 1],
]);

/** The records that are known to have a patient control number. All but 20 and 90 have a sequence number. */
export const NUMBERED = new Set(["20", "30", "31", "40", "41", "50", "60", "61", "70", "80", "90"]);

export function structuralFault(bill: Bill): Failure | undefined {
  return (
    tooLong(bill) ??
    unreadable(bill) ??
    outOfOrder(bill) ??
    missing(bill) ??
    otherNumber(bill) ??
    outOfTurn(bill) ??
    miscounted(bill)
  );
}

function tooLong({ claim: { overflow }, lines }: Bill): Failure | undefined {
  const edit = CLAIM.runaway;
  if (overflow)
    return { edit, at: typeAt(overflow), message: `The claim runs past ${MOST_IN_CLAIM} records.` };
  const line = lines[MOST_IN_CLAIM];
  return (
    line && {
      edit,
      at: line.slot.revenueCode.place(line.record),
      message: `The claim runs past ${MOST_IN_CLAIM} charge lines.`,
    }
  );
}

function unreadable({ claim }: Bill): Failure | undefined {
  for (const record of claim.records) {
    const type = typeOf(record);
    if (!isOfClaim(type))
      return {
        edit: CLAIM.unknown,
        at: typeAt(record),
        message: `The record's type is ${quoted(type.trim())}.`,
      };
    if (record.length > RECORD_LENGTH) return { edit: CLAIM.overrun, ...overrunOf(record, RECORD_LENGTH) };
  }
  return undefined;
}

/** Records come in groups by their first digit, and one that ends in 0 leads the others of its group. */
function outOfOrder({ claim }: Bill): Failure | undefined {
  const edit = CLAIM.order;
  let previous = "";
  for (const record of claim.records) {
    const type = typeOf(record);
    const opensGroup = type[0] !== previous[0];
    const leader = opensGroup && type[1] !== "0" && type !== "61" ? `${type[0]}0` : undefined;
    if (opensGroup && type < previous)
      return { edit, at: typeAt(record), message: `Record ${type} comes after record ${previous}.` };
    if (leader && claim.first(leader))
      return { edit, at: typeAt(record), message: `Record ${type} comes before record ${leader}.` };
    const most = MOST_OF_TYPE.get(type);
    if (most && claim.all(type)[most] === record) {
      return {
        edit,
        at: typeAt(record),
        message: `The claim has more than ${countOf(most, "record")} of type ${type}.`,
      };
    }
    previous = type;
  }
  return undefined;
}

function missing(bill: Bill): Failure | undefined {
  const { claim } = bill;
  const { records } = claim;
  const hasCharges = claim.first("50") ?? claim.first("60") ?? claim.first("61");
  const lacking = NEEDED.find(([type]) => !claim.first(type));
  const [type, content] =
    !hasCharges && !(lacking && lacking[0] < "50")
      ? [bill.billType.startsWith("11") ? "50" : "61", "the charges"]
      : (lacking ?? []);
  if (!type) return undefined;
  const next = records.find((record) => typeOf(record) > type);
  const at = next ? missingBefore(next, type) : missingAfter(records.at(-1)!, type);
  return { edit: CLAIM.missing, at, message: `The claim has no record ${type}, for ${content}.` };
}

export function openingOf({ version }: Bill, type: string): Readonly<Record<"sequence" | "claimId", Field>> {
  return isChargeType(type) ? version.charges[type].layout.fields : PAYER.fields;
}

function otherNumber(bill: Bill): Failure | undefined {
  const edit = CLAIM.controlNumber;
  const { records, id } = bill.claim;
  const fieldOf = (record: FixedRecord): Field => openingOf(bill, typeOf(record)).claimId;
  const idOf = (record: FixedRecord): string => fieldOf(record).text(record);
  const numbered = records.filter((record) => NUMBERED.has(typeOf(record)));
  // Where the others agree, it is the first that is wrong.
  const last = idOf(numbered.at(-1)!);
  const expected = last !== "" && idOf(numbered[1]!) === last ? last : id;
  const stray = expected === "" ? numbered[0] : numbered.find((record) => idOf(record) !== expected);
  if (!stray) return undefined;
  const at = placeIn(fieldOf(stray), stray);
  if (expected === "") return { edit, at, message: "The patient control number is blank." };
  return {
    edit,
    at,
    expected,
    message: `The patient control number is ${quoted(at.value!)} here, but ${quoted(expected)} in the rest of the claim.`,
  };
}

/** For a field that several types of record have in the same columns. */
function placeIn(field: Field, record: FixedRecord): Fault["at"] {
  return { ...field.place(record), field: typeOf(record) + field.reference.slice(2) };
}

function outOfTurn(bill: Bill): Failure | undefined {
  const { claim } = bill;
  for (const type of NUMBERED) {
    if (type === "20" || type === "90") continue;
    const { sequence } = openingOf(bill, type);
    const records = claim.all(type);
    for (let index = 0; index < records.length; index++) {
      const record = records[index]!;
      // A record 31 has its payer's number, and not every payer has one.
      const due =
        type === "31" ? claim.all("30").findLastIndex(({ row }) => row < record.row) + 1 : index + 1;
      const given = sequence.number(record);
      if (given === due || (type === "31" && given && given <= due)) continue;
      const at = placeIn(sequence, record);
      const expected = String(due).padStart(sequence.width, "0");
      return {
        edit: CLAIM.sequence,
        at,
        expected,
        message: `Record ${type} has the sequence number ${quoted(at.value!)}, where ${expected} is due.`,
      };
    }
  }
  return undefined;
}

function miscounted({ claim, version: { totals, counts } }: Bill): Failure | undefined {
  const { records } = claim;
  const trailer = claim.first("90")!;
  const failure = (field: Field, count: number, what: string): Failure => ({
    edit: CLAIM.count,
    at: field.place(trailer),
    expected: String(count).padStart(field.width, "0"),
    message: `${field.name} is ${field.number(trailer) ?? quoted(field.text(trailer))}, but the claim has ${what}.`,
  });

  const before = records.indexOf(trailer);
  const { records: all, remarksFollow } = totals.fields;
  if (all.number(trailer) !== before) return failure(all, before, `${before} before its record 90`);
  for (const [digit, field] of counts) {
    let count = 0;
    for (const { text } of records) if (text[0] === digit) count++;
    if ((field.isBlank(trailer) ? 0 : field.number(trailer)) !== count)
      return failure(field, count, String(count));
  }
  const saysRemarks = !["", "0"].includes(remarksFollow.text(trailer));
  return saysRemarks && !claim.first("91") ? failure(remarksFollow, 0, "no record 91") : undefined;
}
