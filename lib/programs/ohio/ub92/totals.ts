import type { Edit } from "@/lib/core/edits/edit";
import type { Field } from "@/lib/core/flat/layout";
import type { FixedRecord } from "@/lib/core/flat/records";
import { type Cents, formatDollars } from "@/lib/core/values/money";
import { quoted, type Raise } from "../flat/values";
import type { Bill } from "./claim";
import { type Sum, SUMS } from "./layouts";
import { dollarsIn, numberIn } from "./values";

/** NaN where an amount is no number. */
export function sumsOf({ lines }: Bill): Record<Sum, Cents> {
  const sums = { accommodations: 0, accommodationsNonCovered: 0, ancillaries: 0, ancillariesNonCovered: 0 };
  for (const { slot, record, isRoom } of lines) {
    sums[isRoom ? "accommodations" : "ancillaries"] += numberIn(slot.charge, record) ?? 0;
    sums[isRoom ? "accommodationsNonCovered" : "ancillariesNonCovered"] +=
      numberIn(slot.nonCovered, record) ?? 0;
  }
  return sums;
}

/**
 * What a trailer should say. Where a claim's lines and its own total disagree, the sender may have added up either,
 * and that claim has its finding already. So each such claim widens what is allowed, and no other does.
 */
class Expected {
  least = 0;
  most = 0;

  /** Either may be NaN, for not known. */
  add(one: number, other: number = one): void {
    const [a, b] = [Number.isNaN(one) ? other : one, Number.isNaN(other) ? one : other];
    this.least += Number.isNaN(a) ? -Infinity : Math.min(a, b);
    this.most += Number.isNaN(a) ? Infinity : Math.max(a, b);
  }

  /** Adds a lower level's, and what its trailer said. */
  carry({ least, most }: Expected, stated: number): void {
    this.least += stated < least ? stated : least;
    this.most += stated > most ? stated : most;
  }

  allows(stated: number): boolean {
    return stated >= this.least && stated <= this.most;
  }

  describe(format: (value: number) => string): string {
    if (!Number.isFinite(this.most)) return "a number";
    return this.least === this.most
      ? format(this.most)
      : `from ${format(this.least)} to ${format(this.most)}`;
  }
}

type Trailer = Readonly<Record<Sum | "count", Field>>;

/** The count and the four sums of a batch, or of the file. */
export class Totals {
  private readonly count = new Expected();
  private readonly sums = SUMS.map(() => new Expected());

  constructor(
    private readonly fields: Trailer,
    private readonly edit: Edit,
    /** What it adds up, as in "the batch's claims". */
    private readonly parts: string,
  ) {}

  /** The lines of a claim that is not `whole` may be out of their columns, or not all there. */
  addClaim(bill: Bill, whole: boolean): void {
    const { claim, version } = bill;
    const trailer = claim.first("90");
    const sums = sumsOf(bill);
    // What is left of a claim that has lost its first record may be a mere stray, which its sender did not count.
    this.count.add(1, claim.first("20") ? 1 : 0);
    SUMS.forEach((sum, index) => {
      const stated = trailer ? (numberIn(version.totals.fields[sum], trailer) ?? 0) : NaN;
      this.sums[index]!.add(whole || (trailer && !claim.overflow) ? sums[sum] : NaN, stated);
    });
  }

  addBatch(batch: Totals, trailer: FixedRecord): void {
    this.count.add(1);
    SUMS.forEach((sum, index) =>
      this.sums[index]!.carry(batch.sums[index]!, numberIn(batch.fields[sum], trailer) ?? 0),
    );
  }

  /** What is lost or added upsets several figures, so only the first that is wrong is reported. */
  check(trailer: FixedRecord, raise: Raise): void {
    const { fields, edit, parts, count } = this;
    const counted = fields.count.number(trailer);
    if (!count.allows(counted ?? NaN)) {
      const [at, expected] = [fields.count.place(trailer), count.describe(String)];
      return raise(edit, {
        at,
        expected,
        message: `${fields.count.name} is ${counted ?? quoted(at.value!)}, but ${parts} number ${expected}.`,
      });
    }
    const index = SUMS.findIndex(
      (sum, each) => !this.sums[each]!.allows(numberIn(fields[sum], trailer) ?? 0),
    );
    if (index < 0) return;
    const [field, expected] = [fields[SUMS[index]!], this.sums[index]!.describe(formatDollars)];
    const message = `${field.name} is ${dollarsIn(field, trailer)}, but ${parts} add up to ${expected}.`;
    raise(edit, { at: field.place(trailer), expected, message });
  }
}
