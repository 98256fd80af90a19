import type { Diagnosis, Facility, Provider } from "../../../encounter/encounter";
import type { FacilityOutline } from "../../../encounter/outline";
import { fromCompactDay } from "../../../values/day";
import type { Loop } from "../../loop";
import type { ClaimGuide } from "../claim-guide";
import type { Fields } from "../fields";
import { claimMapping, type LineMapping, lineMapping, type Mapping } from "./common";
import { diagnosis, setByDate } from "./diagnoses";
import { providerIn } from "./parties";
import { type HealthCode, healthCodesOf, joined } from "../health-codes";

/** Maps loop 2300 of an 837I. */
export function institutionalMapping(guide: ClaimGuide): Mapping {
  const common = lineMapping(guide);
  const line: LineMapping = (outline, sender, fields) => {
    const mapped = common(outline, sender, fields);
    mapped.revenueCode = outline.revenueCode;
    mapped.nonCovered = outline.nonCovered;
    return mapped;
  };
  const attending = providerIn(guide, "2310", "71");
  return claimMapping(guide, {
    diagnoses,
    line,
    facility: {
      outline: facilityOutline,
      map: (claim, fields) => facility(guide, claim, attending(claim, fields), fields),
    },
  });
}

/** The principal diagnosis, the others, then the external causes, in whatever order their segments came. */
function diagnoses(guide: ClaimGuide, claim: Loop, fields: Fields): Diagnosis[] {
  const { principal, other, cause } = healthCodesOf(claim);
  const byDate = setByDate(guide, claim);
  return joined(joined(principal, other), cause).map(({ hi, position }) => {
    const mapped = diagnosis(hi, position, byDate, fields);
    mapped.presentOnAdmission = fields.text(hi, position, 9);
    return mapped;
  });
}

function facilityOutline(claim: Loop, fields: Fields): FacilityOutline {
  const clm = claim.head;
  const statement = claim.get("DTP", "434");
  const admission = claim.find("DTP", "435");
  const codes = healthCodesOf(claim);
  const drg = codes.drg[0];
  const contract = claim.find("CN1");

  return {
    billType: fields.from(clm.text(5, 1) + clm.text(5, 3), clm, 5, 1),
    from: fields.day(statement, 3),
    to: fields.from(statement.lastDay(3), statement, 3),
    admissionDate: admission ? fields.day(admission, 3) : fields.absent("", claim, "DTP", "435"),
    patientStatus: inCl1(claim, 3, fields),
    drg: drg ? fields.text(drg.hi, drg.position, 2) : fields.absent("", claim, "HI", "DR"),
    values: codes.value.map(({ hi, position }) => ({
      code: fields.text(hi, position, 2),
      amount: fields.from(hi.decimal(position, 5), hi, position, 5),
    })),
    contractType: contract ? fields.text(contract, 1) : fields.absent("", claim, "CN1"),
  };
}

function inCl1(claim: Loop, position: number, fields: Fields): string {
  const cl1 = claim.find("CL1");
  return cl1 ? fields.text(cl1, position) : fields.absent("", claim, "CL1");
}

function facility(
  guide: ClaimGuide,
  claim: Loop,
  attendingProvider: Provider | null,
  fields: Fields,
): Facility {
  const outline = facilityOutline(claim, fields);
  const codes = healthCodesOf(claim);
  const [admitting] = codes.admitting;
  const code = ({ hi, position }: HealthCode): string => fields.text(hi, position, 2);

  return {
    billType: outline.billType,
    from: outline.from,
    to: outline.to,
    admissionDate: outline.admissionDate,
    admissionType: inCl1(claim, 1, fields),
    admissionSource: inCl1(claim, 2, fields),
    patientStatus: outline.patientStatus,
    admittingDiagnosis: admitting
      ? diagnosis(admitting.hi, admitting.position, setByDate(guide, claim), fields)
      : null,
    drg: outline.drg,
    values: outline.values,
    conditions: codes.condition.map(code),
    occurrences: joined(codes.occurrence, codes.span).map((each) => ({
      code: code(each),
      from: dayOf(each, "first", fields),
      to: dayOf(each, "last", fields),
    })),
    procedures: joined(codes.principalProcedure, codes.otherProcedure).map((each) => ({
      code: code(each),
      date: dayOf(each, "first", fields),
    })),
    attendingProvider,
    patientLiability: fields.amount(claim, "F3"),
    contractType: outline.contractType,
  };
}

/** A code's date, or one end of its range. */
function dayOf({ hi, position }: HealthCode, end: "first" | "last", fields: Fields): string {
  const dates = hi.text(position, 4);
  return fields.from(dates && fromCompactDay(end === "first" ? dates : dates.slice(-8)), hi, position, 4);
}
