import { describeSpans } from "@/lib/core/encounter/periods";
import type { CodeRow } from "@/lib/server/look-up/codes";
import type { ProviderRow } from "@/lib/server/look-up/providers";
import type { ExportColumn } from "../exports/columns";
import { limitWords, ruleWords, servicesByPeriod } from "./words";

export const CODE_COLUMNS: ExportColumn<CodeRow>[] = [
  { heading: "Code", value: ({ code }) => code },
  { heading: "Set", value: ({ set }) => set },
  { heading: "Description", value: ({ description }) => description },
  { heading: "Valid on the date", value: ({ valid }) => (valid === null ? null : valid ? "yes" : "no") },
  { heading: "Valid", value: ({ periods }) => describeSpans(periods) },
  {
    heading: "Rules",
    value: ({ rules }) => rules.map((rule) => `${ruleWords(rule)} (${describeSpans([rule])})`).join(". "),
  },
  {
    heading: "Benefit limits",
    value: ({ limits }) =>
      limits.map((limit) => `${limitWords(limit)} (${describeSpans([limit])})`).join(". "),
  },
];

export const PROVIDER_COLUMNS: ExportColumn<ProviderRow>[] = [
  { heading: "Name", value: ({ name }) => name },
  { heading: "NPI", value: ({ npi }) => npi },
  { heading: "State ID", value: ({ stateId }) => stateId },
  { heading: "Type", value: ({ type }) => type },
  { heading: "Registered on the date", value: ({ registered }) => (registered ? "yes" : "no") },
  { heading: "Registered", value: ({ registrations }) => describeSpans(registrations) },
  {
    heading: "Allowed services",
    value: ({ allowedServices = [] }) =>
      servicesByPeriod(allowedServices)
        .map(({ span, ranges }) => `${ranges.join(", ")} (${describeSpans([span])})`)
        .join("; ") || "any",
  },
];
