import type { ReactNode } from "react";
import { PAYER_ORDER, SEXES } from "@/lib/core/encounter/code-words";
import type { Address, Encounter, Provider } from "@/lib/core/encounter/encounter";
import { formatDollars } from "@/lib/core/values/money";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import { Aside } from "../ui/aside";
import { Fact } from "../ui/facts";
import { formatDay } from "../ui/format";
import { Panel } from "../ui/panel";
import { ClaimSection } from "./claim-section";
import { DiagnosisSection } from "./diagnosis-section";
import { FacilitySections } from "./facility-sections";
import { marker, NOT_SENT } from "./marker";
import { PrescriptionSections } from "./prescription-sections";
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
  pharmacy: {
    title: "Pharmacy claim",
    paper: "Universal claim form",
    particulars: ({ encounter: { prescription }, findings }) =>
      prescription && <PrescriptionSections prescription={prescription} findings={findings} />,
  },
};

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
  const { encounter } = detail;
  const { member, facility, payers } = encounter;
  const { fails, mark } = marker(detail.findings);
  const { title, paper, particulars } = FORMS[encounter.form];
  const attending = facility?.attendingProvider;
  const lacksPayer = fails("/payers") && !payers.some((_, index) => fails(`/payers/${index}`));
  const stops = STOPS.filter(([key]) => encounter[key] || fails(`/${key}`));

  return (
    <Panel title={title} note={`${paper} · Version ${detail.version}`}>
      <Section title="Member">
        <Fact label="Name">{nameOf(member) || nameOnFile(detail) || NOT_SENT}</Fact>
        <Fact label="Member ID">{mark("/member/id", member.id || NOT_SENT)}</Fact>
        <Fact label="Birth date">{mark("/member/birthDate", formatDay(member.birthDate) || NOT_SENT)}</Fact>
        <Fact label="Sex">{mark("/member/sex", (SEXES[member.sex] ?? member.sex) || NOT_SENT)}</Fact>
      </Section>
      <Section title="Providers">
        {PROVIDERS.map(([key, label]) => {
          const provider = encounter[key];
          return (
            provider && (
              <Fact key={key} label={encounter.prescription ? "Pharmacy" : label}>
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
      <ClaimSection detail={detail} />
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
          {payers.map(({ id, name, sequence, paid }, index) => (
            <Fact key={index} label={PAYER_ORDER[sequence] ?? "Other"}>
              {mark(`/payers/${index}`, name || id)}
              {paid !== null && ` paid ${formatDollars(paid)}`}
            </Fact>
          ))}
          {lacksPayer && <Fact label="Other coverage">{mark("/payers", "Not sent")}</Fact>}
        </Section>
      )}
      <ServiceLines detail={detail} />
    </Panel>
  );
}
