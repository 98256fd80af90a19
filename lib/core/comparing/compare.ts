import { rejects, SEVERITIES } from "../edits/finding";
import type { Match } from "./match";
import { rejectedIn, type Sending, type SentCause } from "./sending";

/** Why it cannot be said what became of a finding. */
export type Doubt = "portal" | "hidden" | "unread" | "unnumbered" | "cap";

/** `added` is of the later file's findings. Each of the earlier file's has one of the others. */
export type Fate = "fixed" | "remaining" | "added" | "leftOut" | Doubt;

export const DOUBTS: readonly Doubt[] = ["portal", "hidden", "unread", "unnumbered", "cap"];

export const MOST_EXAMPLES = 5;

export interface CauseChange extends Pick<SentCause, "key" | "code" | "severity" | "title" | "fieldName"> {
  /** These two are exact, whatever the cap. */
  before: number;
  now: number;
  fates: Partial<Record<Fate, number>>;
  /** The keys of the first few records of each fate. */
  examples: Partial<Record<Fate, string[]>>;
  /** Not all of its findings are listed, so each of `fates` is the least that it can be. */
  capped: boolean;
}

export interface Comparison {
  /** `taken` is how many of the shared records the earlier file did not have rejected. */
  records: { before: number; now: number; shared: number; taken: number };
  /** Those that still have findings come first, and then the worst. */
  causes: CauseChange[];
}

function unlisted({ count, records, above }: SentCause): number {
  return count - records.length - above.length;
}

class Comparer {
  private readonly isRejected: (record: number) => boolean;
  /** By the later file's record: the causes that reject it, and did not before. */
  private readonly newRejections = new Map<number, SentCause[]>();

  constructor(
    private readonly earlier: Sending,
    private readonly later: Sending,
    private readonly match: Match,
  ) {
    this.isRejected = rejectedIn(later);
    for (const cause of later.causes.filter(({ severity }) => rejects(severity))) {
      const before = earlier.causes.find(({ key }) => key === cause.key)?.records ?? [];
      const known = new Set(before.map((record) => match.later[record]));
      for (const record of new Set(cause.records))
        if (!known.has(record))
          this.newRejections.set(record, [...(this.newRejections.get(record) ?? []), cause]);
    }
  }

  change(before: SentCause, now: SentCause): CauseChange {
    const { key, code, severity, title, fieldName } = now;
    const fates: CauseChange["fates"] = {};
    const examples: CauseChange["examples"] = {};
    function note(fate: Fate, example?: string, count: number = 1): void {
      if (count > 0) fates[fate] = (fates[fate] ?? 0) + count;
      if (!example) return;
      const shown = (examples[fate] ??= []);
      if (shown.length < MOST_EXAMPLES && !shown.includes(example)) shown.push(example);
    }

    const unmatched = new Map<number, number>();
    for (const record of now.records) unmatched.set(record, (unmatched.get(record) ?? 0) + 1);
    for (const record of before.records) {
      const same = this.match.later[record] ?? 0;
      const left = unmatched.get(same);
      if (left) unmatched.set(same, left - 1);
      note(left ? "remaining" : this.fateOfGone(record, before, now), this.earlier.keys[record - 1]);
    }

    // Above a record there is no number to go by, so findings are only counted. Those left out go first.
    const remaining = Math.min(before.above.length, now.above.length);
    const gone = before.above.map((record) => this.fateOfGone(record, before, now));
    gone.sort((a, b) => Number(a === "fixed") - Number(b === "fixed"));
    for (const fate of gone.slice(0, gone.length - remaining)) note(fate);
    note("remaining", undefined, remaining);

    // What seems new may be one of the earlier findings that were not listed.
    note("cap", undefined, unlisted(before));
    if (unlisted(before) === 0) {
      for (const [record, left] of unmatched) if (left > 0) note("added", this.later.keys[record - 1], left);
      note("added", undefined, now.above.length - remaining + (before.count === 0 ? unlisted(now) : 0));
    }
    const capped = unlisted(before) > 0 || (before.count > 0 && unlisted(now) > 0);
    return {
      key,
      code,
      severity,
      title,
      fieldName,
      before: before.count,
      now: now.count,
      fates,
      examples,
      capped,
    };
  }

  /** Of an earlier finding that the later file does not have. `record` is 0 for one about the envelope. */
  private fateOfGone(record: number, before: SentCause, now: SentCause): Fate {
    const same = this.match.later[record] ?? 0;
    if (record > 0 && record <= this.earlier.keys.length && !this.earlier.keys[record - 1])
      return "unnumbered";
    if (!same && !this.later.whole) return "unread";
    if (record > 0 && !same) return "leftOut";
    if (same && this.match.thinned.has(this.earlier.keys[record - 1]!)) return "unnumbered";
    if (before.needs && this.later.skipped.includes(before.needs)) return "portal";
    if (same && this.hides(same, before)) return "hidden";
    return unlisted(now) > 0 ? "cap" : "fixed";
  }

  /**
   * A record goes no further than the fault that rejects it, and even one of the same severity may come first, as a
   * wrong length does. A milder one cannot, nor one that needs the state's records where this one needs none.
   */
  private hides(record: number, { severity, needs }: SentCause): boolean {
    if (!rejects(severity)) return this.isRejected(record);
    return (this.newRejections.get(record) ?? []).some(
      (other) =>
        SEVERITIES.indexOf(other.severity) <= SEVERITIES.indexOf(severity) && (needs || !other.needs),
    );
  }
}

/** By record and cause, since a fix moves every line below it. */
export function compare(earlier: Sending, later: Sending, match: Match): Comparison {
  const comparer = new Comparer(earlier, later, match);
  const [before, now] = [earlier, later].map(({ causes }) => new Map(causes.map((each) => [each.key, each])));
  const causes = [...new Map([...before!, ...now!])].map(([key, cause]) => {
    const none = { ...cause, count: 0, records: [], above: [] };
    return comparer.change(before!.get(key) ?? none, now!.get(key) ?? none);
  });
  causes.sort(
    (a, b) =>
      Number(b.now > 0) - Number(a.now > 0) ||
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      b.now - a.now ||
      b.before - a.before,
  );
  const wasRejected = rejectedIn(earlier);
  const taken = match.later.filter((same, record) => same > 0 && !wasRejected(record)).length;
  return {
    records: { before: earlier.keys.length, now: later.keys.length, shared: match.shared, taken },
    causes,
  };
}

export function countOfFate(causes: readonly CauseChange[], ...wanted: Fate[]): number {
  return causes.reduce(
    (total, { fates }) => wanted.reduce((sum, fate) => sum + (fates[fate] ?? 0), total),
    0,
  );
}
