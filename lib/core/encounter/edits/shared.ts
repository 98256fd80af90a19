import type { Plan } from "../../plan";
import type { EncounterContext, Progress } from "../edit";
import { type Encounter, REPLACEMENT } from "../encounter";
import { overlaps, type Period } from "../periods";
import type { Enrollment, Member } from "../reference";

export const SOURCE = "Portico's edits against the state's records";

/** For a field that cannot be corrected online. Not every program takes replacements. */
export const SEND_AGAIN = "replace the encounter, or void it and send it again";

export function isWith(plan: Plan | undefined, { planId }: Enrollment): boolean {
  if (!plan) return false;
  for (const { kind, value } of plan.identifiers) if (kind === "plan-id" && value === planId) return true;
  return false;
}

/**
 * The state's record of the person on a claim, if the plan has ever had them. Edits read a member only through
 * this, so that none can reveal anything of a stranger. A pseudo-ID is no person.
 */
export function ownMember({ member }: Encounter, { reference, plan }: EncounterContext): Member | undefined {
  const onFile = reference.members?.get(member.id);
  if (!onFile || onFile.pseudo) return undefined;
  for (const enrollment of onFile.enrollments) if (isWith(plan, enrollment)) return onFile;
  return undefined;
}

export function hasPseudoId({ member }: Encounter, { reference }: EncounterContext): boolean {
  return reference.members?.get(member.id)?.pseudo === true;
}

/** Whether other plans' and the state's claims may be held against this one. Until members are loaded, any may. */
export function sharesHistory(encounter: Encounter, context: EncounterContext): boolean {
  return !context.reference.members || ownMember(encounter, context) !== undefined;
}

/** A contract year in which the member was never with the plan is made up of other payers' claims alone. */
export function sharesYear(encounter: Encounter, context: EncounterContext, year: Period): boolean {
  if (!context.reference.members) return true;
  const enrollments = ownMember(encounter, context)?.enrollments ?? [];
  return enrollments.some((enrollment) => isWith(context.plan, enrollment) && overlaps(enrollment, year));
}

/** Such a replacement is held already, and would seem to duplicate the very claim that it was meant to cite. */
export function lacksOriginal({ frequency }: Encounter, { original }: Progress): boolean {
  return frequency === REPLACEMENT && !original;
}
