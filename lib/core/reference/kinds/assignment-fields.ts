import { day } from "../table/dates";
import { Fault, type Fields, type Read } from "../table/field";
import { quantity } from "../table/numbers";
import { quoted } from "../table/sheet";
import { identifier, words } from "../table/words";
import { PERSON, PLAN_ID } from "./common-fields";
import { contactFields } from "./contact-fields";

/** A model's output has more places than anyone keeps, so it is rounded. */
function score(most: number, places: number): Read<number> {
  return (text, type, file) => {
    const value = Number(quantity(text, type, file).toFixed(places));
    if (value > most) throw new Fault(`${quoted(text)} is above ${most}, the highest that there can be.`);
    return value;
  };
}

export const ASSIGNMENT_FIELDS = {
  memberId: { ...PERSON.memberId, meaning: "As in the list of members." },
  assignedOn: {
    heading: "Assigned on",
    aliases: ["Assignment date", "DOH assignment date", "Date assigned"],
    required: true,
    read: day,
    meaning: "The day of the assignment, or of the release to a plan.",
  },
  planId: {
    ...PLAN_ID,
    aliases: [...PLAN_ID.aliases, "Managed care plan MMIS ID"],
    required: true,
    meaning: "For a plan's member: the plan. Otherwise empty.",
  },
  providerId: {
    heading: "Provider ID",
    aliases: ["Health Home ID", "Health Home MMIS ID"],
    required: true,
    read: identifier,
    meaning: "For a fee-for-service member: the provider, such as a Health Home. Otherwise empty.",
  },
  ...contactFields("Member", "member", [""]),
  scoredOn: {
    heading: "Scored on",
    aliases: ["Acuity date", "Date of patient acuity"],
    read: day,
    meaning: "The day as of which the scores were worked out.",
  },
  acuity: {
    heading: "Acuity score",
    aliases: ["Acuity"],
    read: score(99.9999, 4),
    meaning: "Below 100. It is rounded to four places.",
  },
  risk: {
    heading: "Risk score",
    aliases: ["Risk"],
    read: score(100, 2),
    meaning: "From 0 to 100. It and the next two are rounded to two places.",
  },
  outpatientRank: { heading: "Outpatient rank", read: score(100, 2), meaning: "From 0 to 100." },
  composite: {
    heading: "Composite score",
    aliases: ["DOH composite score"],
    read: score(200, 2),
    meaning: "From 0 to 200.",
  },
  servedOn: {
    heading: "Service date",
    aliases: ["Last service date"],
    read: day,
    meaning: "The day of one of the member's last services.",
  },
  servedBy: {
    heading: "Service provider",
    aliases: ["Service provider name", "Last service provider name"],
    read: words,
    meaning: "The name of whoever gave it.",
  },
  ...contactFields("Service", "service provider", ["Last service"]),
} as const satisfies Fields;
