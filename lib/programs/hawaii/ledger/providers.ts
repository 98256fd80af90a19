import type { EncounterEdit } from "@/lib/core/encounter/edit";
import {
  checkRegistration,
  PROVIDER_NOT_ELIGIBLE,
  PROVIDER_NOT_REGISTERED,
} from "@/lib/core/encounter/edits/providers";
import {
  type Encounter,
  isDisallowed,
  type Provider,
  serviceDates,
  type ServiceLine,
} from "@/lib/core/encounter/encounter";
import { DEFAULT_PROVIDERS, GROUP_PROVIDER_TYPE, SOURCE } from "../codes";

type Role = "renderingProvider" | "referringProvider";

/** A bill pends as a whole, so a provider who is on many of its lines is taken from the first. */
function eachOnLines(
  encounter: Encounter,
  role: Role,
  visit: (provider: Provider, line: ServiceLine, path: string) => void,
): void {
  const seen = new Set<string>();
  encounter.lines.forEach((line, index) => {
    const provider = line[role];
    if (!provider?.stateId || isDisallowed(encounter, line) || seen.has(provider.stateId)) return;
    if (encounter.facility) seen.add(provider.stateId);
    visit(provider, line, `/lines/${index}/${role}`);
  });
}

/** Providers are known by the state's ID alone, and the default ones are in no list. */
const notRegistered: EncounterEdit = {
  ...PROVIDER_NOT_REGISTERED,
  check(encounter, flag, { reference }) {
    const { billingProvider } = encounter;
    const dates = serviceDates(encounter);
    let flagged = false;
    if (!DEFAULT_PROVIDERS.has(billingProvider.stateId)) {
      checkRegistration(billingProvider, dates, "/billingProvider", reference, (fault) => {
        flagged = true;
        flag(fault);
      });
    }
    for (const role of ["renderingProvider", "referringProvider"] as const) {
      eachOnLines(encounter, role, (provider, line, path) => {
        // A provider who bills for their own work is flagged, and corrected, once.
        if (flagged && role === "renderingProvider" && provider.stateId === billingProvider.stateId) return;
        if (DEFAULT_PROVIDERS.has(provider.stateId)) return;
        checkRegistration(provider, encounter.facility ? dates : line, path, reference, flag);
      });
    }
  },
};

const groupRenders: EncounterEdit = {
  code: "hi-group-renders",
  severity: "pend",
  source: SOURCE,
  needs: "providers",
  title: "The rendering provider is a group",
  fix: "Give the ID of the person who gave the service. A group may only be the billing provider.",
  check(encounter, flag, { reference }) {
    eachOnLines(encounter, "renderingProvider", ({ stateId }, _line, path) => {
      if (reference.providers?.get(stateId)?.type?.padStart(2, "0") !== GROUP_PROVIDER_TYPE) return;
      flag({
        at: `${path}/stateId`,
        message: `Provider ${stateId} is a group (type ${GROUP_PROVIDER_TYPE}), which cannot render a service.`,
      });
    });
  },
};

export const PROVIDER_EDITS: readonly EncounterEdit[] = [notRegistered, groupRenders, PROVIDER_NOT_ELIGIBLE];
