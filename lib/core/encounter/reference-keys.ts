import { forEachCode } from "./code-lists";
import type { EncounterEdit } from "./edit";
import { type Encounter, type Provider, providerKey } from "./encounter";

export interface ReferenceKeys {
  members: Set<string>;
  providers: Set<string>;
  /** Of any set. The procedures among them are also the keys of the procedure rules. */
  codes: Set<string>;
}

/** Everything that the edits will look up for these encounters. */
export function referenceKeys(
  encounters: readonly Encounter[],
  edits: readonly EncounterEdit[] = [],
): ReferenceKeys {
  const keys: ReferenceKeys = { members: new Set(), providers: new Set(), codes: new Set() };
  const addProvider = (provider: Provider | null | undefined): void => {
    if (provider) keys.providers.add(providerKey(provider));
  };
  for (const encounter of encounters) {
    keys.members.add(encounter.member.id);
    addProvider(encounter.billingProvider);
    addProvider(encounter.renderingProvider);
    addProvider(encounter.facility?.attendingProvider);
    for (const line of encounter.lines) {
      addProvider(line.renderingProvider);
      addProvider(line.referringProvider);
    }
    forEachCode(encounter, (_set, code) => keys.codes.add(code));
  }
  for (const edit of edits) {
    if (edit.addKeys) for (const encounter of encounters) edit.addKeys(encounter, keys);
  }
  return keys;
}
