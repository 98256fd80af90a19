import { weekdayOf } from "@/lib/core/calendar/days";
import { type Line, LineSplitter } from "@/lib/core/flat/lines";
import { fixedRecords } from "@/lib/core/guide/declared";
import type { Addressee, Mailing, Omission } from "@/lib/core/mailing";
import { identifiersOf } from "@/lib/core/plan";
import type { ResponseKind, ResponseTable, TablePart } from "@/lib/core/responses/response";
import { begins } from "@/lib/core/responses/sign";
import { type AssignedMember, type Contact, MOST_LAST_SERVICES } from "@/lib/core/tracking/assignment";
import { addDays, covers, type Day, toCompactDay } from "@/lib/core/values/day";
import { ASSIGNED_MEMBER, LAST_SERVICE } from "./assignment-layout";
import { REJECTION_REASONS } from "./codes";
import { rejectionOf } from "./entries";
import { writeDay } from "./write-day";

const KIND = "assignment";

/** Why an assignment is not to be made. A partner gets no details of someone who is not its to serve. */
function objectionTo(
  { assignment, member, entries }: AssignedMember,
  day: Day,
): Omit<Omission, "memberId"> | undefined {
  const { planId, providerId, assignedOn } = assignment;
  const rejection = rejectionOf(entries, providerId);
  if (rejection) {
    const reason = `Rejected by this Health Home: ${rejection.reason} ${REJECTION_REASONS.get(rejection.reason)}`;
    return { reason, suggested: rejection.suggestedId || undefined };
  }
  if (!member) return { reason: "Not in the list of members" };
  if (member.deathDate) return { reason: "The member has died" };
  if (assignedOn > day) return { reason: "The day of the assignment has not come" };
  // Without spans of eligibility only a plan's members count as eligible, here as for their records.
  if ((member.eligibility || !planId) && !covers(member.eligibility ?? member.enrollments, day, day))
    return { reason: "Not eligible for Medicaid" };
  const plans = member.enrollments.filter((span) => covers([span], day, day)).map((span) => span.planId);
  if (planId ? plans.includes(planId) : plans.length === 0) return undefined;
  return { reason: plans.length > 0 ? `Now enrolled in plan ${plans[0]}` : "Not enrolled in this plan" };
}

function dateOf(day: Day | undefined): string {
  return day ? writeDay(day) : "";
}

/** One byte for each character, so that a reader that counts bytes finds the same columns. */
function inAscii(text: string): string {
  return text.replace(/[^ -~]/g, (character) => {
    if ("‘’".includes(character)) return "'";
    return /^[ -~]/.exec(character.normalize("NFKD"))?.[0] ?? "?";
  });
}

function recordOf({ assignment, member }: AssignedMember, partnerName: string): string {
  const { planId, providerId, lastServices = [] } = assignment;
  const head = ASSIGNED_MEMBER.write({
    memberId: assignment.memberId,
    firstName: member?.firstName,
    lastName: member?.lastName,
    birthDate: dateOf(member?.birthDate),
    county: member?.county,
    gender: member?.sex.replace(/[^MF]/, ""),
    assignedOn: dateOf(assignment.assignedOn),
    ...(planId
      ? { planId, planName: partnerName }
      : { healthHomeId: providerId, healthHomeName: partnerName }),
    ...assignment.contact,
    scoredOn: dateOf(assignment.scoredOn),
    acuity: assignment.acuity?.toFixed(4),
    risk: assignment.risk?.toFixed(2),
    outpatientRank: assignment.outpatientRank?.toFixed(2),
    composite: assignment.composite?.toFixed(2),
  });
  const services = Array.from({ length: MOST_LAST_SERVICES }, (_, at) =>
    LAST_SERVICE.write({ ...lastServices[at], on: dateOf(lastServices[at]?.on) }),
  );
  return `${inAscii(head + services.join(""))}\r\n`;
}

async function* recordsFor(addressee: Addressee): AsyncIterable<string> {
  for await (const batch of addressee.assigned()) {
    const omissions: Omission[] = [];
    let text = "";
    for (const assigned of batch) {
      const { memberId } = assigned.assignment;
      // Cut to fit, the ID would be someone else's.
      const objection =
        memberId.length > ASSIGNED_MEMBER.fields.memberId.width
          ? { reason: "The member ID is longer than eight characters" }
          : objectionTo(assigned, addressee.day);
      if (objection) omissions.push({ memberId, ...objection });
      else text += recordOf(assigned, addressee.plan.name);
    }
    await addressee.leaveOut(omissions);
    yield text;
  }
}

const MEMBERS: ResponseTable = {
  id: "members",
  title: "Assigned members",
  columns: [
    "Member ID",
    "Name",
    "Born",
    "Assigned",
    "Composite score",
    "Acuity",
    "Contact",
    "Latest service",
  ],
  note: "Reach out first to those with the highest composite score, which runs to 200. The file has each member's last five services.",
};

function cellsOf(line: Line): string[] {
  const record = ASSIGNED_MEMBER.read(line);
  const service = LAST_SERVICE.read({ ...line, text: line.text.slice(ASSIGNED_MEMBER.length) });
  const joined = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(", ");
  const date = (text: string): string => text.replace(/^(\d\d)(\d\d)/, "$1/$2/");
  const score = (text: string): string => text.replace(/^0+(?=\d)/, "");
  const phone = ({ phone }: Contact): string | undefined => phone?.replace(/^(\d{3})(\d{3})/, "$1-$2-");
  return [
    record.memberId,
    joined(record.lastName, record.firstName),
    date(record.birthDate),
    date(record.assignedOn),
    score(record.composite),
    score(record.acuity),
    joined(record.address1, record.address2, record.city, phone(record)),
    joined(date(service.on), service.providerName, phone(service)),
  ];
}

export const ASSIGNMENT_FILE: ResponseKind = {
  kind: KIND,
  sign: begins(/[A-Z]{2}\d{5}[A-Z].{60}[\d ]{8}.{60}[MF ]\d{8}/),
  layouts: () =>
    fixedRecords(
      [ASSIGNED_MEMBER, LAST_SERVICE],
      "Each line is an assignment record and then five last services, whose columns count from the start of each.",
    ),
  title: "Assignment file",
  purpose: "The members whom DOH has assigned to you for outreach, with where to find them and their scores.",
  async *tables(text): AsyncIterable<TablePart> {
    const lines: Line[] = [];
    const splitter = new LineSplitter((line) => lines.push(line));
    const part = (taken: Line[]): TablePart => ({
      table: MEMBERS,
      count: taken.length,
      rows: () => taken.map(cellsOf),
    });
    for await (const piece of text) {
      splitter.push(piece);
      yield part(lines.splice(0));
    }
    splitter.finish();
    yield part(lines);
  },
};

export const ASSIGNMENT_MAILING: Mailing = {
  kinds: [ASSIGNMENT_FILE],
  schedule: {
    words: "on the first Tuesday after the first Saturday of each month",
    fallsOn: (day) => weekdayOf(day) === "Tuesday" && Number(addDays(day, -3).slice(8)) <= 7,
  },
  lists: ["assignments"],
  write(addressee) {
    const { plan, day } = addressee;
    const [id] = [...identifiersOf(plan, "plan-id"), ...identifiersOf(plan, "provider-id")];
    const name = ["assignments", id, toCompactDay(day)].filter(Boolean).join("-");
    return [{ kind: KIND, name: `${name}.txt`, text: recordsFor(addressee) }];
  },
};
