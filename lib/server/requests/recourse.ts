import { holds } from "@/lib/core/encounter/outcome";
import { grants, titleOf } from "@/lib/core/reference/table-change/change";
import type { Day } from "@/lib/core/values/day";
import { can, type Actor } from "../auth/actor";
import type { EncounterDetail, EncounterFinding } from "../ledger/encounter-detail";
import { findEncounter } from "../ledger/encounters";
import { currentProgram } from "../partners/programs";
import { pends } from "../pends/store";
import { needFor, requestsAbout } from "./raise";
import { isAboutProviders, registrationContact } from "./registration";
import type { RequestView } from "./requests";
import { upholdingOf, type Upholding } from "./settle";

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

/** One for each finding. What is the same for all of an edit's findings is given only with its first. */
export async function recoursesFor(actor: Actor, detail: EncounterDetail): Promise<(Recourse | undefined)[]> {
  const { findings } = detail;
  const program = await currentProgram(detail.program);
  const needs = findings.map((finding, index) => (holds(finding) ? needFor(detail, index) : undefined));
  const codes = findings.filter((_, index) => needs[index]).map(({ code }) => code);
  const forState = (finding: EncounterFinding): boolean => finding.settledByState && pends(finding);
  const stored =
    codes.length > 0 || findings.some(forState)
      ? await findEncounter(actor, detail.crn, program.id)
      : undefined;
  const requests = stored && codes.length > 0 ? await requestsAbout(stored, codes) : [];

  const counts = new Map<string, number>();
  return Promise.all(
    findings.map(async (finding, index): Promise<Recourse | undefined> => {
      const [need, nth] = [needs[index], (counts.get(finding.code) ?? 0) + 1];
      counts.set(finding.code, nth);
      if (need) {
        const { change, day, isMet } = need;
        const request = requests.find((each) => grants(each.change, change));
        const canAsk = can(actor, "correct", stored);
        return { kind: "table", title: titleOf(change), day, nth, request, allowedNow: isMet, canAsk };
      }
      if (nth > 1 || !holds(finding)) return undefined;
      if (stored && forState(finding))
        return { kind: "state", upheld: await upholdingOf(stored), canDecide: can(actor, "operate", stored) };
      if (!isAboutProviders(program, finding.code)) return undefined;
      return { kind: "registration", contact: await registrationContact(program.id) };
    }),
  );
}
