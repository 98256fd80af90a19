import type { Encounter } from "@/lib/core/encounter/encounter";
import type { Reference } from "@/lib/core/encounter/reference";
import { referenceKeys } from "@/lib/core/encounter/reference-keys";
import type { Plan } from "@/lib/core/plan";
import type { Program } from "@/lib/core/program";
import type { Day } from "@/lib/core/values/day";
import { db } from "../db/client";
import { isOnTrial } from "../onboarding/test-files";
import { planOf } from "../partners/partners";
import { dayIn } from "../partners/programs";
import { fetchReference } from "../reference/lookup";
import type { Entry } from "./entries";

/** An entry to work on, and the version that it may be given. */
export interface Subject {
  entry: Entry;
  revised?: Encounter;
}

interface Sender {
  plan: Plan;
  asOf: Day;
  onTrial: boolean;
}

/** All that the edits need for some encounters but their history, which is read under the locks. */
export interface Rules {
  program: Program;
  reference: Reference;
  /**
   * By file. An encounter is always judged as of the day of its receipt, so that neither a slow cycle nor a later
   * correction makes it late.
   */
  senders: ReadonlyMap<string, Sender>;
}

/** Without an edition of the reference data, the latest. `known` are the senders, where an earlier call found them. */
export async function rulesFor(
  { program, edition }: { program: Program; edition?: number },
  subjects: readonly Subject[],
  known?: Rules["senders"],
): Promise<Rules> {
  const senders = known ?? (await sendersOf(program, subjects));
  const encounters = subjects.map(({ entry, revised }) => revised ?? entry.encounter);
  const keys = referenceKeys(encounters, program.encounterEdits);
  return { program, senders, reference: await fetchReference(program.id, keys, edition) };
}

async function sendersOf(program: Program, subjects: readonly Subject[]): Promise<Rules["senders"]> {
  const plans = new Map<string, Plan>();
  const senders = new Map<string, Sender>();
  for (const { entry } of subjects) {
    if (senders.has(entry.submissionId)) continue;
    const plan = plans.get(entry.partnerId) ?? (await planOf(entry.partnerId));
    plans.set(entry.partnerId, plan);
    const onTrial = entry.mode === "test" && (await isOnTrial(db(), entry.submissionId));
    senders.set(entry.submissionId, { plan, asOf: dayIn(program, entry.receivedAt), onTrial });
  }
  return senders;
}
