import type { Finding } from "@/lib/core/edits/finding";
import { holds } from "@/lib/core/encounter/outcome";
import { titleOf } from "@/lib/core/reference/table-change/change";
import type { Day } from "@/lib/core/values/day";
import { can, type Actor } from "../auth/actor";
import type { EncounterDetail } from "../ledger/encounter-detail";
import { findEncounter } from "../ledger/encounters";
import { currentProgram } from "../partners/programs";
import { needFor, requestsFor } from "./raise";
import { registrationContact } from "./registration";
import type { RequestView } from "./requests";
import { upholdingOf, type Upholding } from "./settle";
import { compareTable } from "./table";

/** Where a plan turns with a finding that its own data cannot put right. */
export type Recourse =
  | {
      kind: "table";
      title: string;
      day: Day;
      /** Which of the edit's findings this is, from 1. */
      nth: number;
      /** The plan's open request for the change, or else its latest. */
      request: RequestView | undefined;
      /** The table has changed since the finding. */
      allowedNow: boolean;
      canAsk: boolean;
    }
  | { kind: "registration"; contact: string }
  | { kind: "state"; upheld: Upholding | null; canDecide: boolean };

export async function recourseFor(
  actor: Actor,
  detail: EncounterDetail,
  finding: Finding,
): Promise<Recourse | undefined> {
  if (!holds(finding)) return undefined;
  const program = await currentProgram(detail.program);
  const edit = program.encounterEdits.find(({ code }) => code === finding.code);
  const nth = detail.findings
    .filter(({ code }) => code === finding.code)
    .findIndex(({ pointer }) => pointer === finding.pointer);
  if (edit?.needs === "providers")
    return { kind: "registration", contact: await registrationContact(program.id) };

  const need = needFor(detail, finding);
  if (!need && !(edit?.settledByState && finding.severity === "pend")) return undefined;
  const stored = await findEncounter(actor, detail.crn, program.id);
  if (!need)
    return { kind: "state", upheld: await upholdingOf(stored), canDecide: can(actor, "operate", stored) };
  const [[request], { after }] = await Promise.all([
    requestsFor(actor, stored, finding.code, need),
    compareTable(program.id, need.change, need.day),
  ]);
  const canAsk = can(actor, "correct", stored);
  return {
    kind: "table",
    title: titleOf(need.change),
    day: need.day,
    nth: nth + 1,
    request,
    allowedNow: !after,
    canAsk,
  };
}
