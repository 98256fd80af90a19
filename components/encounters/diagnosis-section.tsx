import type { ReactNode } from "react";
import { ON_ADMISSION } from "@/lib/core/encounter/code-words";
import { isDiagnosisShape } from "@/lib/core/values/codes";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import { Aside } from "../ui/aside";
import { Fact } from "../ui/facts";
import { diagnosisLetter, marker } from "./marker";
import { Section } from "./section";

/** Lettered where lines point to them. A facility's lines do not. */
export function DiagnosisSection({
  detail: { encounter, findings },
}: {
  detail: EncounterDetail;
}): ReactNode {
  const { diagnoses, facility } = encounter;
  const { mark } = marker(findings);
  const admitting = facility?.admittingDiagnosis;
  if (diagnoses.length === 0 && !admitting) return null;
  const nameOf = (index: number): string =>
    !facility ? diagnosisLetter(index + 1) : index === 0 ? "Principal" : `Diagnosis ${index + 1}`;

  return (
    <Section title="Diagnoses">
      {diagnoses.map(({ code, set, presentOnAdmission }, index) => (
        <Fact
          key={index}
          label={isDiagnosisShape(set, code) ? `${nameOf(index)} (${set.toUpperCase()})` : nameOf(index)}
        >
          {mark(`/diagnoses/${index}`, code)}
          {presentOnAdmission && <Aside>{ON_ADMISSION[presentOnAdmission]}</Aside>}
        </Fact>
      ))}
      {admitting && (
        <Fact label={`Admitting (${admitting.set.toUpperCase()})`}>
          {mark("/facility/admittingDiagnosis", admitting.code)}
        </Fact>
      )}
    </Section>
  );
}
