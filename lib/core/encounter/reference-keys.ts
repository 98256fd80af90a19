import type { Encounter } from "./encounter";

export interface ReferenceKeys {
  members: Set<string>;
  providers: Set<string>;
  /** Of any set. The procedures among them are also the keys of the procedure rules. */
  codes: Set<string>;
}

/** Everything that the edits will look up for these encounters. */
export function referenceKeys(encounters: readonly Encounter[]): ReferenceKeys {
  const keys: ReferenceKeys = { members: new Set(), providers: new Set(), codes: new Set() };
  for (const { member, billingProvider, renderingProvider, lines, diagnoses } of encounters) {
    keys.members.add(member.id);
    for (const provider of [
      billingProvider,
      renderingProvider,
      ...lines.map((line) => line.renderingProvider),
    ]) {
      if (provider) keys.providers.add(provider.npi || provider.stateId);
    }
    for (const { code } of diagnoses) keys.codes.add(code);
    for (const { procedure } of lines) keys.codes.add(procedure);
  }
  return keys;
}
