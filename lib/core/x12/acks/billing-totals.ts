import { claimsOf, type ClaimsNote, type Note, type SetEnd } from "../notes";

export type Totals = Pick<SetEnd, "accepted" | "rejected">;

function totalsOf(
  note: ClaimsNote,
  totals: Totals = { accepted: { claims: 0, charge: 0 }, rejected: { claims: 0, charge: 0 } },
): Totals {
  for (const { rejections, charge } of claimsOf(note)) {
    const total = rejections.length > 0 ? totals.rejected : totals.accepted;
    total.claims++;
    total.charge += charge;
  }
  return totals;
}

/**
 * A billing provider's totals come before its claims. Most levels fit in one note, which tells their totals. Those
 * of the few that do not are added up on an earlier reading.
 */
export class BillingTotals {
  /** By the level's place among all that have claims. */
  private readonly long = new Map<number, Totals>();
  private followed = 0;
  private first: ClaimsNote | undefined;

  /** Call this with every note of the earlier reading. */
  follow(note: Note): void {
    if (note.kind === "set-end") this.first = undefined;
    if (note.kind !== "claims") return;
    if (this.first?.billingLevel === note.billingLevel) {
      this.long.set(this.followed, totalsOf(note, this.long.get(this.followed) ?? totalsOf(this.first)));
    } else {
      this.first = note;
      this.followed++;
    }
  }

  /** `place` counts from 1, and `first` is the level's first note. */
  of(place: number, first: ClaimsNote): Totals {
    return this.long.get(place) ?? totalsOf(first);
  }
}
