import type { Finding } from "@/lib/core/edits/finding";
import { adjudicate, type Adjudication, type Supersession } from "@/lib/core/encounter/adjudicate";
import { isLive, outcomeOf, type Encounter, type Standing } from "@/lib/core/encounter/encounter";
import type { PastEncounter } from "@/lib/core/encounter/history";
import { linesOf, type Entry } from "./entries";
import { lineChanges, type EventCause, type NewEvent } from "./events";
import type { Past, PastEntry } from "./past";
import type { Rules } from "./rules";

/** What a person makes of an encounter. It becomes the next version. */
export interface Revision {
  encounter: Encounter;
  overrides: readonly string[];
}

interface Change extends Standing {
  /** By default, as the claim. */
  lines?: readonly Standing[];
  findings?: readonly Finding[];
  revision?: Revision;
  byCrn?: bigint | null;
}

function entryOf(past: PastEncounter): Entry {
  return (past as PastEntry).entry;
}

/** Changes to a book, worked out in memory and in order, each seeing those before it. It writes nothing itself. */
export class Posting {
  readonly events: NewEvent[] = [];
  private readonly lastEvents = new Map<Entry, NewEvent>();

  constructor(
    readonly rules: Rules,
    private readonly past: Past,
    private readonly changedMeanwhile: ReadonlySet<Entry> = new Set(),
  ) {}

  /** False if another writer changed the entry between its being read and its being locked. */
  holds(entry: Entry): boolean {
    return !this.changedMeanwhile.has(entry);
  }

  /** Whether this posting has an event for it. */
  hasChanged(entry: Entry): boolean {
    return this.lastEvents.has(entry);
  }

  /** Runs the edits on an entry, or on its next version. `sees` narrows the history. */
  judge(entry: Entry, revision?: Revision, sees?: (other: Entry) => boolean): Adjudication {
    const { program, reference, senders } = this.rules;
    const { encounter, overrides } = revision ?? entry;
    const history = this.past.historyFor(entry, sees);
    const { plan, asOf, onTrial } = senders.get(entry.submissionId)!;
    return adjudicate(
      program,
      { encounter, overrides, origins: entry.origins },
      // With a spread first, V8 would give each of these a shape of its own, and every edit would pay for it.
      { plan, asOf, onTrial, mode: entry.mode, reference: { history, ...reference } },
    );
  }

  /** Posts what `judge` found, and ends the original of a void or replacement that stands. */
  post(entry: Entry, cause: EventCause, result: Adjudication, revision?: Revision): NewEvent {
    const { status, deniedBy, lines, findings, supersedes } = result;
    const original = supersedes && entryOf(supersedes.original);
    const ends = original && supersedes && isLive(original.status);
    if (ends) entry.supersedes = original.crn;
    const event = this.change(entry, cause, { status, deniedBy, lines, findings, revision });
    if (ends) this.supersede(entry, supersedes);
    return event;
  }

  /** Each of a lineage is ended by the next, so that they read as one chain and can be given back in turn. */
  private supersede(entry: Entry, { original, ancestors, attempts, status }: Supersession): void {
    const end = (past: PastEncounter, { crn }: Entry): void => {
      this.change(entryOf(past), "superseded", { status, deniedBy: null, byCrn: crn });
    };
    const lineage = [original, ...ancestors];
    lineage.forEach((past, index) => {
      const ancestor = ancestors[index];
      if (ancestor) entryOf(past).supersedes = entryOf(ancestor).crn;
      end(past, index === 0 ? entry : entryOf(lineage[index - 1]!));
    });
    for (const attempt of attempts) end(attempt, entry);
  }

  /** Posts a change that no edit decides. */
  change(entry: Entry, cause: EventCause, change: Change): NewEvent {
    const { status, deniedBy, findings = [], revision, byCrn = null } = change;
    const before = { ...entry };
    if (revision) {
      entry.encounter = revision.encounter;
      entry.overrides = revision.overrides;
      entry.version++;
    }
    entry.status = status;
    entry.deniedBy = deniedBy;
    entry.lines = change.lines ?? linesOf(entry.encounter, { status, deniedBy });
    entry.outcome = outcomeOf(status);
    this.past.notice(entry);
    const event = {
      cause,
      before,
      after: { ...entry },
      findings: findings.map((finding) => ({ ...finding, record: entry.record })),
      byCrn,
      lines: lineChanges(before, entry),
      last: true,
    };
    const previous = this.lastEvents.get(entry);
    if (previous) previous.last = false;
    this.events.push(event);
    this.lastEvents.set(entry, event);
    return event;
  }
}
