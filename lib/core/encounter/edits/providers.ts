import type { Flag } from "../../edits/edit";
import { covers } from "../../values/day";
import { revenueCodeOf } from "../code-lists";
import type { EncounterEdit } from "../edit";
import { type Provider, providerKey, serviceDates, type ServiceLine, servicingProvider } from "../encounter";
import { inRange, onDays, type Period } from "../periods";
import type { Reference, RegisteredProvider } from "../reference";
import { SEND_AGAIN, SOURCE } from "./shared";

function idOf({ npi, stateId }: Provider): string {
  return npi ? `NPI ${npi}` : `ID ${stateId}`;
}

export function checkRegistration(
  provider: Provider,
  dates: Period,
  path: string,
  { providers }: Reference,
  flag: Flag<string>,
): void {
  const onFile = providers?.get(providerKey(provider));
  if (onFile && (dates.from === "" || covers(onFile.registrations, dates.from, dates.to))) return;
  flag({
    at: `${path}/${provider.npi ? "npi" : "stateId"}`,
    message: onFile
      ? `${onFile.name} (${idOf(provider)}) was not registered ${onDays(dates)}.`
      : `No provider is registered with the state under the ${idOf(provider)}.`,
  });
}

export const PROVIDER_NOT_REGISTERED: EncounterEdit = {
  code: "provider-not-registered",
  severity: "pend",
  title: "The provider was not registered with the state on the date of service",
  fix: "Correct the provider's ID. If it is right, the provider must register with the state for that date.",
  source: SOURCE,
  needs: "providers",
  check(encounter, flag, { reference }) {
    const { billingProvider, renderingProvider, facility, lines } = encounter;
    const dates = serviceDates(encounter);
    checkRegistration(billingProvider, dates, "/billingProvider", reference, flag);
    if (renderingProvider) checkRegistration(renderingProvider, dates, "/renderingProvider", reference, flag);
    const attending = facility?.attendingProvider;
    if (attending && providerKey(attending)) {
      checkRegistration(attending, dates, "/facility/attendingProvider", reference, flag);
    }
    lines.forEach((line, index) => {
      if (!line.renderingProvider) return;
      checkRegistration(line.renderingProvider, line, `/lines/${index}/renderingProvider`, reference, flag);
    });
  },
};

export const PRESCRIBER_NOT_REGISTERED: EncounterEdit = {
  code: "prescriber-not-registered",
  onlyIn: ["pharmacy"],
  severity: "warning",
  title: "The prescriber was not registered with the state on the date of service",
  fix: "Compare the NPI with the prescription. If it is right, ask the prescriber to register with the state.",
  source: SOURCE,
  needs: "providers",
  check({ prescription, lines: [line] }, flag, { reference }) {
    // Any other ID may be a licence or DEA number, which the state's list does not have.
    if (prescription && line?.referringProvider?.npi)
      checkRegistration(line.referringProvider, line, "/lines/0/referringProvider", reference, flag);
  },
};

function mayBill({ allowedServices }: RegisteredProvider, line: ServiceLine): boolean {
  if (!allowedServices?.length) return true;
  const revenueCode = revenueCodeOf(line);
  const spans = allowedServices.filter(
    (range) => inRange(range, line.procedure) || inRange(range, revenueCode),
  );
  return line.from === "" ? spans.length > 0 : covers(spans, line.from, line.to);
}

export const PROVIDER_NOT_ELIGIBLE: EncounterEdit = {
  code: "provider-not-eligible",
  onlyIn: ["professional", "institutional", "dental"],
  severity: "pend",
  title: "The provider is not eligible for the service",
  fix: `If the provider and the code are right, the provider must ask the state to add the service to its registration. If not, ${SEND_AGAIN}.`,
  source: SOURCE,
  needs: "providers",
  check(encounter, flag, { reference }) {
    // The lists are of procedure and revenue codes, and a prescription has neither.
    if (encounter.prescription) return;
    encounter.lines.forEach((line, index) => {
      // A bill is for the facility's services, whoever gave them.
      const provider = encounter.facility ? encounter.billingProvider : servicingProvider(encounter, line);
      const onFile = reference.providers?.get(providerKey(provider));
      if (!onFile || mayBill(onFile, line)) return;
      const service = line.procedure || `revenue code ${line.revenueCode}`;
      flag({
        at: `/lines/${index}/${line.procedure ? "procedure" : "revenueCode"}`,
        message: `${onFile.name} (${idOf(provider)}) is not registered to give ${service}${line.from && ` ${onDays(line)}`}.`,
      });
    });
  },
};
