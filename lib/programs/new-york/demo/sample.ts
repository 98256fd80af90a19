import { type SampleOptions, SampleRefusal } from "@/lib/core/demo";
import { nth, Random } from "@/lib/core/synthetic/random";
import { circle } from "@/lib/core/synthetic/schedule";
import { firstDayOf, lastDayOf, monthNumber } from "@/lib/core/values/month";
import { processingDay } from "../calendar";
import { ADD_CHANGE, REJECTION } from "../layouts";
import { writeDay } from "../write-day";
import {
  AGENCIES,
  FIRST_DAY,
  HEALTH_HOME_ID,
  HEALTH_HOMES,
  OTHER_HEALTH_HOME_ID,
  type Resident,
  ROSTERS,
} from "./world";

export type Values = Partial<Record<keyof typeof ADD_CHANGE.fields, string>>;

/** A member is in outreach in one month of this many, which leaves them their rest. */
const OUTREACH_EVERY = 6;
const ONE_REJECTION_IN = 12;
const END_REASONS = { O: ["12", "16", "17", "18"], E: ["02", "03", "10", "13", "15", "21", "23"] };

/** An Add record for an open enrollment that begins in this month. */
export function enrollmentOf({ member, address, phone, assignment }: Resident, month: number): Values {
  const random = new Random(Number(member.id.slice(2, 7)));
  const planId = member.enrollments[0]?.planId;
  const healthHomeId = planId ? random.pick(HEALTH_HOMES).stateId : HEALTH_HOME_ID;
  const agencyId = random.pick(AGENCIES).stateId;
  const converting = random.chance(20);
  const begin = writeDay(firstDayOf(month));
  return {
    type: "A",
    memberId: member.id,
    birthDate: writeDay(member.birthDate),
    gender: member.sex,
    begin,
    status: "E",
    planId,
    healthHomeId,
    agencyId,
    converting: converting ? "Y" : "N",
    slot: converting ? random.pick(["E", "N"]) : "",
    referral: assignment ? "" : "R",
    billingId: converting ? agencyId : (planId ?? healthHomeId),
    planAssignedOn: planId && assignment ? begin : "",
    referredOn: assignment ? "" : begin,
    firstContact: begin,
    address1: address.street,
    city: address.city,
    state: address.state,
    zip: address.zip,
    phone,
  };
}

/** Each is one finding, which the file alone shows. */
export const FAULTS: readonly ((values: Values) => Values)[] = [
  ({ begin }) => ({ begin: `${begin!.slice(0, 2)}15${begin!.slice(4)}` }),
  () => ({ gender: "U" }),
  () => ({ billingId: "09999999" }),
  () => ({ status: "X" }),
  ({ zip }) => ({ zip: zip!.slice(1, 5) }),
];

/**
 * Each record takes one month of one member, so that none overlaps another, and only the last month's are left open.
 * Seeds share out the last year's months. A file that needs more goes back a year at a time to the world's first day.
 */
export function sample({ records, pends, rejects, seed, asOf, plan = 0 }: SampleOptions): Iterable<string> {
  if (pends > 0) throw new SampleRefusal("A tracking file's records cannot pend. Leave out --pends.");
  const { served, waiting } = nth(ROSTERS, plan);
  const lastMonth = monthNumber(processingDay(asOf)) - 1;
  const years = Math.floor((lastMonth - monthNumber(FIRST_DAY) + 1) / 12);
  const places = served.length * 12;
  const placeAt = circle(places);
  const monthEnds = Array.from({ length: years * 12 }, (_, back) => writeDay(lastDayOf(lastMonth - back)));

  function segmentAt(index: number): Values {
    const place = placeAt(seed, index % places);
    const person = place % served.length;
    // A place keeps its month of the year, so samples that are made in different months do not meet either.
    const back =
      ((lastMonth - Math.floor(place / served.length)) % 12) + 12 * (Math.floor(index / places) % years);
    const values = enrollmentOf(nth(served, person), lastMonth - back);
    const status = (lastMonth - back + person) % OUTREACH_EVERY === 0 ? "O" : "E";
    const ending = back > 0 && { end: nth(monthEnds, back), endReason: nth(END_REASONS[status], place) };
    return { ...values, status, ...ending };
  }

  function lineAt(index: number): string {
    // The faults are spread evenly through the file.
    const faultsBefore = Math.floor((index * rejects) / records);
    if (Math.floor(((index + 1) * rejects) / records) > faultsBefore) {
      const values = segmentAt(index);
      return ADD_CHANGE.write({ ...values, ...nth(FAULTS, faultsBefore)(values) });
    }
    if (index % ONE_REJECTION_IN !== ONE_REJECTION_IN - 1 || !waiting[0]?.assignment?.providerId) {
      return ADD_CHANGE.write(segmentAt(index));
    }
    const { member } = nth(waiting, placeAt(seed, Math.floor(index / ONE_REJECTION_IN) % places));
    return REJECTION.write({
      type: "R",
      memberId: member.id,
      reason: "02",
      suggestedId: OTHER_HEALTH_HOME_ID,
    });
  }

  function* pieces(): Generator<string> {
    for (let index = 0; index < records; index++) yield `${lineAt(index)}\n`;
  }
  if (records === 0)
    throw new SampleRefusal("A tracking file has no heading, so it needs at least one record.");
  return pieces();
}
