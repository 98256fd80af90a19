import type { Fault } from "@/lib/core/edits/edit";
import type { EncounterEdit } from "@/lib/core/encounter/edit";
import type { Encounter } from "@/lib/core/encounter/encounter";
import type { Field } from "@/lib/core/flat/layout";
import type { Day } from "@/lib/core/values/day";
import { inSentence } from "@/lib/core/values/words";
import { FIRST_DAY } from "../codes";
import { pathOf, recordTypeOf } from "../kinds";
import { D, H } from "../layouts";
import { isEmergencyVisit } from "./conditions";
import { pends } from "./rule";

/** A date is held to the calendar first and to the other dates second, so that one wrong date is one finding. */
class DateReview {
  readonly faults: Fault<string>[] = [];
  /** Empty unless it can be relied on. */
  private birthDate: Day;
  private beforeBirth = false;
  /** Among the lines whose dates are sound: the first and last begin dates, and the last through date. */
  private firstBegin = "";
  private lastBegin = "";
  private lastEnd = "";

  constructor(
    private readonly encounter: Encounter,
    private readonly asOf: Day,
  ) {
    this.birthDate = encounter.member.birthDate;
    if (this.birthDate >= asOf) {
      this.fault(
        H.birthDate,
        this.birthDate,
        `is not before the day of submission, ${asOf}`,
        "member/birthDate",
      );
      this.birthDate = "";
    }
  }

  reviewLines(): void {
    const { lines } = this.encounter;
    for (let index = 0; index < lines.length; index++) {
      const { from, to, receivedOn, deniedByPlan } = lines[index]!;
      if (deniedByPlan || !this.isSound(D.from, from, "from", index)) continue;
      if (to < from) this.fault(D.to, to, `is before the begin date, ${from}`, "to", index);
      if (to < from || !this.isSound(D.to, to, "to", index)) continue;
      if (this.firstBegin === "" || from < this.firstBegin) this.firstBegin = from;
      if (from > this.lastBegin) this.lastBegin = from;
      if (to > this.lastEnd) this.lastEnd = to;
      if (receivedOn) this.notBefore(from, D.receivedOn, receivedOn, "receivedOn", index);
    }
  }

  reviewHeader(): void {
    const { facility, receivedOn, onsetDate, dischargeDate, lines } = this.encounter;
    const type = recordTypeOf(this.encounter);
    // A line with a receipt date of its own may well have come later.
    const served = lines.some((line) => line.receivedOn) ? this.firstBegin : this.lastBegin;
    if (receivedOn) this.notBefore(served, H.receivedOn, receivedOn, "receivedOn");
    if (onsetDate && type === "M") this.notAfter(this.firstBegin, H.onsetDate, onsetDate, "onsetDate");
    if (!facility) return;
    if (!this.standsIn("/facility/from"))
      this.notAfter(this.firstBegin, H.from, facility.from, "facility/from");
    if (facility.admissionDate) {
      // A stay takes in the visit to the emergency room that led to it, which may be on the day before.
      const admitted = type === "I" && isEmergencyVisit(this.encounter) ? this.lastBegin : this.firstBegin;
      this.notAfter(admitted, H.admissionDate, facility.admissionDate, "facility/admissionDate");
    }
    if (!this.standsIn("/facility/to")) this.notBefore(this.lastEnd, H.to, facility.to, "facility/to");
    if (dischargeDate && type === "I")
      this.notBefore(this.lastBegin, H.dischargeDate, dischargeDate, "dischargeDate");
  }

  private standsIn(path: string): boolean {
    return this.encounter.malformed?.[path] !== undefined;
  }

  private notBefore(service: Day, field: Field, day: Day, at: string, index?: number): void {
    if (day < service) this.fault(field, day, `is before the service on ${service}`, at, index);
    else if (service !== "") this.isSound(field, day, at, index);
  }

  private notAfter(service: Day, field: Field, day: Day, at: string): void {
    if (service === "") return;
    if (day > service) this.fault(field, day, `is after the service on ${service}`, at);
    else if (day < this.birthDate && !this.beforeBirth) this.faultOfBirth(field, day, at);
  }

  private isSound(field: Field, day: Day, at: string, index?: number): boolean {
    if (day > this.asOf) this.fault(field, day, `is after the day of submission, ${this.asOf}`, at, index);
    else if (day < FIRST_DAY) this.fault(field, day, `is before QUEST began, on ${FIRST_DAY}`, at, index);
    else if (day < this.birthDate) this.faultOfBirth(field, day, at, index);
    else return true;
    return false;
  }

  private faultOfBirth(field: Field, day: Day, at: string, index?: number): void {
    this.beforeBirth = true;
    this.fault(field, day, `is before the birth date, ${this.birthDate}`, at, index);
  }

  private fault(field: Field, day: Day, words: string, at: string, index?: number): void {
    this.faults.push({ at: pathOf(at, index), message: `The ${inSentence(field.name)}, ${day}, ${words}.` });
  }
}

export const DATES: EncounterEdit = pends(
  "date-order",
  "A date is out of order with another, or cannot be right",
  "Correct whichever of the two dates is wrong.",
  (encounter, flag, { asOf }) => {
    const review = new DateReview(encounter, asOf);
    review.reviewLines();
    review.reviewHeader();
    for (const fault of review.faults) flag(fault);
  },
);
