import {
  providerKey as keyOfProvider,
  serviceDates,
  servicingProvider,
  type Encounter,
  type ServiceLine,
  VOID,
} from "@/lib/core/encounter/encounter";
import type { Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { storable } from "../text";
import { citationOf } from "./originals";

/** The columns that repeat parts of an encounter's current version, for lists, locks and reports. */
export interface Summary {
  form: string;
  claimId: string;
  memberId: string;
  memberName: string;
  providers: string[];
  serviceFrom: Day;
  serviceTo: Day;
  charge: Cents;
  cites: string | null;
  voids: boolean;
}

export const SUMMARY_TYPES: Record<keyof Summary, string> = {
  form: "text",
  claimId: "text",
  memberId: "text",
  memberName: "text",
  providers: "text[]",
  serviceFrom: "text",
  serviceTo: "text",
  charge: "bigint",
  cites: "text",
  voids: "boolean",
};

export function providerKey(encounter: Encounter, line: ServiceLine): string {
  return storable(keyOfProvider(servicingProvider(encounter, line)));
}

export function summarize(encounter: Encounter): Summary {
  const { form, claimId, member, lines, charge } = encounter;
  const { from, to } = serviceDates(encounter);
  return {
    form,
    claimId: storable(claimId),
    memberId: storable(member.id),
    memberName: storable(member.firstName ? `${member.lastName}, ${member.firstName}` : member.lastName),
    providers: [...new Set(lines.map((line) => providerKey(encounter, line)))],
    serviceFrom: from,
    serviceTo: to,
    charge,
    cites: citationOf(encounter),
    voids: encounter.frequency === VOID,
  };
}
