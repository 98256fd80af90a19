import { day } from "../table/dates";
import { Fault, type Fields } from "../table/field";
import { identifier, name } from "../table/words";
import { age, sex } from "./values";

export const STARTS = [
  "From",
  "Start date",
  "Begin date",
  "Effective date",
  "Effective from",
  "Start",
  "Begin",
];
export const ENDS = [
  "To",
  "End date",
  "Termination date",
  "Term date",
  "Effective to",
  "Through",
  "Thru",
  "End",
];

/** The usual headings for the ends of something's span: "Enrollment start", "Enrollment end date". */
export function startsOf(...subjects: string[]): string[] {
  return subjects.flatMap((subject) => STARTS.map((word) => `${subject} ${word}`));
}

export function endsOf(...subjects: string[]): string[] {
  return subjects.flatMap((subject) => ENDS.map((word) => `${subject} ${word}`));
}

export const PERSON = {
  memberId: {
    heading: "Member ID",
    aliases: ["Medicaid ID", "Recipient ID", "Member number", "Medicaid number"],
    required: true,
    filled: true,
    read: identifier,
    meaning: "The state's ID for the member, as encounters give it.",
  },
  lastName: {
    heading: "Last name",
    aliases: ["Surname", "Family name", "Member last name"],
    read: name,
    meaning: "The member's.",
  },
  firstName: {
    heading: "First name",
    aliases: ["Given name", "Member first name"],
    read: name,
    meaning: "The member's.",
  },
  birthDate: {
    heading: "Birth date",
    aliases: ["Date of birth", "DOB"],
    read: day,
    meaning: "The member's.",
  },
  sex: { heading: "Sex", aliases: ["Gender"], read: sex, meaning: "F, M or U." },
} as const satisfies Fields;

export const PLAN_ID = {
  heading: "Plan ID",
  aliases: ["Health plan ID", "Plan", "MCO ID"],
  read: identifier,
  meaning: "The state's ID for the plan.",
} as const;

export const PERIOD = {
  from: {
    heading: "From",
    aliases: STARTS,
    required: true,
    filled: true,
    read: day,
    meaning: "The first date of service that it applies to.",
  },
  to: { heading: "To", aliases: ENDS, required: true, read: day, meaning: "The last. Empty while it lasts." },
} as const satisfies Fields;

export const AGES = {
  minAge: {
    heading: "Minimum age",
    aliases: ["Min age", "Age from"],
    read: age,
    meaning: "In whole years, included.",
  },
  maxAge: {
    heading: "Maximum age",
    aliases: ["Max age", "Age to"],
    read: age,
    meaning: "In whole years, included.",
  },
} as const satisfies Fields;

export function checkAges({ minAge = 0, maxAge = Infinity }: { minAge?: number; maxAge?: number }): void {
  if (maxAge < minAge) throw new Fault(`${maxAge} is below the minimum age, ${minAge}.`, AGES.maxAge.heading);
}
