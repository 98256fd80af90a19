import type { Finding } from "@/lib/core/edits/finding";
import type { Change } from "@/lib/core/encounter/correction";
import type { DeniedBy, EncounterStatus } from "@/lib/core/encounter/encounter";
import { findReason, type OverrideReason } from "@/lib/core/encounter/override-reasons";
import type { Program } from "@/lib/core/program";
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
  /** The edits that it set aside, and why. */
  override: { codes: string[]; reason: OverrideReason } | null;
  /** The bulk change that it was part of. */
  bulkId: string | null;
  /** The void or replacement that superseded it. */
  byCrn: string | null;
}

/** Oldest first, from the encounter's receipt, or from its loading if it came as history. */
export async function historyOf(
  program: Program,
  { receivedAt }: StoredEncounter,
  sentBy: string,
  events: readonly LedgerEvent[],
): Promise<HistoryItem[]> {
  const amended = events.filter(({ version }) => version > 1).map(({ id }) => id);
  const corrections =
    amended.length === 0
      ? []
      : await db().correction.findMany({
          where: { eventId: { in: amended } },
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
    override: null,
    bulkId: null,
    byCrn: null,
  };
  const steps = events.map((event): HistoryItem => {
    const correction = corrections.find(({ eventId }) => eventId === event.id);
    const code = correction?.reason;
    const reason = code && (findReason(program, code) ?? { code, title: "" });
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
      override: reason ? { codes: correction.codes, reason } : null,
      bulkId: correction?.bulkId ?? null,
      byCrn: event.byCrn?.toString() ?? null,
    };
  });
  return steps[0]?.cause === "imported" ? steps : [receipt, ...steps];
}
