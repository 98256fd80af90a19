import { type Finding, rejects } from "../edits/finding";
import type { Change, Entry, TrackedRecord, TrackedState, Tracking, TrackingContext } from "./tracking";

/** What became of one record in the cycle. */
export interface Applied {
  /** With its `laterFindings`, if `apply` found any. */
  record: TrackedRecord;
  /** The changes that took effect, as the entries that they leave. A null value is a removal. */
  written: Entry[];
}

/** Whether reading, `screen` or `apply` has rejected it. */
export function isRejected({ findings, laterFindings }: TrackedRecord): boolean {
  return findings.some(rejectsRecord) || (laterFindings?.some(rejectsRecord) ?? false);
}

export function isFlagged({ findings, laterFindings }: TrackedRecord): boolean {
  return findings.length > 0 || (laterFindings?.length ?? 0) > 0;
}

function rejectsRecord({ severity }: Finding): boolean {
  return rejects(severity);
}

/** The order in which a member's entries are always given, so that no rule depends on where they were kept. */
function byKindAndKey(a: Entry, b: Entry): number {
  if (a.kind !== b.kind) return a.kind < b.kind ? -1 : 1;
  return a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
}

/** The current entries of some members, in memory. The server fills one for each batch of records. */
export class Book {
  private readonly byMember = new Map<string, readonly Entry[]>();
  /** The members whose entries have or had each alias. */
  private readonly byAlias = new Map<string, Set<string>>();

  /** Of two for one key the later holds, and one with a null value removes the earlier. */
  constructor(entries: Iterable<Entry> = []) {
    for (const entry of entries) this.put(entry);
  }

  /** Those with any entry, in order. */
  memberIds(): string[] {
    return [...this.byMember].flatMap(([id, entries]) => (entries.length > 0 ? id : [])).sort();
  }

  /** By kind, then key. */
  entriesOf(memberId: string): readonly Entry[] {
    return this.byMember.get(memberId) ?? [];
  }

  /** What `screen` finds of a record, given the book as it is. Nothing changes. */
  screen(tracking: Tracking, record: TrackedRecord, context: TrackingContext): Finding[] {
    if (!tracking.screen) return [];
    const selectors = tracking.consults?.(record) ?? [];
    const entries = this.entriesOf(record.memberId).filter(({ kind, key }) =>
      selectors.some((each) => each.kind === kind && key.startsWith(each.prefix)),
    );
    return numbered(tracking.screen(entries, record, context), record);
  }

  /** Applies the records that are not rejected, by rank and then in file order. */
  apply(tracking: Tracking, records: readonly TrackedRecord[], context: TrackingContext): Applied[] {
    return records
      .filter((record) => !isRejected(record))
      .sort((a, b) => a.rank - b.rank || a.number - b.number)
      .map((sent) => {
        const { changes, findings } = tracking.apply(this.stateFor(tracking, sent, context), sent, context);
        const record = findings.length > 0 ? { ...sent, laterFindings: numbered(findings, sent) } : sent;
        if (isRejected(record)) return { record, written: [] };
        const entries = changes.map((change) => entryOf(change, record.memberId, context.partner));
        return { record, written: entries.filter((entry) => this.put(entry)) };
      });
  }

  private stateFor(tracking: Tracking, record: TrackedRecord, { partner }: TrackingContext): TrackedState {
    const aliased = [...new Set(tracking.aliases?.(record))].flatMap((alias) =>
      [...(this.byAlias.get(alias) ?? [])]
        .sort()
        .flatMap((id) =>
          this.entriesOf(id).filter((each) => each.alias === alias && each.partner === partner),
        ),
    );
    return { entries: this.entriesOf(record.memberId), aliased };
  }

  /** False for the removal of an entry that is not there. */
  private put(entry: Entry): boolean {
    const { memberId, alias, value } = entry;
    const before = this.entriesOf(memberId);
    // From the end, since stored entries come in order.
    const last = before.findLastIndex((each) => byKindAndKey(each, entry) <= 0);
    const replaces = last >= 0 && byKindAndKey(before[last]!, entry) === 0;
    if (value === null && !replaces) return false;
    const after = before.slice();
    if (value === null) after.splice(last, 1);
    else if (replaces) after[last] = entry;
    else after.splice(last + 1, 0, entry);
    this.byMember.set(memberId, after);
    if (alias !== undefined)
      this.byAlias.set(alias, (this.byAlias.get(alias) ?? new Set<string>()).add(memberId));
    return true;
  }
}

function entryOf({ kind, key, alias, value }: Change, memberId: string, partner: string): Entry {
  return { kind, memberId, key, partner, ...(alias === undefined ? {} : { alias }), value };
}

function numbered(findings: Finding[], { number }: TrackedRecord): Finding[] {
  return findings.map((finding) => ({ ...finding, record: number }));
}
