import type { Encounter } from "@/lib/core/encounter/encounter";
import type { Member, RegisteredProvider } from "@/lib/core/encounter/reference";
import { referenceKeys } from "@/lib/core/encounter/reference-keys";
import { identifiersOf } from "@/lib/core/plan";
import { planOf } from "../partners/partners";
import { fetchReference } from "./lookup";

/** What the state has on file about an encounter's people. */
export interface Evidence {
  /** With this plan's enrollments only. Null for anyone who was never this plan's member, known to the state or not. */
  member: Member | null;
  /** Those of the claim's providers that are on file. */
  providers: RegisteredProvider[];
  /** Whether the state has loaded each list at all. */
  loaded: { members: boolean; providers: boolean };
}

export async function evidenceFor(
  program: string,
  partnerId: string,
  encounter: Encounter,
): Promise<Evidence> {
  const { members, providers } = await fetchReference(program, referenceKeys([encounter]));
  const planIds = identifiersOf(await planOf(partnerId), "plan-id");
  const member = members?.get(encounter.member.id);
  const enrollments = member?.enrollments.filter(({ planId }) => planIds.includes(planId)) ?? [];
  return {
    member: member && enrollments.length > 0 ? { ...member, enrollments } : null,
    providers: [...new Set(providers?.values())],
    loaded: { members: members !== undefined, providers: providers !== undefined },
  };
}
