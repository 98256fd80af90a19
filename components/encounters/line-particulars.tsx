import type { ReactNode } from "react";
import { type Provider, providerKey } from "@/lib/core/encounter/encounter";
import { formatDollars } from "@/lib/core/values/money";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import { formatDay } from "../ui/format";
import { marker } from "./marker";
import { nameOfProvider } from "./provider-name";

const CODES = [
  ["location", "Location"],
  ["serviceType", "Service type"],
  ["paymentMethod", "Reimbursed as"],
  ["thirdParty", "Third party"],
  ["statusReason", "Reason"],
  ["secondProcedure", "Second procedure"],
  ["planClaimId", "Plan’s claim ID"],
] as const;

export function ProviderOnLine({
  detail,
  provider,
  at,
}: {
  detail: EncounterDetail;
  provider: Provider;
  at: string;
}): ReactNode {
  return (
    <>
      {nameOfProvider(provider, detail)} {marker(detail.findings).mark(at, providerKey(provider))}
    </>
  );
}

/** What some formats say of a line beyond its columns. Each is left out where it is empty, unless that is its fault. */
export function particularsOf(detail: EncounterDetail, index: number): ReactNode {
  const { encounter, findings, meanings } = detail;
  const { fails, mark } = marker(findings);
  const line = encounter.lines[index]!;
  const at = `/lines/${index}`;
  const isDrug = encounter.form === "pharmacy";
  const items: [label: string, value: ReactNode][] = [];
  const add = (label: string, field: string, text: string | undefined): void => {
    if (text || fails(`${at}/${field}`)) items.push([label, mark(`${at}/${field}`, text)]);
  };

  const { referringProvider: provider, diagnoses = [], total, daysSupply } = line;
  if (provider && !isDrug && (provider.stateId || fails(`${at}/referringProvider`))) {
    const label = encounter.facility?.setting === "inpatient" ? "Attending" : "Referring";
    items.push([
      label,
      <ProviderOnLine key={label} detail={detail} provider={provider} at={`${at}/referringProvider`} />,
    ]);
  }
  diagnoses.forEach(({ code }, position) => add(`Diagnosis ${position + 1}`, `diagnoses/${position}`, code));
  for (const [field, label] of CODES) {
    const meaning = meanings[`${at}/${field}`];
    add(label, field, meaning ? `${meaning} (${line[field]})` : line[field]);
  }
  add("Received", "receivedOn", formatDay(line.receivedOn ?? ""));
  add("Total of the bill", "total", total === undefined ? "" : formatDollars(total));
  if (isDrug) add("Procedure", "procedure", line.procedure);
  else add("Days supply", "daysSupply", daysSupply ? String(daysSupply) : "");

  return (
    items.length > 0 && (
      <dl className="flex flex-wrap gap-x-4 gap-y-0.5">
        {items.map(([label, value]) => (
          <div key={label} className="flex gap-1">
            <dt className="text-muted">{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    )
  );
}
