import type { ReactNode } from "react";
import {
  type Address,
  type Encounter,
  type Provider,
  REPLACEMENT,
  VOID,
} from "@/lib/core/encounter/encounter";
import { formatDollars } from "@/lib/core/values/money";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import { Aside } from "../ui/aside";
import { Fact } from "../ui/facts";
import { formatDay } from "../ui/format";
import { Link } from "../ui/link";
import { Panel } from "../ui/panel";
import { DiagnosisSection } from "./diagnosis-section";
import { encounterHref } from "./encounter-href";
import { FacilitySections } from "./facility-sections";
import { marker } from "./marker";
import { nameOfProvider } from "./provider-name";
import { Section } from "./section";
import { ServiceLines } from "./service-lines";

/** What sets one form apart. `particulars` stand between the claim's own fields and its diagnoses. */
const FORMS: Record<
  Encounter["form"],
  { title: string; paper: string; particulars?(detail: EncounterDetail): ReactNode }
> = {
  professional: { title: "Professional claim", paper: "CMS-1500" },
  institutional: {
    title: "Institutional claim",
    paper: "UB-04",
    particulars: ({ encounter: { facility }, findings }) =>
      facility && <FacilitySections facility={facility} findings={findings} />,
  },
  dental: { title: "Dental claim", paper: "ADA" },
  pharmacy: { title: "Pharmacy claim", paper: "Universal claim form" },
};
const FREQUENCIES: Partial<Record<string, string>> = {
  1: "Original",
  2: "Interim, first",
  3: "Interim, continuing",
  4: "Interim, last",
  5: "Late charges",
  [REPLACEMENT]: "Replacement",
  [VOID]: "Void",
};
const REPLACEMENT_KINDS = { resubmission: "Resubmission", adjustment: "Adjustment" };
const SEXES: Partial<Record<string, string>> = { F: "Female", M: "Male", U: "Unknown" };
const PAYER_ORDER: Partial<Record<string, string>> = { P: "Primary", S: "Secondary", T: "Tertiary" };

const PROVIDERS = [
  ["billingProvider", "Billing"],
  ["renderingProvider", "Rendering"],
  ["referringProvider", "Referring"],
  ["serviceFacility", "Facility"],
] as const;

const STOPS = [
  ["pickUp", "Pick-up"],
  ["dropOff", "Drop-off"],
] as const;

/** What only some formats say of a claim. */
const DAYS = [
  ["receivedOn", "Received by the plan"],
  ["onsetDate", "Onset"],
  ["dischargeDate", "Discharged"],
] as const;

const AMOUNTS = [
  ["copayment", "Copayment"],
  ["thirdPartyPaid", "Third party paid"],
] as const;

const NOT_SENT = <span className="text-muted">Not sent</span>;

function nameOf({ lastName, firstName, middleName }: Encounter["member"]): string {
  return [lastName, `${firstName} ${middleName}`.trim()].filter(Boolean).join(", ");
}

/** For a format that gives only the member's ID. */
function nameOnFile({ evidence: { member } }: EncounterDetail): ReactNode {
  return (
    member &&
    !member.pseudo && (
      <>
        {nameOf({ ...member, middleName: "" })}
        <Aside>As the state has it</Aside>
      </>
    )
  );
}

function addressLine(address: Address | null): string {
  return address ? [address.street, address.city, `${address.state} ${address.zip}`].join(", ") : "Not sent";
}

function providerNumber({ npi, stateId }: Provider): string {
  return npi ? `NPI ${npi}` : stateId && `State ID ${stateId}`;
}

/** The encounter in the order of a paper claim, with the fields that fail an edit marked. */
export function ClaimForm({ detail }: { detail: EncounterDetail }): ReactNode {
  const { encounter, program, supersedes, described } = detail;
  const { member, facility, payers, originalClaim, planClaimId, replacementKind } = encounter;
  const { fails, mark } = marker(detail.findings);
  const { title, paper, particulars } = FORMS[encounter.form];
  const attending = facility?.attendingProvider;
  const hasOnePlace =
    !facility &&
    encounter.form !== "pharmacy" &&
    (encounter.placeOfService || !encounter.lines.every((line) => line.placeOfService));
  const stops = STOPS.filter(([key]) => encounter[key] || fails(`/${key}`));

  return (
    <Panel title={title} note={`${paper} · Version ${detail.version}`}>
      <Section title="Member">
        <Fact label="Name">{nameOf(member) || nameOnFile(detail) || NOT_SENT}</Fact>
        <Fact label="Member ID">{mark("/member/id", member.id)}</Fact>
        <Fact label="Birth date">{mark("/member/birthDate", formatDay(member.birthDate) || NOT_SENT)}</Fact>
        <Fact label="Sex">{mark("/member/sex", (SEXES[member.sex] ?? member.sex) || NOT_SENT)}</Fact>
      </Section>
      <Section title="Providers">
        {PROVIDERS.map(([key, label]) => {
          const provider = encounter[key];
          return (
            provider && (
              <Fact key={key} label={label}>
                {nameOfProvider(provider, detail)}
                <span className="block text-sm">{mark(`/${key}`, providerNumber(provider))}</span>
              </Fact>
            )
          );
        })}
        {attending && (
          <Fact label="Attending">
            {nameOfProvider(attending, detail)}
            <span className="block text-sm">
              {mark("/facility/attendingProvider", providerNumber(attending))}
            </span>
          </Fact>
        )}
      </Section>
      <Section title="Claim">
        <Fact label="Kind">
          {mark(
            "/frequency",
            replacementKind
              ? REPLACEMENT_KINDS[replacementKind]
              : (FREQUENCIES[encounter.frequency] ?? encounter.frequency),
          )}
        </Fact>
        {(originalClaim || fails("/originalClaim")) && (
          <Fact label="Original claim">
            {supersedes ? (
              <Link href={encounterHref({ crn: supersedes, program })}>{supersedes}</Link>
            ) : (
              mark("/originalClaim", originalClaim || "Not sent")
            )}
          </Fact>
        )}
        {planClaimId === undefined ? (
          <Fact label="Patient account">{encounter.patientAccount || NOT_SENT}</Fact>
        ) : (
          <>
            <Fact label="Record ID">{mark("/claimId", encounter.claimId)}</Fact>
            <Fact label="Plan’s claim ID">{mark("/planClaimId", planClaimId || NOT_SENT)}</Fact>
          </>
        )}
        {encounter.medicalRecord && <Fact label="Medical record">{encounter.medicalRecord}</Fact>}
        {hasOnePlace && (
          <Fact label="Place of service">
            {mark("/placeOfService", encounter.placeOfService || NOT_SENT)}
          </Fact>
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
      {particulars?.(detail)}
      <DiagnosisSection detail={detail} />
      {stops.length > 0 && (
        <Section title="Transport">
          {stops.map(([key, label]) => (
            <Fact key={key} label={label}>
              {mark(`/${key}`, addressLine(encounter[key]))}
            </Fact>
          ))}
        </Section>
      )}
      {(payers.length > 0 || fails("/payers")) && (
        <Section title="Payers">
          {payers.map(({ name, sequence, paid }, index) => (
            <Fact key={index} label={PAYER_ORDER[sequence] ?? "Other"}>
              {name}
              {paid !== null && ` paid ${formatDollars(paid)}`}
            </Fact>
          ))}
          {fails("/payers") && <Fact label="Other coverage">{mark("/payers", "Not sent")}</Fact>}
        </Section>
      )}
      <ServiceLines detail={detail} />
    </Panel>
  );
}
