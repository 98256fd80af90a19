import { inventPerson } from "@/lib/core/synthetic/identities";
import type { Past, PastFile } from "@/lib/core/synthetic/past/past";
import { nth, Random } from "@/lib/core/synthetic/random";
import { addDays, type Day, toCompactDay } from "@/lib/core/values/day";
import { firstDayOf, lastDayOf, monthNumber } from "@/lib/core/values/month";
import { processingDay } from "../calendar";
import { ADD_CHANGE } from "../layouts";
import { writeDay } from "../write-day";
import { assignments } from "./assignments";
import { enrollmentOf, FAULTS, type Values } from "./sample";
import { type Resident, ROSTERS } from "./world";

const MONTHS_APART = 5;
const REFERRED_IN_MONTH = 25;
const LEFT_THE_COUNTY = "02";

/** Those whom a partner enrolls in a month. Their IDs begin with Y, and no sample has a record for them. */
function referredIn(month: number, plan: number): Resident[] {
  return Array.from({ length: REFERRED_IN_MONTH }, (_, index) => {
    const random = new Random(month, plan, index);
    const { member, address, phone } = random.pick(nth(ROSTERS, plan).served);
    const id = `Y${"AB"[plan]}${String(month % 1000).padStart(3, "0")}${String(index).padStart(2, "0")}P`;
    return { member: { ...member, ...inventPerson(random), id }, address, phone };
  });
}

/** The month's enrollments, one of them faulty, and the end of one that began in an earlier month. */
function recordsOf(month: number, plan: number, earlier: number | undefined): Values[] {
  const [faulty, ...sound] = referredIn(month, plan).map((resident) => enrollmentOf(resident, month));
  const added = [...sound, { ...faulty, ...nth(FAULTS, month + plan)(faulty!) }];
  if (earlier === undefined) return added;
  const begun = enrollmentOf(referredIn(earlier, plan).at(-1)!, earlier);
  return [...added, { ...begun, type: "C", end: writeDay(lastDayOf(month)), endReason: LEFT_THE_COUNTY }];
}

/** Those whom the state assigns to a partner in a month, and who have not been reached. */
function assignedIn(month: number, plan: number): Resident[] {
  const assignee = { ...nth(ROSTERS, plan).waiting[0]!.assignment, assignedOn: firstDayOf(month) };
  return referredIn(month, plan).map((each) => ({
    ...each,
    assignment: { ...assignee, memberId: each.member.id },
  }));
}

export default function pastBefore(today: Day): Past {
  // Each file is for the month before its own, and its cycle has run.
  const last = monthNumber(processingDay(addDays(today, -2))) - 2;
  const months = [last - MONTHS_APART, last];
  const files = months.flatMap((month, at) => {
    const day = processingDay(firstDayOf(month + 1));
    return ROSTERS.map((_, plan): PastFile => ({
      plan,
      day,
      name: `tracking-${toCompactDay(day)}.txt`,
      cites: [],
      text: () => recordsOf(month, plan, months[at - 1]).map((values) => `${ADD_CHANGE.write(values)}\n`),
    }));
  });
  const referred = months.flatMap((month) => ROSTERS.flatMap((_, plan) => referredIn(month, plan)));
  const assigned = ROSTERS.flatMap((_, plan) => assignedIn(last - 1, plan));
  return {
    loads: [
      {
        day: nth(files, 0).day,
        list: "members",
        entries: [...referred, ...assigned].map(({ member }) => member),
      },
      { day: firstDayOf(last - 1), list: "assignments", entries: [...assignments(assigned)] },
    ],
    files,
  };
}
