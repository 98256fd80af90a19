import { type Encounter, serviceDates } from "@/lib/core/encounter/encounter";
import type { History, PastEncounter } from "@/lib/core/encounter/history";
import type { Program } from "@/lib/core/program";
import type { Day } from "@/lib/core/values/day";
import type { Tx } from "../db/client";
import { Prisma } from "../db/generated/client";
import { storable } from "../text";
import { byId, readEntries, type Book, type Entry } from "./entries";
import { numberOf } from "./originals";

export interface MemberSpan {
  memberId: string;
  from: Day;
  to: Day;
}

/** Every plan's encounters that count toward these members' duplicates and limits on these days. */
export function readCounted(tx: Tx, { program, mode }: Book, spans: readonly MemberSpan[]): Promise<Entry[]> {
  const wanted = spans.map(({ memberId, from, to }) => ({
    member: storable(memberId),
    first: from,
    last: to,
  }));
  return readEntries(
    tx,
    Prisma.sql`id = ANY(ARRAY(
      SELECT found.id
      FROM json_to_recordset(${JSON.stringify(wanted)}::text::json) AS span (member text, first text, last text),
        LATERAL (
          SELECT id, program, mode, status, split_lines FROM encounter
          WHERE member_id = span.member AND service_to >= span.first AND service_from <= span.last OFFSET 0
        ) AS found
      WHERE found.program = ${program} AND found.mode = ${mode}::mode
        AND (found.status = 'approved' OR (found.status = 'pended' AND found.split_lines IS NOT NULL))))`,
  );
}

export interface PastEntry extends PastEncounter {
  entry: Entry;
}

/** The part of the ledger that some work can see. The work changes these same entries, so it is always current. */
export class Past {
  private readonly entries = new Map<bigint, Entry>();
  private readonly byMember = new Map<string, Entry[]>();
  private readonly byNumber = new Map<string, Entry[]>();

  constructor(private readonly program: Pick<Program, "originalsBy">) {}

  /** Of two readings of one encounter, the first is kept. */
  add(entries: readonly Entry[]): void {
    for (const entry of entries) {
      if (this.entries.has(entry.id)) continue;
      this.entries.set(entry.id, entry);
      file(this.byMember, entry.encounter.member.id, entry);
      file(this.byNumber, numberOf(this.program, entry), entry);
    }
  }

  /** Call before an entry takes a version that may be for another member. */
  revise(entry: Entry, { member }: Encounter): void {
    if (!this.byMember.get(member.id)?.includes(entry)) file(this.byMember, member.id, entry);
  }

  /**
   * The history as one plan may see it. `sees` leaves out, at the least, the encounter that is being judged. If that
   * has already ended an original, `ended` is its CRN, and it is shown as standing so that it can be cited again.
   */
  historyFor(partnerId: string, sees: (entry: Entry) => boolean, ended: bigint | null = null): History {
    let shown: Map<Entry, PastEntry> | undefined;
    const show = (entry: Entry): PastEntry => {
      const { deniedBy, encounter, lines } = entry;
      const status = ended !== null && entry.crn === ended ? "approved" : entry.status;
      const own = entry.partnerId === partnerId;
      const crn = own ? String(entry.crn ?? "") : "";
      const past = shown?.get(entry) ?? { entry, crn, own, status, deniedBy, encounter, lines };
      (shown ??= new Map()).set(entry, past);
      return past;
    };
    const find = (among: Entry[] | undefined, wanted: (entry: Entry) => boolean): PastEntry[] =>
      (among ?? [])
        .filter((entry) => entry.status !== "received" && sees(entry) && wanted(entry))
        .sort(byId)
        .map(show);
    return {
      cited: (number) => find(this.byNumber.get(storable(number)), (entry) => entry.partnerId === partnerId),
      counted: (memberId, from, to) =>
        find(this.byMember.get(memberId), (entry) => counts(entry, { memberId, from, to })),
    };
  }
}

function file(index: Map<string, Entry[]>, key: string, entry: Entry): void {
  const entries = index.get(key);
  if (entries) entries.push(entry);
  else index.set(key, [entry]);
}

function counts({ encounter, lines }: Entry, span: MemberSpan): boolean {
  const { from, to } = serviceDates(encounter);
  if (from > span.to || to < span.from || encounter.member.id !== span.memberId) return false;
  return lines.some(({ status }) => status === "approved");
}
