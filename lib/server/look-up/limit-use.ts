import { contractYear, usageOf } from "@/lib/core/encounter/benefits";
import { paidByState } from "@/lib/core/encounter/fee-for-service";
import { ageOn, includes, isOfAge, overlaps, type Period } from "@/lib/core/encounter/periods";
import type { BenefitLimit, Member } from "@/lib/core/encounter/reference";
import { referenceKeys } from "@/lib/core/encounter/reference-keys";
import type { Day } from "@/lib/core/values/day";
import { db } from "../db/client";
import { readCounted } from "../ledger/past";
import { fetchReference } from "../reference/lookup";
import type { Shelf } from "./search";

/** A total over all plans and fee-for-service, which says nothing of who paid or when. */
export interface LimitUse extends Pick<BenefitLimit, "name" | "measure" | "most"> {
  year: Period;
  used: number;
}

/**
 * What each member has used of each limit, in the contract year of the shelf's day. Unless `anyYear`, a year must
 * touch one of the member's given enrollments: any other is made up of other payers' claims alone.
 */
export async function limitUses(
  shelf: Shelf,
  members: readonly Member[],
  anyYear: boolean,
): Promise<LimitUse[][]> {
  const { program, edition, on } = shelf;
  const keys = { ...referenceKeys([]), members: new Set(members.map(({ id }) => id)) };
  const reference = await fetchReference(program, keys, edition);
  const years = members.map((member) =>
    yearsOn(on, member, reference.limits ?? []).filter(
      ({ year }) => anyYear || member.enrollments.some((span) => overlaps(span, year)),
    ),
  );
  const spans = members.flatMap(({ id }, index) =>
    years[index]!.map(({ year }) => ({ memberId: id, ...year })),
  );
  const entries = await readCounted(db(), { program, mode: "production" }, spans);

  return members.map(({ id, birthDate }, index) =>
    years[index]!.map(({ limit, year }) => {
      const counted = entries.filter(({ encounter }) => encounter.member.id === id);
      const usage = usageOf(limit, year, birthDate, counted, paidByState(reference, id, year));
      return { name: limit.name, measure: limit.measure, most: limit.most, year, used: usage.total };
    }),
  );
}

/** The limits that hold the member on this day, each with its contract year. */
function yearsOn(
  day: Day,
  member: Member,
  limits: readonly BenefitLimit[],
): { limit: BenefitLimit; year: Period }[] {
  if (member.pseudo) return [];
  return limits
    .filter((limit) => includes(limit, day) && isOfAge(ageOn(day, member.birthDate), limit))
    .map((limit) => ({ limit, year: contractYear(limit, day) }));
}
