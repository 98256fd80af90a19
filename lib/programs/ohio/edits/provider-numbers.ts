import type { EncounterContext, EncounterEdit } from "@/lib/core/encounter/edit";
import type { Encounter } from "@/lib/core/encounter/encounter";
import type { Reference } from "@/lib/core/encounter/reference";

/** A Medicaid provider number has seven digits, but the state's list may have it without its leading zeros. */
export const PROVIDER_DIGITS = 7;

type Providers = NonNullable<Reference["providers"]>;

/** One list is fetched for a whole batch of claims. */
const PADDED = new WeakMap<Providers, Providers>();

function withPadded(providers: Providers): Providers {
  let all = PADDED.get(providers);
  if (all) return all;
  const short = [...providers].filter(([id]) => id.length < PROVIDER_DIGITS && /^\d+$/.test(id));
  // The list's own entry for a number comes last, and so wins.
  all = new Map([
    ...short.map(([id, each]) => [id.padStart(PROVIDER_DIGITS, "0"), each] as const),
    ...providers,
  ]);
  PADDED.set(providers, all);
  return all;
}

function widened({ format }: Encounter, context: EncounterContext): EncounterContext {
  const { providers } = context.reference;
  if (!format || !providers) return context;
  return { ...context, reference: { ...context.reference, providers: withPadded(providers) } };
}

function addUnpadded(encounter: Encounter, keys: Set<string>): void {
  const { billingProvider, renderingProvider, facility, lines } = encounter;
  const ofLines = lines.map((line) => line.renderingProvider);
  for (const provider of [billingProvider, renderingProvider, facility?.attendingProvider, ...ofLines]) {
    if (provider?.stateId.startsWith("0")) keys.add(provider.stateId.replace(/^0+/, ""));
  }
}

/** Makes an edit that reads providers find those of an NSF or UB-92 claim either way. */
export function findingPaddedProviders(edit: EncounterEdit): EncounterEdit {
  const { check, twinOf } = edit;
  return {
    ...edit,
    addKeys(encounter, keys) {
      edit.addKeys?.(encounter, keys);
      if (encounter.format && edit.needs === "providers") addUnpadded(encounter, keys.providers);
    },
    check: (encounter, flag, context, progress) =>
      check(encounter, flag, widened(encounter, context), progress),
    twinOf:
      twinOf &&
      ((encounter, line, context, original) =>
        twinOf(encounter, line, widened(encounter, context), original)),
  };
}
