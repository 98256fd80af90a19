import type { Flag } from "@/lib/core/edits/edit";
import type { EncounterEdit } from "@/lib/core/encounter/edit";
import type { Encounter, ServiceLine } from "@/lib/core/encounter/encounter";
import { isModifierShape, isProcedureShape } from "@/lib/core/values/codes";
import { inSentence, listOf } from "@/lib/core/values/words";
import { faultyDigitOf } from "../bill-type";
import {
  LOCATIONS,
  PAYMENT_METHODS,
  PLACES_OF_SERVICE,
  SERVICE_TYPES,
  STATE_REVENUE_CODES,
  TOTAL_REVENUE_CODE,
  Z_CODES,
} from "../codes";
import { isDentalCodeShape, isToothOrQuadrant, TOOTH_SURFACES } from "../dental";
import { isDentalLine, pathOf, recordTypeOf } from "../kinds";
import { pends } from "./rule";

/** Whether each code is in its table, or has the form of one. A blank, or a code that should be one, is the matrix's. */

interface Kind {
  name: string;
  /** Follows "is not". */
  wanted: string;
  holds(value: string): boolean;
}

function listed(name: string, codes: Iterable<string>): Kind {
  const all = new Set(codes);
  return { name, wanted: listOf([...all], "or"), holds: (value) => all.has(value) };
}

function shaped(name: string, wanted: string, shape: RegExp | Kind["holds"]): Kind {
  return { name, wanted, holds: shape instanceof RegExp ? (value) => shape.test(value) : shape };
}

/** Below 0100, the national list has only the total and three codes for prospective payment. */
function isRevenueCode(code: string): boolean {
  if (!/^\d{4}$/.test(code)) return false;
  return (
    code >= "0100" || code === TOTAL_REVENUE_CODE || STATE_REVENUE_CODES.has(code) || /^002[2-4]$/.test(code)
  );
}

const SEX = listed("gender", "FM");
const PATIENT_STATUS = shaped("patient status", "from 01 to 42", /^(0[1-9]|[1-3]\d|4[0-2])$/);
const ADMISSION_TYPE = listed("type of admission", "123459");
const ICD_PROCEDURE = shaped(
  "procedure",
  "an ICD-9 code of three or four digits, with no point",
  /^\d{3,4}$/,
);
const LOCATION = listed("location of service", LOCATIONS.keys());
const SERVICE_TYPE = listed("service type", SERVICE_TYPES.keys());
const PAYMENT_METHOD = listed("reimbursement status", PAYMENT_METHODS.keys());
const THIRD_PARTY = listed("TPL flag", "YN");
const PLACE = shaped("place of service", "in the state's table", (code) => PLACES_OF_SERVICE.has(code));
const PROCEDURE = shaped("HCPCS code", "a CPT or HCPCS code, or one of the state's Z codes", (code) =>
  code.startsWith("Z") ? Z_CODES.has(code) : isProcedureShape(code),
);
const DENTAL_CODE = shaped(
  "dental code",
  "a D and four digits, or one of the state's Z codes",
  (code) => isDentalCodeShape(code) || Z_CODES.has(code),
);
const REVENUE_CODE = shaped("revenue code", "a national or state code of four digits", isRevenueCode);
const NDC = shaped("NDC", "eleven digits", /^\d{11}$/);
const MODIFIER = shaped("modifier", "two letters or digits", isModifierShape);
const TOOTH = shaped(
  "tooth",
  "1 to 32, A to T, or a quadrant (UR, UL, LL, LR or 10 to 40)",
  isToothOrQuadrant,
);
const SURFACE = listed("tooth surface", TOOTH_SURFACES);
const PROVIDER = shaped("provider ID", "eight characters, with zeros before it", /^[\dA-Z]{8}$/);

function test(flag: Flag<string>, kind: Kind, value: string | undefined, at: string, index?: number): void {
  if (!value || kind.holds(value)) return;
  const expected =
    kind === PROVIDER && /^ *[\dA-Z]+$/.test(value) ? value.trim().padStart(8, "0") : undefined;
  flag({ at: pathOf(at, index), message: `The ${kind.name} "${value}" is not ${kind.wanted}.`, expected });
}

function checkBillType(billType: string, flag: Flag<string>): void {
  const digit = billType && faultyDigitOf(billType);
  if (!digit) return;
  const message = `In type of bill "${billType}", the ${inSentence(digit.field.name)} is not from ${digit.first} to ${digit.last}.`;
  flag({ at: "/facility/billType", message });
}

function checkLine(encounter: Encounter, line: ServiceLine, index: number, flag: Flag<string>): void {
  const type = recordTypeOf(encounter);
  test(flag, LOCATION, line.location, "location", index);
  test(flag, SERVICE_TYPE, line.serviceType, "serviceType", index);
  test(flag, PAYMENT_METHOD, line.paymentMethod, "paymentMethod", index);
  test(flag, THIRD_PARTY, line.thirdParty, "thirdParty", index);
  if (encounter.facility) test(flag, REVENUE_CODE, line.revenueCode, "revenueCode", index);
  if (type === "D") test(flag, NDC, line.ndc, "ndc", index);
  if (type === "D" && line.daysSupply === 0) {
    flag({
      at: pathOf("daysSupply", index),
      message: "The days supply is 0, but a drug lasts at least a day.",
    });
  }
  if (type === "D" || type === "I") return;
  test(flag, line.procedureSet ? DENTAL_CODE : PROCEDURE, line.procedure, "procedure", index);
  test(flag, MODIFIER, line.modifiers[0], "modifiers/0", index);
  if (type === "O") return;
  test(flag, PLACE, line.placeOfService, "placeOfService", index);
  test(flag, PROCEDURE, line.secondProcedure, "secondProcedure", index);
  const tooth = isDentalLine(encounter, line) ? line.teeth?.[0] : undefined;
  test(flag, TOOTH, tooth?.number, "teeth/0/number", index);
  tooth?.surfaces.forEach((surface, slot) => test(flag, SURFACE, surface, `teeth/0/surfaces/${slot}`, index));
}

export const VALUE_EDITS: readonly EncounterEdit[] = [
  pends(
    "code-invalid",
    "A code is not valid",
    "Correct it to a code that the manual allows.",
    (encounter, flag) => {
      const { member, facility, lines } = encounter;
      test(flag, SEX, member.sex, "member/sex");
      if (facility) {
        test(flag, PATIENT_STATUS, facility.patientStatus, "facility/patientStatus");
        test(flag, ADMISSION_TYPE, facility.admissionType, "facility/admissionType");
        checkBillType(facility.billType, flag);
        facility.procedures.forEach(({ code }, slot) =>
          test(flag, ICD_PROCEDURE, code, `facility/procedures/${slot}/code`),
        );
      }
      for (let index = 0; index < lines.length; index++) {
        if (!lines[index]!.deniedByPlan) checkLine(encounter, lines[index]!, index, flag);
      }
    },
  ),
  pends(
    "provider-id",
    "A provider ID is not padded to eight characters",
    "Put the ID at the right of its field, with zeros before it. A default provider's is padded too.",
    ({ billingProvider, lines }, flag) => {
      test(flag, PROVIDER, billingProvider.stateId, "billingProvider/stateId");
      for (let index = 0; index < lines.length; index++) {
        const { renderingProvider, referringProvider, deniedByPlan } = lines[index]!;
        if (deniedByPlan) continue;
        test(flag, PROVIDER, renderingProvider?.stateId, "renderingProvider/stateId", index);
        test(flag, PROVIDER, referringProvider?.stateId, "referringProvider/stateId", index);
      }
    },
  ),
];
