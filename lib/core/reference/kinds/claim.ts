import {
  type Encounter,
  type Facility,
  type Provider,
  type ServiceLine,
  serviceDates,
  codingDate,
} from "../../encounter/encounter";
import { COVERED_DAYS } from "../../encounter/stays";
import { diagnosisSetOn, isDiagnosisShape } from "../../values/codes";
import type { Day } from "../../values/day";
import { sum } from "../../values/money";
import type { ImportContext, ImportError, Row } from "../kind";
import type { Values } from "../table/field";
import { CLAIM_FIELDS, LINE_FIELDS } from "./claim-fields";
import { agreed, checkPast, needed } from "./rows";
import { spanOf } from "./spans";

/** A claim that came as one row for each line. */

type ClaimCells = Values<typeof CLAIM_FIELDS>;
export type ClaimRow = ClaimCells & Values<typeof LINE_FIELDS>;

const CLAIM_NAMES = Object.keys(CLAIM_FIELDS) as (keyof ClaimCells)[];
const FIELDS = { ...CLAIM_FIELDS, ...LINE_FIELDS };

/** An institutional claim's limit, and the highest of any form. */
const MOST_LINES = 999;

export function checkLine(cells: ClaimRow, context: ImportContext): void {
  const { from, to, statementFrom, statementTo } = cells;
  if (to) spanOf(needed(from, FIELDS.from, "a line with a last date"), to, FIELDS.to);
  if (statementFrom) spanOf(statementFrom, statementTo, FIELDS.statementTo);
  for (const name of ["from", "to", "statementFrom", "statementTo"] as const) {
    checkPast(cells[name], FIELDS[name], context);
  }
  if (cells.surfaces) needed(cells.tooth, FIELDS.tooth, "a line with surfaces");
}

/** By their line numbers, where they have them. */
export function inLineOrder<Cells extends ClaimRow>(
  rows: readonly Row<Cells>[],
  errors: ImportError[],
): Row<Cells>[] {
  const sorted = rows.toSorted((a, b) => (a.value.number ?? MOST_LINES) - (b.value.number ?? MOST_LINES));
  sorted.forEach(({ line, key, value: { number } }, at) => {
    const before = sorted[at - 1];
    if (number !== undefined && number === before?.value.number)
      errors.push({
        line,
        column: FIELDS.number.heading,
        message: `${key} already has a line ${number}, on line ${before.line}.`,
      });
    if (at === MOST_LINES) errors.push({ line, message: `${key} has more than ${MOST_LINES} lines.` });
  });
  return sorted;
}

function provider(npi = "", stateId = "", name = ""): Provider {
  return { npi, stateId, name, firstName: "" };
}

function formOf(claim: Partial<ClaimCells>, rows: readonly Row<ClaimRow>[]): Encounter["form"] {
  if (claim.form) return claim.form;
  if (claim.billType || rows.some(({ value }) => value.revenueCode)) return "institutional";
  return rows.every(({ value }) => value.procedure?.startsWith("D")) ? "dental" : "professional";
}

function lineOf(
  cells: ClaimRow,
  form: Encounter["form"],
  claim: Partial<ClaimCells>,
  claimPlace: string,
): ServiceLine {
  const { place = claimPlace, renderingNpi, renderingStateId, tooth, surfaces = "" } = cells;
  const from = cells.from ?? claim.statementFrom ?? "";
  const line: ServiceLine = {
    procedure: cells.procedure ?? "",
    modifiers: cells.modifiers ?? [],
    from,
    to: cells.to ?? cells.from ?? claim.statementTo ?? from,
    units: cells.units,
    charge: cells.charge,
    allowed: null,
    paid: cells.paid ?? null,
    diagnosisPointers: claim.diagnoses && form !== "institutional" ? [1] : [],
    ndc: cells.ndc ?? "",
    placeOfService: place === claimPlace || form === "institutional" ? "" : place,
    renderingProvider: renderingNpi || renderingStateId ? provider(renderingNpi, renderingStateId) : null,
    pickUp: null,
    dropOff: null,
  };
  if (form === "institutional") return { ...line, revenueCode: cells.revenueCode ?? "", nonCovered: null };
  if (form === "professional") return line;
  return {
    ...line,
    teeth: tooth ? [{ number: tooth, surfaces: surfaces.match(/[A-Z]/g) ?? [] }] : [],
    oralCavity: [],
  };
}

function facilityOf(claim: Partial<ClaimCells>, served: { from: Day; to: Day }): Facility {
  return {
    billType: claim.billType ?? "",
    from: claim.statementFrom ?? served.from,
    to: claim.statementTo ?? served.to,
    admissionDate: claim.admissionDate ?? "",
    admissionType: "",
    admissionSource: "",
    patientStatus: claim.patientStatus?.padStart(2, "0") ?? "",
    admittingDiagnosis: null,
    drg: "",
    values: claim.coveredDays === undefined ? [] : [{ code: COVERED_DAYS, amount: claim.coveredDays }],
    conditions: [],
    occurrences: [],
    procedures: [],
    attendingProvider: null,
    patientLiability: null,
    contractType: "",
  };
}

function checkForm(
  rows: readonly Row<ClaimRow>[],
  claim: Partial<ClaimCells>,
  form: Encounter["form"],
  errors: ImportError[],
): void {
  const lacks = (line: number, name: keyof ClaimRow, what: string): void => {
    const column = FIELDS[name].heading;
    errors.push({ line, column, message: `${column} is empty, but ${what} needs it.` });
  };
  const first = rows[0]!.line;
  if (!claim.billingNpi && !claim.billingStateId)
    lacks(first, "billingNpi", "a claim with no billing state ID");
  if (form === "institutional" && !claim.billType) lacks(first, "billType", "an institutional claim");
  for (const { line, value } of rows) {
    const code = form === "institutional" ? "revenueCode" : "procedure";
    if (!value[code]) lacks(line, code, `every ${form} line`);
    if (!value.from && !claim.statementFrom) lacks(line, "from", "a claim with no statement dates");
    if (form !== "institutional" && (value.billType || value.revenueCode))
      errors.push({
        line,
        column: FIELDS.form.heading,
        message: `The claim is ${form}, but has a bill type or a revenue code.`,
      });
  }
}

/** The rows must be in order of line. */
export function claimOf(rows: readonly Row<ClaimRow>[], errors: ImportError[]): Encounter {
  const claim = agreed(rows, CLAIM_NAMES, FIELDS, errors);
  const form = formOf(claim, rows);
  checkForm(rows, claim, form, errors);
  const place = form === "institutional" ? "" : (rows.find(({ value }) => value.place)?.value.place ?? "");
  const lines = rows.map(({ value }) => lineOf(value, form, claim, place));
  const { memberId = "", lastName = "", firstName = "", birthDate = "", sex = "" } = claim;
  const encounter: Encounter = {
    form,
    claimId: claim.claimId ?? "",
    patientAccount: "",
    medicalRecord: "",
    frequency: "1",
    originalClaim: "",
    submitterId: "",
    deniedByPlan: false,
    member: { id: memberId, lastName, firstName, middleName: "", birthDate, sex },
    billingProvider: provider(claim.billingNpi, claim.billingStateId, claim.billingName),
    renderingProvider: null,
    referringProvider: null,
    serviceFacility: null,
    placeOfService: place,
    charge: sum(lines, (line) => line.charge),
    paid: lines.some((line) => line.paid !== null) ? sum(lines, (line) => line.paid ?? 0) : null,
    diagnoses: [],
    pickUp: null,
    dropOff: null,
    payers: [],
    lines,
  };
  if (form === "institutional") {
    const { from, to } = (encounter.facility = facilityOf(claim, serviceDates(encounter)));
    if (to < from)
      errors.push({
        line: rows[0]!.line,
        column: FIELDS.statementTo.heading,
        message: `The statement ends on ${to}, before its first day, ${from}.`,
      });
  }
  const dated = diagnosisSetOn(codingDate(encounter));
  const other = dated === "icd-9" ? "icd-10" : "icd-9";
  // It is history, so a code of the wrong set for its date stays as it was.
  encounter.diagnoses = (claim.diagnoses ?? []).map((code) => ({
    code,
    set: isDiagnosisShape(dated, code) ? dated : other,
  }));
  return encounter;
}

/** Lines for the templates. */
export const EXAMPLE_VISIT = {
  memberId: "X00000001",
  billingNpi: "1234567893",
  diagnoses: "M54.50",
  from: "2025-03-17",
  place: "11",
};
export const EXAMPLE_STAY = {
  memberId: "X00000001",
  billingNpi: "1234567893",
  diagnoses: "J18.9 I10",
  billType: "111",
  statementFrom: "2025-05-19",
  statementTo: "2025-05-22",
  admissionDate: "2025-05-19",
  patientStatus: "01",
  coveredDays: "3",
  number: "1",
  revenueCode: "0120",
  units: "3",
  charge: "5400.00",
  paid: "3150.00",
};
