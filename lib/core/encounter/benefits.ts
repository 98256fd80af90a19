/** How much of a limited benefit a claim uses, and in which contract years. */
import { addDays, type Day, daysBetween } from "../values/day";
import { isInpatient } from "./bill-type";
import { revenueCodeOf } from "./code-lists";
import { type Encounter, isDisallowed, type ServiceLine } from "./encounter";
import type { PastEncounter } from "./history";
import { ageOn, inRange, isOfAge, overlaps, type Period } from "./periods";
import type { BenefitLimit } from "./reference";
import { COVERED_DAYS, firstDayOfStay, lengthOfStay } from "./stays";

/** An amount of a benefit, spread evenly over some days. */
export interface Use extends Period {
  amount: number;
  /** Its line, or the first of a stay's lines that the limit is about. */
  line: number;
}

const NO_USES: readonly Use[] = [];

export function usesOf(limit: BenefitLimit, encounter: Encounter, birthDate: Day): readonly Use[] {
  const { facility, lines } = encounter;
  // A limit is on services, and a fill's units are tablets or millilitres.
  if (encounter.prescription || !takesBill(limit, facility?.billType)) return NO_USES;
  let uses: Use[] | undefined;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    if (line.from === "" || !takesService(limit, line) || isDisallowed(encounter, line)) continue;
    const use = useOf(limit, encounter, index);
    if (use.amount > 0 && isOfAge(ageOn(use.from, birthDate), limit)) (uses ??= []).push(use);
    if (limit.measure === "days") break;
  }
  return uses ?? NO_USES;
}

function takesBill({ billTypes, measure }: BenefitLimit, billType: string | undefined): boolean {
  if (billTypes?.length) return billType !== undefined && billTypes.includes(billType.slice(0, 2));
  return measure !== "days" || (billType !== undefined && isInpatient(billType));
}

function takesService({ procedures, revenueCodes }: BenefitLimit, line: ServiceLine): boolean {
  if (procedures?.length && !procedures.some((range) => inRange(range, line.procedure))) return false;
  return !revenueCodes?.length || revenueCodes.some((range) => inRange(range, revenueCodeOf(line)));
}

function useOf({ measure }: BenefitLimit, { facility, lines }: Encounter, line: number): Use {
  const { from, to, units } = lines[line]!;
  if (measure === "units") return { from, to, amount: units, line };
  if (measure === "days" && facility) {
    const stay = lengthOfStay(facility);
    const covered =
      facility.coveredDays ?? facility.values.find(({ code }) => code === COVERED_DAYS)?.amount ?? stay;
    return daysFrom(firstDayOfStay(facility), Math.min(covered, stay), line);
  }
  // A line over several days does not say on which of them it was given, and each visit takes a unit or more.
  return daysFrom(from, Math.min(units, lengthOf({ from, to })), line);
}

function daysFrom(from: Day, days: number, line: number): Use {
  const amount = Math.ceil(days);
  return { from, to: amount > 1 ? addDays(from, amount - 1) : from, amount, line };
}

export function lengthOf({ from, to }: Period): number {
  return from === to ? 1 : daysBetween(from, to) + 1;
}

export function contractYear({ yearStarts }: BenefitLimit, day: Day): Period {
  const first = +day.slice(0, 4) - (day.slice(5) < yearStarts ? 1 : 0);
  const startOf = (year: number): Day => `${String(year).padStart(4, "0")}-${yearStarts}`;
  return { from: startOf(first), to: first < 9999 ? addDays(startOf(first + 1), -1) : "9999-12-31" };
}

/** The contract years that a use falls in while the limit is in force. */
export function yearsOf(limit: BenefitLimit, use: Use): Period[] {
  if (!overlaps(limit, use)) return [];
  const last = limit.to !== null && limit.to < use.to ? limit.to : use.to;
  let year = contractYear(limit, use.from > limit.from ? use.from : limit.from);
  const years = [year];
  while (year.to < last) years.push((year = contractYear(limit, addDays(year.to, 1))));
  return years;
}

export function contractYearsOf(limit: BenefitLimit, encounter: Encounter, birthDate: Day): Period[] {
  return usesOf(limit, encounter, birthDate).flatMap((use) => yearsOf(limit, use));
}

/** What approved lines and the state's own claims have used. */
export function usageOf(
  limit: BenefitLimit,
  year: Period,
  birthDate: Day,
  counted: readonly Pick<PastEncounter, "encounter" | "lines">[],
  feeForService: readonly Encounter[],
): Usage {
  const usage = new Usage(limit.measure, year);
  const known = knownUses(limit, birthDate);
  for (const { encounter, lines } of counted) {
    for (const use of known(encounter)) {
      const approved =
        limit.measure === "days"
          ? encounter.lines.some(
              (line, index) => lines[index]?.status === "approved" && takesService(limit, line),
            )
          : lines[use.line]?.status === "approved";
      if (approved) usage.add(use);
    }
  }
  for (const paid of feeForService) for (const use of known(paid)) usage.add(use);
  return usage;
}

/** Each of a member's claims asks about all of the year's, which can be thousands. An encounter never changes. */
const KNOWN_USES = new WeakMap<BenefitLimit, WeakMap<Encounter, { birthDate: Day; uses: readonly Use[] }>>();

function knownUses(limit: BenefitLimit, birthDate: Day): (encounter: Encounter) => readonly Use[] {
  if (!KNOWN_USES.has(limit)) KNOWN_USES.set(limit, new WeakMap());
  const byEncounter = KNOWN_USES.get(limit)!;
  return (encounter) => {
    const known = byEncounter.get(encounter);
    if (known?.birthDate === birthDate) return known.uses;
    const uses = usesOf(limit, encounter, birthDate);
    if (uses.length > 0) byEncounter.set(encounter, { birthDate, uses });
    return uses;
  };
}

/** What a member has used of one benefit in one contract year. */
export class Usage {
  private amount = 0;
  private readonly visits = new Set<Day>();

  constructor(
    private readonly measure: BenefitLimit["measure"],
    private readonly year: Period,
  ) {}

  get total(): number {
    return rounded(this.amount);
  }

  /** What a use would add. A day that is already a visit adds nothing. */
  costOf(use: Use): number {
    if (!overlaps(this.year, use)) return 0;
    if (this.measure === "visits") return this.daysOf(use).filter((day) => !this.visits.has(day)).length;
    return (use.amount * lengthOf(this.partOf(use))) / lengthOf(use);
  }

  totalWith(use: Use): number {
    return rounded(this.amount + this.costOf(use));
  }

  add(use: Use): void {
    if (use.from === use.to) return this.addDay(use);
    const cost = this.costOf(use);
    this.amount += cost;
    if (cost > 0 && this.measure === "visits") for (const day of this.daysOf(use)) this.visits.add(day);
  }

  /** Nearly every use is of one day, and a year of them is added up for each claim. */
  private addDay({ from, amount }: Use): void {
    if (from < this.year.from || from > this.year.to) return;
    this.amount = this.measure === "visits" ? this.visits.add(from).size : this.amount + amount;
  }

  private partOf({ from, to }: Use): Period {
    return { from: from > this.year.from ? from : this.year.from, to: to < this.year.to ? to : this.year.to };
  }

  private daysOf(use: Use): Day[] {
    const part = this.partOf(use);
    if (part.from === part.to) return [part.from];
    return Array.from({ length: lengthOf(part) }, (_, index) => addDays(part.from, index));
  }
}

/** Units have three decimal places at most, and their sums must not drift past a limit. */
export function rounded(units: number): number {
  return Math.round(units * 1000) / 1000;
}
