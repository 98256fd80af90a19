import type { Finding } from "@/lib/core/edits/finding";
import type { Change } from "@/lib/core/encounter/correction";
import type { DeniedBy, EncounterStatus } from "@/lib/core/encounter/encounter";
import { db } from "../db/client";
import type { Encounter as StoredEncounter, LedgerEvent } from "../db/generated/client";
import { isPaidInPart } from "./encounters";
import type { EventCause, LineChange } from "./events";

export interface HistoryItem {
  at: string;
  cause: "received" | EventCause;
  version: number;
  status: EncounterStatus;
  deniedBy: DeniedBy | null;
  paidInPart: boolean;
  /** The findings that it had after this step. */
  findings: Finding[];
  /** The address of the user who sent or corrected it. */
  by: string | null;
  comment: string | null;
  changes: Change[];
  /** The void or replacement that superseded it. */
  byCrn: string | null;
}

/** Oldest first, from the encounter's receipt, or from its loading if it came as history. */
export async function historyOf(
  { receivedAt }: StoredEncounter,
  sentBy: string,
  events: readonly LedgerEvent[],
): Promise<HistoryItem[]> {
  const corrections = await db().correction.findMany({
    where: { eventId: { in: events.map(({ id }) => id) } },
    include: { user: { select: { email: true } } },
  });
  const receipt: HistoryItem = {
    at: receivedAt.toISOString(),
    cause: "received",
    version: 1,
    status: "received",
    deniedBy: null,
    paidInPart: false,
    findings: [],
    by: sentBy,
    comment: null,
    changes: [],
    byCrn: null,
  };
  const steps = events.map((event): HistoryItem => {
    const correction = corrections.find(({ eventId }) => eventId === event.id);
    return {
      at: event.at.toISOString(),
      cause: event.cause as EventCause,
      version: event.version,
      status: event.status,
      deniedBy: event.deniedBy,
      paidInPart: isPaidInPart(event.status, event.lines as unknown as LineChange[]),
      findings: JSON.parse(event.findings) as Finding[],
      by: correction?.user.email ?? null,
      comment: correction?.comment ?? null,
      changes: correction ? (JSON.parse(correction.changes) as Change[]) : [],
      byCrn: event.byCrn?.toString() ?? null,
    };
  });
  return steps[0]?.cause === "imported" ? steps : [receipt, ...steps];
}
