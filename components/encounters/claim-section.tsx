import type { ReactNode } from "react";
import { FREQUENCIES } from "@/lib/core/encounter/code-words";
import { REPLACEMENT, VOID } from "@/lib/core/encounter/encounter";
import { citesFill } from "@/lib/core/encounter/original";
import { describeFill } from "@/lib/core/encounter/prescription";
import { formatDollars } from "@/lib/core/values/money";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import { Fact } from "../ui/facts";
import { formatDay } from "../ui/format";
import { Link } from "../ui/link";
import { encounterHref } from "./encounter-href";
import { marker, NOT_SENT } from "./marker";
import { Section } from "./section";

const TRANSACTIONS: Partial<Record<string, string>> = {
  1: "Billing (B1)",
  [REPLACEMENT]: "Rebill (B3)",
  [VOID]: "Reversal (B2)",
};
const REPLACEMENT_KINDS = { resubmission: "Resubmission", adjustment: "Adjustment" };

/** What only some formats say of a claim. */
const DAYS = [
  ["receivedOn", "Received by the plan"],
  ["decidedOn", "Decided by the plan"],
  ["onsetDate", "Onset"],
  ["dischargeDate", "Discharged"],
] as const;

const AMOUNTS = [
  ["copayment", "Copayment"],
  ["thirdPartyPaid", "Third party paid"],
] as const;

/** What the claim says of itself, and what its program works out about it. */
export function ClaimSection({ detail }: { detail: EncounterDetail }): ReactNode {
  const { encounter, program, supersedes, described } = detail;
  const { facility, originalClaim, planClaimId, replacementKind, prescription } = encounter;
  const { fails, mark } = marker(detail.findings);
  const hasOnePlace =
    !facility &&
    encounter.form !== "pharmacy" &&
    (encounter.placeOfService || !encounter.lines.every((line) => line.placeOfService));

  return (
    <Section title="Claim">
      <Fact label="Kind">
        {mark(
          "/frequency",
          replacementKind
            ? REPLACEMENT_KINDS[replacementKind]
            : ((prescription ? TRANSACTIONS : FREQUENCIES)[encounter.frequency] ?? encounter.frequency),
        )}
      </Fact>
      {(originalClaim || fails("/originalClaim")) && (
        <Fact label="Original claim">
          {supersedes ? (
            <Link href={encounterHref({ crn: supersedes, program })}>{supersedes}</Link>
          ) : (
            mark(
              "/originalClaim",
              citesFill(encounter) ? `That for ${describeFill(originalClaim)}` : originalClaim || "Not sent",
            )
          )}
        </Fact>
      )}
      {planClaimId === undefined ? (
        !prescription && <Fact label="Patient account">{encounter.patientAccount || NOT_SENT}</Fact>
      ) : (
        <>
          <Fact label="Record ID">{mark("/claimId", encounter.claimId)}</Fact>
          <Fact label="Plan’s claim ID">{mark("/planClaimId", planClaimId || NOT_SENT)}</Fact>
        </>
      )}
      {encounter.medicalRecord && <Fact label="Medical record">{encounter.medicalRecord}</Fact>}
      {hasOnePlace && (
        <Fact label="Place of service">{mark("/placeOfService", encounter.placeOfService || NOT_SENT)}</Fact>
      )}
      {DAYS.map(
        ([key, label]) =>
          (encounter[key] || fails(`/${key}`)) && (
            <Fact key={key} label={label}>
              {mark(`/${key}`, formatDay(encounter[key] ?? ""))}
            </Fact>
          ),
      )}
      {AMOUNTS.map(([key, label]) => {
        const cents = encounter[key];
        return (
          (Boolean(cents) || fails(`/${key}`)) && (
            <Fact key={key} label={label}>
              {mark(`/${key}`, typeof cents === "number" && formatDollars(cents))}
            </Fact>
          )
        );
      })}
      {described.map(({ label, value }) => (
        <Fact key={label} label={label}>
          {value}
        </Fact>
      ))}
    </Section>
  );
}
