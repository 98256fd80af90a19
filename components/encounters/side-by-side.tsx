import type { ReactNode } from "react";
import {
  type Encounter,
  providerKey,
  providerName,
  serviceDates,
  servicingProvider,
} from "@/lib/core/encounter/encounter";
import { drugsOf } from "@/lib/core/encounter/prescription";
import { formatDollars } from "@/lib/core/values/money";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import type { ShownTwin } from "@/lib/server/reference/evidence";
import { formatDays } from "../ui/format";
import { Link } from "../ui/link";
import { Comparison } from "./comparison";
import { encounterHref } from "./encounter-href";
import { toothName } from "./service-lines";

/** Of one line, or without one of the whole stay. */
function factsOf(encounter: Encounter, index: number | undefined): Record<string, string> {
  const line = encounter.lines[index ?? -1];
  const { from, to } = line ?? serviceDates(encounter);
  const { charge, paid } = line ?? encounter;
  const { prescription } = encounter;
  const provider = line ? servicingProvider(encounter, line) : encounter.billingProvider;
  return {
    "Claim number": encounter.claimId,
    Dates: formatDays(from, to),
    "Bill type": encounter.facility?.billType ?? "",
    "Revenue code": line?.revenueCode ?? "",
    Procedure: line ? [line.procedure, ...line.modifiers].join(" ") : "",
    Prescription: prescription ? `${prescription.number}, fill ${prescription.fill}` : "",
    NDC: line ? drugsOf(encounter, line).join(", ") : "",
    Teeth: line?.teeth?.map(toothName).join(", ") ?? "",
    Units: line ? String(line.units) : "",
    Provider: providerName(provider) || providerKey(provider),
    "Billed by": providerKey(encounter.billingProvider),
    Charge: formatDollars(charge),
    Paid: paid === null ? "" : formatDollars(paid),
  };
}

interface SideBySideProps {
  detail: Pick<EncounterDetail, "encounter" | "program">;
  line: number | undefined;
  twin: ShownTwin;
}

/** A service beside the one that it duplicates. */
export function SideBySide({ detail: { encounter, program }, line, twin }: SideBySideProps): ReactNode {
  const { crn, payer } = twin;
  const theirs = factsOf(twin.encounter, twin.line);
  const other = (
    <>
      {crn && <Link href={encounterHref({ crn, program })}>{crn}</Link>}
      {!crn && (payer === "state" ? "Fee-for-service" : "This claim")}
      {twin.line !== undefined && `, line ${twin.line + 1}`}
    </>
  );
  return (
    <Comparison
      label={`${line === undefined ? "The bill" : `Line ${line + 1}`} beside its duplicate`}
      other={other}
      rows={Object.entries(factsOf(encounter, line)).map(([name, ours]) => [name, ours, theirs[name] ?? ""])}
    />
  );
}
