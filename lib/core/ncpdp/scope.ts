import { type Field, type GroupKey, GROUPS } from "./dictionary";
import type { Raised } from "./edits/declared";
import { Part } from "./part";

/** No count has more than two digits. */
export const MOST_REPETITIONS = 99;

/** A transmission or one of its claims, with what has been found wrong in it. */
export class Scope extends Part {
  readonly raised: Raised[] = [];
  /** Where payers come in several segments, the count in each after the first. */
  laterPayerCounts: number[] | undefined;

  /** A field that the latest repetition already has begins the next. Undefined where that is one too many. */
  repetitionFor(group: GroupKey, field: Field | undefined, offset: number): Part | undefined {
    const { within } = GROUPS[group];
    const owner = within ? this.repetitionFor(within, undefined, offset) : this;
    const latest = owner?.groups(group).at(-1);
    return latest && !(field && latest.own(field.key)) ? latest : this.addTo(owner, group, offset);
  }

  /** Keeps what follows out of the payer that is open. */
  endPayer(offset: number): void {
    this.addTo(this, "payers", offset);
  }

  private addTo(owner: Part | undefined, group: GroupKey, offset: number): Part | undefined {
    return owner && owner.groups(group).length < MOST_REPETITIONS
      ? owner.addRepetition(group, offset)
      : undefined;
  }
}

export interface Transmission {
  shared: Scope;
  /** At least one, so that a transmission that is at fault is counted. */
  claims: Scope[];
}
