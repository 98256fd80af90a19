import type { Edit, Fault } from "@/lib/core/edits/edit";
import type { Field } from "@/lib/core/flat/layout";
import type { Line } from "@/lib/core/flat/lines";
import { inSentence } from "@/lib/core/values/words";
import { RECORD_TYPES, TRANSACTION_CODES } from "../codes";
import { D, DETAIL, H, HEADER } from "../layouts";
import { EDITS, MOST_DETAILS } from "./edits";
import { overlong } from "./frame";
import { isTooLong, type RecordSet, type WholeSet } from "./record-set";
import { dayIn, shown } from "./values";

export interface Failure {
  edit: Edit;
  fault: Fault;
}

const CONTROL = /\p{Cc}/u;

/** What stops one encounter from being processed. */
export function preSyntax(set: RecordSet): Failure[] {
  const failures: Failure[] = [];
  const { header, details, unusual } = set;
  // A record's other faults would only follow from these, since its fields are out of their columns.
  if (header) checkForm(header, unusual, HEADER.fields, failures);
  for (const detail of details) checkForm(detail, unusual, DETAIL.fields, failures);
  if (failures.length > 0) return failures;

  if (!header) {
    const at = { line: details[0]!.number, column: 1, fieldName: "Encounter header", missing: true } as const;
    return [
      { edit: EDITS.noHeader, fault: { at, message: "No encounter header comes before this detail." } },
    ];
  }
  checkHeader(header, failures);
  if (details.length === 0) {
    const at = { line: header.number, column: 1, fieldName: "Encounter header" };
    failures.push({
      edit: EDITS.noDetails,
      fault: { at, message: "No detail follows the encounter's header." },
    });
  }
  checkSequence(details, failures);
  checkRepeats(set as WholeSet, failures);
  for (const detail of details) {
    checkProvider(D.renderingProvider, detail, failures);
    if (!dayIn(D.from, detail)) failures.push(invalid(EDITS.beginDate, D.from, detail, "a date as CCYYMMDD"));
    if (D.billed.number(detail) === null)
      failures.push(invalid(EDITS.billed, D.billed, detail, "eight digits"));
  }
  checkTypes(details, failures);
  return failures;
}

function failure(edit: Edit, field: Field, line: Line, message: string, expected?: string): Failure {
  return { edit, fault: { at: field.place(line), message, expected } };
}

function invalid(edit: Edit, field: Field, line: Line, wanted: string): Failure {
  const subject = `The ${inSentence(field.name)} is ${shown(field, line)}`;
  return failure(edit, field, line, field.isBlank(line) ? `${subject}.` : `${subject}, not ${wanted}.`);
}

function checkForm(line: Line, unusual: boolean, fields: Record<string, Field>, failures: Failure[]): void {
  if (isTooLong(line)) failures.push({ edit: EDITS.longLine, fault: overlong(line, "record") });
  else if (unusual) {
    const field = Object.values(fields).find((each) => each !== D.filler && CONTROL.test(each.text(line)));
    if (!field) return;
    const at = { ...field.placeOn(line.number), value: field.text(line).replace(/\p{Cc}/gu, "\ufffd") };
    const message = `The ${inSentence(field.name)} holds a control character.`;
    failures.push({ edit: EDITS.character, fault: { at, message } });
  }
}

function checkHeader(header: Line, failures: Failure[]): void {
  if (H.detailNumber.number(header) !== 0) {
    const message = `The header's detail number is ${shown(H.detailNumber, header)}, not 00000.`;
    failures.push(failure(EDITS.detailNumber, H.detailNumber, header, message, "00000"));
  }
  const code = H.transaction.text(header);
  if (!TRANSACTION_CODES.has(code)) {
    failures.push(invalid(EDITS.transaction, H.transaction, header, "N, R, V or A"));
  } else if (code !== "N") {
    const original = H.originalId.text(header);
    if (original === "" || original === H.recordId.text(header)) {
      const message = `The transaction code is ${code}, but the original record ID is ${original ? "its own" : "blank"}.`;
      failures.push(failure(EDITS.original, H.originalId, header, message));
    }
  }
  if (H.memberId.isBlank(header)) failures.push(invalid(EDITS.memberId, H.memberId, header, "an ID"));
  checkProvider(H.billingProvider, header, failures);
  if (H.billed.number(header) === null)
    failures.push(invalid(EDITS.billed, H.billed, header, "eight digits"));
}

/** One that only lacks its zeros can be told, so it pends and can be corrected. */
function checkProvider(field: Field, line: Line, failures: Failure[]): void {
  const number = field.number(line);
  if (number === null ? /^ *0*[1-9A-Z][\dA-Z]*$/.test(field.text(line)) : number > 0) return;
  failures.push(invalid(EDITS.provider, field, line, "a QUEST ID"));
}

/** Those after the first that is out of sequence only follow from it. */
function checkSequence(details: readonly Line[], failures: Failure[]): void {
  for (let index = 0; index < details.length; index++) {
    const detail = details[index]!;
    if (index === MOST_DETAILS) {
      const message = `The encounter goes on past ${MOST_DETAILS} details.`;
      failures.push(failure(EDITS.tooManyDetails, D.detailNumber, detail, message));
    } else if (D.detailNumber.number(detail) !== index + 1) {
      const expected = D.detailNumber.write(index + 1);
      const message = `The detail number is ${shown(D.detailNumber, detail)}, but ${expected} comes next.`;
      failures.push(failure(EDITS.detailNumber, D.detailNumber, detail, message, expected));
      return;
    }
  }
}

const REPEATED = ["recordId", "transaction", "memberId", "originalId"] as const;
const REPEATED_FIELDS = REPEATED.map((key) => ({ own: H[key], field: D[key] }));

function checkRepeats({ header, details }: WholeSet, failures: Failure[]): void {
  for (const { own, field } of REPEATED_FIELDS) {
    const expected = own.text(header);
    let other: Line | undefined;
    for (const detail of details) if (field.text(detail) !== expected) other ??= detail;
    if (!other || failures.some(({ fault }) => fault.at.field === own.reference)) continue;
    // Only a resubmission, void or adjustment reads its original. On any other, one pends.
    if (own === H.originalId && !/[RVA]/.test(H.transaction.text(header))) continue;
    const message = `The ${inSentence(field.name)} is ${shown(field, other)}, but the header's is ${shown(own, header)}.`;
    failures.push(failure(EDITS.differs, field, other, message, expected));
  }
}

/** A letter that is no record type pends. */
function checkTypes(details: readonly Line[], failures: Failure[]): void {
  let first: string | undefined;
  for (const detail of details) {
    const type = D.recordType.text(detail);
    if (!RECORD_TYPES.has(type) || type === (first ??= type)) continue;
    const message = `The detail's record type is ${type}, but the encounter began with ${first}.`;
    failures.push(failure(EDITS.mixedTypes, D.recordType, detail, message, first));
    return;
  }
}
