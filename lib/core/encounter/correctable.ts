import { isModifierShape, isPlaceOfService } from "../values/codes";
import { isNpi } from "../values/npi";
import type { CorrectableField } from "./correction";

/** The fields that most programs let a plan correct online. */

export const BIRTH_DATE: CorrectableField = { pattern: "/member/birthDate", kind: "day" };

export const SEX: CorrectableField = { pattern: "/member/sex", kind: "choice", choices: ["F", "M", "U"] };

export const DIAGNOSES: CorrectableField = {
  pattern: "/diagnoses/*/code",
  kind: "text",
  tidy: (typed) => typed.replace(".", ""),
};

export const ADMITTING_DIAGNOSIS: CorrectableField = {
  ...DIAGNOSES,
  pattern: "/facility/admittingDiagnosis/code",
};

/** Work that a dentist has only asked about has no dates to correct. */
export const DATES_OF_SERVICE: readonly CorrectableField[] = [
  "/facility/from",
  "/facility/to",
  "/lines/*/from",
  "/lines/*/to",
].map((pattern) => ({ pattern, kind: "day", offered: Boolean }));

/** An inpatient hospital calls for an admission date, and an ambulance for the trip's details. */
const PLACES_THAT_NEED_MORE = ["21", "41", "42"];

function placeProblem(place: string): string | undefined {
  if (!isPlaceOfService(place)) return `${place} is not a place of service code.`;
  return PLACES_THAT_NEED_MORE.includes(place)
    ? `Place ${place} calls for details that cannot be added online. Send the claim again.`
    : undefined;
}

/** Where and how a service was given. Its procedure and units are what the plan paid for, so they are not offered. */
export const CIRCUMSTANCES: readonly CorrectableField[] = [
  ...["/placeOfService", "/lines/*/placeOfService"].map((pattern): CorrectableField => ({
    pattern,
    kind: "text",
    offered: (_place, { facility, prescription }) => !facility && !prescription,
    problem: placeProblem,
  })),
  {
    pattern: "/lines/*/modifiers/*",
    kind: "text",
    problem: (modifier) => (isModifierShape(modifier) ? undefined : "A modifier is two letters or digits."),
  },
];

const PROVIDERS = [
  "/billingProvider",
  "/renderingProvider",
  "/facility/attendingProvider",
  "/lines/*/renderingProvider",
];

/** Each provider's NPI and state ID, whichever the claim has. */
export function providerIds(stateIdProblem: (value: string) => string | undefined): CorrectableField[] {
  const npiProblem = (value: string): string | undefined =>
    isNpi(value)
      ? undefined
      : "An NPI is ten digits, and its last must be the check digit of the other nine.";
  const prescriber: CorrectableField = {
    pattern: "/lines/*/referringProvider/npi",
    kind: "text",
    offered: (npi, { prescription }) => npi !== "" && prescription !== undefined,
    problem: npiProblem,
  };
  const others = PROVIDERS.flatMap((provider): CorrectableField[] => [
    { pattern: `${provider}/npi`, kind: "text", offered: Boolean, problem: npiProblem },
    { pattern: `${provider}/stateId`, kind: "text", offered: Boolean, problem: stateIdProblem },
  ]);
  return [...others, prescriber];
}
