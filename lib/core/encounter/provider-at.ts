import { type Encounter, type Provider, serviceDates, servicingProvider } from "./encounter";
import type { Period } from "./periods";
import { lineAt, valueAt } from "./pointer";

/**
 * The provider that a field is about, and the days that it must be registered on: the one whose ID the field
 * is, or the one who answers for the line that the field is on.
 */
export function providerAt(
  encounter: Encounter,
  pointer: string,
): { provider: Provider; days: Period } | undefined {
  const line = encounter.lines[lineAt(pointer) ?? -1];
  const { from, to } = line ?? serviceDates(encounter);
  const owner = /^(.*Provider)\/(npi|stateId)$/.exec(pointer)?.[1];
  const provider = owner
    ? (valueAt(encounter, owner) as Provider | null)
    : line && (encounter.facility ? encounter.billingProvider : servicingProvider(encounter, line));
  return provider ? { provider, days: { from, to } } : undefined;
}
