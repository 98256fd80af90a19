import { cache, type ReactNode } from "react";
import { RecourseNote } from "@/components/requests/recourse";
import type { Actor } from "@/lib/server/auth/actor";
import type { EncounterDetail, EncounterFinding } from "@/lib/server/ledger/encounter-detail";
import { recoursesFor } from "@/lib/server/requests/recourse";

interface AskTheStateProps {
  actor: Actor;
  encounter: EncounterDetail;
  finding: EncounterFinding;
}

/** Read once for a page, however many findings it has. */
const recoursesOnce = cache(recoursesFor);

/** Goes beside a finding on an encounter's page. */
export async function AskTheState({ actor, encounter, finding }: AskTheStateProps): Promise<ReactNode> {
  const recourse = (await recoursesOnce(actor, encounter))[encounter.findings.indexOf(finding)];
  return recourse && <RecourseNote recourse={recourse} encounter={encounter} finding={finding} />;
}
