import type { Edit } from "@/lib/core/edits/edit";
import { overlaps } from "@/lib/core/encounter/periods";
import type { Field } from "@/lib/core/flat/layout";
import { type Identifier, identifiersOf } from "@/lib/core/plan";
import type { TrackingContext } from "@/lib/core/tracking/tracking";
import type { Day } from "@/lib/core/values/day";
import { EDITS } from "../edits";
import { ADD_CHANGE, REJECTION } from "../layouts";
import type { SentRecord } from "../sent-record";
import { monthAround } from "./eligibility";

/** A field that names a provider. A partner's identifier of that `kind` is valid though the list lacks it. */
type Role = readonly [field: Field, edit: Edit, kind?: Identifier["kind"]];

const { planId, healthHomeId, agencyId, transferId, begin } = ADD_CHANGE.fields;
const KEY: readonly Role[] = [
  [planId, EDITS.planId, "plan-id"],
  [healthHomeId, EDITS.healthHomeId, "provider-id"],
  [agencyId, EDITS.agencyId],
];
const TRANSFER: Role = [transferId, EDITS.healthHomeId, "provider-id"];
const SUGGESTED: Role = [REJECTION.fields.suggestedId, EDITS.healthHomeId, "provider-id"];

/** A segment on file can be ended or deleted whatever has become of its providers. */
function rolesIn({ type }: SentRecord, onFile: boolean): readonly Role[] {
  if (type === "R") return [SUGGESTED];
  if (type !== "A" && type !== "C") return [];
  return onFile ? [TRANSFER] : [...KEY, TRANSFER];
}

export function providersIn(sent: SentRecord): string[] {
  return rolesIn(sent, false).flatMap(([field]) =>
    field.number(sent.line) === null ? [] : sent.text(field),
  );
}

/** Without case, spaces or punctuation, since lists spell a type in many ways. */
function plain(type: string): string {
  return type.toLowerCase().replace(/[^a-z\d]/g, "");
}

export function screenProviders(
  sent: SentRecord,
  onFile: boolean,
  { asOf, reference: { providers, partners } }: TrackingContext,
  healthHomeType: string,
): void {
  if (!providers) return;
  for (const role of rolesIn(sent, onFile)) {
    const [field, edit, kind] = role;
    if (!sent.has(field) || !sent.sound(field)) continue;
    const id = sent.text(field);
    const provider = providers.get(id);
    const isPartner = kind !== undefined && partners.some((each) => identifiersOf(each, kind).includes(id));
    const day: Day | null = !KEY.includes(role) ? asOf : sent.sound(begin) ? sent.day(begin) : null;

    if (!provider) {
      if (!isPartner) sent.flag(edit, field, `The state has no provider with the MMIS ID ${id}.`);
    } else if (kind === "provider-id" && !isPartner && !isOfType(provider.type, healthHomeType)) {
      sent.flag(edit, field, `The state does not list the provider ${id} as a Health Home.`);
    } else if (day && !provider.registrations.some((span) => overlaps(span, monthAround(day)))) {
      sent.flag(edit, field, `The provider ${id} was not registered with the state in the month of ${day}.`);
    }
  }
}

function isOfType(type: string | undefined, wanted: string): boolean {
  return !type || !wanted || plain(type) === plain(wanted);
}
