import type { Place } from "@/lib/core/edits/finding";
import { choicesOf, fixedWidthFields, type Traits } from "@/lib/core/fixing/fixed-width";
import type { Field, Layout } from "@/lib/core/flat/layout";
import type { Line } from "@/lib/core/flat/lines";
import type { SourceRow } from "@/lib/core/source";
import {
  LOCATIONS,
  PAYMENT_METHODS,
  PLACES_OF_SERVICE,
  RECORD_TYPES,
  SERVICE_TYPES,
  STATUS_REASONS,
  TRANSACTION_CODES,
} from "../codes";
import { isEncounterRecord, isFileHeader, isTrailer } from "../file/record-set";
import { inCapitals } from "../file/tidier";
import {
  D,
  DETAIL,
  DETAIL_DIAGNOSES,
  FILE_HEADER,
  FILE_TRAILER,
  H,
  HEADER,
  HEADER_DIAGNOSES,
  ICD_PROCEDURES,
  SURFACES,
} from "../layouts";

const DATES = [
  ...[FILE_HEADER.fields.date, FILE_TRAILER.fields.date, D.receivedOn, D.from, D.to],
  ...[H.receivedOn, H.birthDate, H.onsetDate, H.from, H.to, H.admissionDate, H.dischargeDate],
];
const AMOUNTS = [H.billed, H.paid, H.copayment, H.thirdPartyPaid, D.billed, D.paid, D.copayment];
const CLINICAL = [
  ...[HEADER_DIAGNOSES, ICD_PROCEDURES, DETAIL_DIAGNOSES, SURFACES].flat(),
  ...[D.procedure, D.ndc, D.dentalCode, D.modifier, D.tooth],
];

const DECLARED: readonly [readonly Field[], Traits][] = [
  [DATES, { kind: "date" }],
  [AMOUNTS, { kind: "amount" }],
  [CLINICAL, { kind: "clinical" }],
  [[D.revenueCode], { kind: "clinical", digits: 4 }],
  [[H.billingProvider, D.renderingProvider, D.referringProvider], { digits: 8 }],
  [[H.patientStatus], { digits: 2 }],
  [[H.transaction, D.transaction], { choices: choicesOf(TRANSACTION_CODES) }],
  [[H.sex], { choices: choicesOf(new Set("FM")) }],
  [[D.recordType], { choices: choicesOf(RECORD_TYPES) }],
  [[D.location], { choices: choicesOf(LOCATIONS) }],
  [[D.serviceType], { choices: choicesOf(SERVICE_TYPES) }],
  [[D.placeOfService], { choices: choicesOf(PLACES_OF_SERVICE) }],
  [[D.paymentMethod], { choices: choicesOf(PAYMENT_METHODS) }],
  [[D.thirdParty], { choices: choicesOf(new Set("YN")) }],
  [[D.statusReason], { choices: choicesOf(STATUS_REASONS) }],
];

export const TRAITS: ReadonlyMap<Field, Traits> = new Map(
  DECLARED.flatMap(([fields, traits]) => fields.map((field) => [field, traits] as const)),
);

export const FIELDS = fixedWidthFields({ layoutOf, traitsOf: (field) => TRAITS.get(field), capitals: true });

/** A row as the reader sees it. */
export function readLine({ line, text }: SourceRow): Line {
  return { number: line, text: inCapitals(text), length: text.length };
}

/** A finding's field says what its row was read as, which the row alone cannot where one of its signs is wrong. */
export function layoutOf(row: SourceRow, { field }: Pick<Place, "field"> = {}): Layout {
  const layouts: Layout[] = [HEADER, DETAIL, FILE_HEADER, FILE_TRAILER];
  const named = field && layouts.find(({ outline }) => field.endsWith(`-${outline.id}`));
  if (named) return named;
  const line = readLine(row);
  if (isTrailer(line)) return FILE_TRAILER;
  if (isFileHeader(line) || (row.row === 1 && !isEncounterRecord(line))) return FILE_HEADER;
  return H.recordType.text(line) === "H" ? HEADER : DETAIL;
}
