import type { ServiceLine } from "@/lib/core/encounter/encounter";
import type { Field } from "@/lib/core/flat/layout";
import type { Line } from "@/lib/core/flat/lines";
import { isTotalLine } from "../codes";
import { toothNeedOf } from "../dental";
import type { RecordType } from "../kinds";
import { D, H, SURFACES } from "../layouts";
import type { ValueReader } from "./value-reader";
import { dayIn, isNull, numericCode, providerIn } from "./values";

/** Without its diagnoses, whose code set can depend on the whole encounter. */
export function toLine(
  detail: Line,
  index: number,
  type: RecordType,
  header: Line,
  read: ValueReader,
): ServiceLine {
  const from = dayIn(D.from, detail)!;
  const serviceType = D.serviceType.text(detail);
  const hcpcs = D.procedure.text(detail);
  const dentalCode = D.dentalCode.text(detail);
  const isDentalCode = type === "M" && (dentalCode !== "" || (serviceType === "D" && hcpcs === ""));
  const modifier = D.modifier.text(detail);
  const line: ServiceLine = {
    procedure: isDentalCode ? dentalCode : hcpcs,
    modifiers: modifier ? [modifier] : [],
    from,
    to: read.dayOr(from, D.to, detail, "to", index),
    units: read.countOr(0, D.units, detail, "units", index),
    charge: D.billed.number(detail)!,
    allowed: null,
    paid: read.amount(D.paid, detail, "paid", index),
    diagnosisPointers: [],
    ndc: numericCode(D.ndc, detail),
    placeOfService: numericCode(D.placeOfService, detail),
    renderingProvider: providerIn(D.renderingProvider, detail),
    pickUp: null,
    dropOff: null,
    referringProvider: providerIn(D.referringProvider, detail),
    location: D.location.text(detail),
    serviceType,
    paymentMethod: D.paymentMethod.text(detail),
    thirdParty: D.thirdParty.text(detail),
    statusReason: numericCode(D.statusReason, detail),
    copayment: read.amount(D.copayment, detail, "copayment", index),
  };
  const isBill = type === "I" || type === "O";
  if (isBill || !isNull(D.revenueCode, detail)) line.revenueCode = revenueCodeIn(detail);
  if (isBill) line.nonCovered = null;
  if (isBill && isTotalLine(line.revenueCode)) {
    Object.assign(line, { total: line.charge, charge: 0, paid: 0, copayment: 0 });
  }
  if (type === "D" || !isNull(D.daysSupply, detail)) {
    line.daysSupply = read.count(D.daysSupply, detail, "daysSupply", index);
  }
  if (isDentalCode) line.procedureSet = "cdt";
  const second = isDentalCode ? hcpcs : dentalCode;
  if (second) line.secondProcedure = second;
  addTeeth(line, detail, type === "M" && (isDentalCode || serviceType === "D"));
  if (D.receivedOn.text(detail) !== H.receivedOn.text(header)) {
    line.receivedOn = read.day(D.receivedOn, detail, "receivedOn", index);
  }
  const planClaimId = D.planClaimId.text(detail);
  if (planClaimId !== H.planClaimId.text(header)) line.planClaimId = planClaimId;
  return line;
}

/** A code of three digits has a space or a zero before it. The manual also writes the total's as 001. */
function revenueCodeIn(detail: Line): string {
  const code = numericCode(D.revenueCode, detail);
  return /^( \d{3}|001)$/.test(code) ? `0${code.trim()}` : code;
}

export function surfacesUsed(detail: Line): Field[] {
  return SURFACES.filter((field) => !field.isBlank(detail));
}

/** A tooth or a surface that the procedure needs is there even if blank, so that it can be filled in online. */
function addTeeth(line: ServiceLine, detail: Line, isDental: boolean): void {
  const number = D.tooth.text(detail).trim();
  const surfaces = surfacesUsed(detail).map((field) => field.text(detail));
  const need = line.procedureSet && toothNeedOf(line.procedure);
  if (need === "surface" && surfaces.length === 0) surfaces.push("");
  if (need || number || surfaces.length > 0) line.teeth = [{ number, surfaces }];
  else if (isDental) line.teeth = [];
  if (isDental) line.oralCavity = [];
}
