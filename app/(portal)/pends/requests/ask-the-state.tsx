import type { ReactNode } from "react";
import { RecourseNote } from "@/components/requests/recourse";
import type { Finding } from "@/lib/core/edits/finding";
import type { Actor } from "@/lib/server/auth/actor";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import { recourseFor } from "@/lib/server/requests/recourse";

interface AskTheStateProps {
  actor: Actor;
  encounter: EncounterDetail;
  finding: Finding;
}

/** Goes beside a finding on an encounter's page. */
export async function AskTheState({ actor, encounter, finding }: AskTheStateProps): Promise<ReactNode> {
  const recourse = await recourseFor(actor, encounter, finding);
  return recourse && <RecourseNote recourse={recourse} encounter={encounter} finding={finding} />;
}
