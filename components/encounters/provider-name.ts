import { type Provider, providerName } from "@/lib/core/encounter/encounter";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";

/** As the claim has it or, in a format that gives only IDs, as the state does. */
export function nameOfProvider(provider: Provider, { evidence }: Pick<EncounterDetail, "evidence">): string {
  const onFile = evidence.providers.find(({ npi, stateId }) =>
    provider.npi ? npi === provider.npi : stateId === provider.stateId,
  );
  return providerName(provider) || (onFile?.name ?? "");
}
