import type { ReactNode } from "react";
import type { Facility } from "@/lib/core/encounter/encounter";
import { formatDollars } from "@/lib/core/values/money";
import type { EncounterFinding } from "@/lib/server/ledger/encounter-detail";
import { Fact } from "../ui/facts";
import { formatDay, formatDays } from "../ui/format";
import { marker } from "./marker";
import { Section } from "./section";

interface FacilitySectionsProps {
  facility: Facility;
  findings: readonly EncounterFinding[];
}

/** What an institutional claim says of the stay or visit. */
export function FacilitySections({ facility, findings }: FacilitySectionsProps): ReactNode {
  const { values, conditions, occurrences, procedures, patientLiability } = facility;
  const { fails, mark } = marker(findings);

  /** Left out where it is empty, unless that is its fault. */
  function fact(label: string, field: string, value: string): ReactNode {
    const path = `/facility/${field}`;
    return (
      (value || fails(path)) && (
        <Fact key={field} label={label}>
          {mark(path, value || "Not sent")}
        </Fact>
      )
    );
  }

  const codes = [
    ...values.map(({ code, amount }, index) => fact(`Value code ${code}`, `values/${index}`, String(amount))),
    ...conditions.map((code, index) => fact("Condition code", `conditions/${index}`, code)),
    ...occurrences.map(({ code, from, to }, index) =>
      fact(`Occurrence ${code}`, `occurrences/${index}`, formatDays(from, to)),
    ),
    ...procedures.map(({ code, date }, index) =>
      fact("Procedure", `procedures/${index}`, date ? `${code} on ${formatDay(date)}` : code),
    ),
  ];
  return (
    <>
      <Section title="Bill">
        {fact("Bill type", "billType", facility.billType)}
        {fact("Statement", fails("/facility/to") ? "to" : "from", formatDays(facility.from, facility.to))}
        {fact("Admitted", "admissionDate", formatDay(facility.admissionDate))}
        {fact("Admission type", "admissionType", facility.admissionType)}
        {fact("Admission source", "admissionSource", facility.admissionSource)}
        {fact("Patient status", "patientStatus", facility.patientStatus)}
        {fact("Covered days", "coveredDays", String(facility.coveredDays ?? ""))}
        {fact("DRG", "drg", facility.drg)}
        {fact("Contract type", "contractType", facility.contractType)}
        {fact(
          "Patient liability",
          "patientLiability",
          patientLiability === null ? "" : formatDollars(patientLiability),
        )}
      </Section>
      {codes.some(Boolean) && <Section title="Codes">{codes}</Section>}
    </>
  );
}
