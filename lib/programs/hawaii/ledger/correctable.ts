import { BIRTH_DATE, DATES_OF_SERVICE, DIAGNOSES, SEX } from "@/lib/core/encounter/correctable";
import type { CorrectableField } from "@/lib/core/encounter/correction";
import { citesOriginal, type Encounter } from "@/lib/core/encounter/encounter";
import type { Field } from "@/lib/core/flat/layout";
import { isModifierShape } from "@/lib/core/values/codes";
import {
  DEFAULT_DENTAL_DIAGNOSIS,
  DEFAULT_DIAGNOSIS,
  kindOfReason,
  LOCATIONS,
  PAYMENT_METHODS,
  PLACES_OF_SERVICE,
  SERVICE_TYPES,
  STATUS_REASONS,
} from "../codes";
import { TOOTH_SURFACES } from "../dental";
import { D, H } from "../layouts";
import { recordTypeOf, type RecordType } from "../kinds";

/** Procedures, revenue codes, quantities and amounts are what the plan paid for, so only a new record changes one that was read. */

type Traits = Omit<CorrectableField, "pattern">;

function shaped(shape: RegExp, message: string): Traits {
  return { kind: "text", problem: (value) => (shape.test(value) ? undefined : message) };
}

function oneOf(codes: Iterable<string>): Traits {
  return { kind: "choice", choices: [...codes] };
}

function inTable(table: Iterable<readonly [code: string, meaning: string]>): Traits {
  const rows = [...table];
  return { ...oneOf(rows.map(([code]) => code)), meanings: Object.fromEntries(rows) };
}

/** Offered on these types of record, and on any other where something was sent. */
function on(...types: RecordType[]): NonNullable<Traits["offered"]> {
  return (value, encounter) => value !== "" || types.includes(recordTypeOf(encounter));
}

/** The edits say whether a blank will do. */
const mayBeBlank = (): boolean => true;

const ID = shaped(/^[ -~]{1,20}$/, "An ID is at most 20 letters, digits and signs.");

const PROVIDER_ID: Traits = {
  ...shaped(/^[\dA-Z]{8}$/, "A provider ID is eight letters or digits."),
  tidy: (typed) => (/^\d+$/.test(typed) ? typed.padStart(H.billingProvider.width, "0") : typed),
};

const DIAGNOSIS: Traits = {
  ...DIAGNOSES,
  mayBeBlank,
  anyDay: [DEFAULT_DIAGNOSIS, DEFAULT_DENTAL_DIAGNOSIS],
  problem: (code) =>
    code.length > D.diagnosis1.width ? "The field holds six characters. Leave out the seventh." : undefined,
};

function count({ width }: Field): Traits {
  return {
    ...shaped(new RegExp(`^\\d{1,${width}}$`), `Enter a whole number of at most ${width} digits.`),
    toNumber: Number,
  };
}

const AMOUNT: Traits = {
  ...shaped(/^\d{1,6}(\.\d\d?)?$/, "Enter dollars and cents, as in 12.50."),
  tidy: (typed) => typed.replace(/^\$/, ""),
  toNumber: (dollars) => Math.round(Number(dollars) * 100),
};

const RENDERING = "/lines/*/renderingProvider/stateId";
const REFERRING = "/lines/*/referringProvider/stateId";
const LINE_DIAGNOSES = "/lines/*/diagnoses/*/code";

function isDenial(reason: string): boolean {
  return STATUS_REASONS.has(reason) && kindOfReason(reason) === "denial";
}

function throughoutBill(pattern: string): Traits["leads"] {
  return ({ facility }: Encounter) => facility && pattern;
}

const FIELDS: Readonly<Record<string, Traits>> = {
  "/member/id": shaped(/^[\dA-Z]{1,10}$/, "A HAWI client ID is at most ten letters and digits."),
  "/member/birthDate": BIRTH_DATE,
  "/member/sex": { ...SEX, choices: ["F", "M"] },
  "/claimId": ID,
  "/planClaimId": ID,
  "/originalClaim": { ...ID, offered: Boolean, mayBeBlank: (encounter) => !citesOriginal(encounter) },
  "/receivedOn": { kind: "day" },
  "/onsetDate": { kind: "day", mayBeBlank },
  "/dischargeDate": { kind: "day", mayBeBlank },
  "/paid": AMOUNT,
  "/copayment": AMOUNT,
  "/thirdPartyPaid": AMOUNT,
  "/facility/coveredDays": count(H.coveredDays),
  "/lines/*/units": count(D.units),
  "/lines/*/daysSupply": count(D.daysSupply),
  "/lines/*/paid": AMOUNT,
  "/lines/*/copayment": AMOUNT,
  "/billingProvider/stateId": { ...PROVIDER_ID, leads: () => RENDERING },
  "/diagnoses/*/code": {
    ...DIAGNOSIS,
    // Where the header has a code twice, its lines keep the one that stays.
    leads: ({ diagnoses }, sent) =>
      diagnoses.filter(({ code }) => code === sent).length === 1 ? LINE_DIAGNOSES : undefined,
  },
  "/facility/billType": shaped(
    /^\d{3}$/,
    "A bill type is three digits: the facility, the classification and the frequency.",
  ),
  "/facility/admissionDate": { kind: "day", mayBeBlank },
  "/facility/admissionType": {
    ...shaped(/^[\dA-Z]$/, "A type of admission is one character."),
    mayBeBlank,
  },
  "/facility/patientStatus": { ...shaped(/^\d\d$/, "A patient status is two digits."), mayBeBlank },
  "/facility/procedures/*/code": {
    ...shaped(/^\d{3,4}$/, "An ICD-9 procedure is three or four digits."),
    tidy: DIAGNOSES.tidy,
  },
  [RENDERING]: { ...PROVIDER_ID, leads: throughoutBill(RENDERING) },
  [REFERRING]: { ...PROVIDER_ID, mayBeBlank, leads: throughoutBill(REFERRING) },
  [LINE_DIAGNOSES]: DIAGNOSIS,
  "/lines/*/receivedOn": { kind: "day" },
  "/lines/*/planClaimId": ID,
  "/lines/*/location": inTable(LOCATIONS),
  "/lines/*/serviceType": { ...inTable(SERVICE_TYPES), offered: (type) => !SERVICE_TYPES.has(type) },
  "/lines/*/paymentMethod": inTable(PAYMENT_METHODS),
  // A denial is the plan's decision, so it is neither made nor taken back here.
  "/lines/*/statusReason": {
    ...inTable([...STATUS_REASONS].filter(([reason]) => !isDenial(reason))),
    offered: (reason) => !isDenial(reason),
    mayBeBlank,
  },
  "/lines/*/thirdParty": oneOf("YN"),
  "/lines/*/placeOfService": { ...oneOf(PLACES_OF_SERVICE), offered: on("M"), mayBeBlank },
  "/lines/*/ndc": {
    ...shaped(/^\d{11}$/, "An NDC is 11 digits, with each part padded with zeros."),
    tidy: (typed) => typed.replaceAll("-", ""),
    offered: on("D"),
    mayBeBlank,
  },
  "/lines/*/modifiers/*": {
    kind: "text",
    mayBeBlank: (encounter) => ["I", "D"].includes(recordTypeOf(encounter)),
    problem: (modifier) => (isModifierShape(modifier) ? undefined : "A modifier is two letters or digits."),
  },
  "/lines/*/teeth/*/number": {
    ...shaped(/^[\dA-Z]{1,2}$/, "A tooth or quadrant is one or two characters."),
    mayBeBlank,
  },
  "/lines/*/teeth/*/surfaces/*": oneOf(TOOTH_SURFACES),
};

export const CORRECTABLE_FIELDS: readonly CorrectableField[] = [
  ...Object.entries(FIELDS).map(([pattern, traits]) => ({ ...traits, pattern })),
  ...DATES_OF_SERVICE,
];
