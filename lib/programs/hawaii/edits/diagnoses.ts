import type { EncounterEdit } from "@/lib/core/encounter/edit";
import type { Diagnosis, Encounter, ServiceLine } from "@/lib/core/encounter/encounter";
import { DIAGNOSIS_SET_NAMES, isDiagnosisShape } from "@/lib/core/values/codes";
import { DEFAULT_DENTAL_DIAGNOSIS, DEFAULT_DIAGNOSIS, isDefaultDiagnosis } from "../codes";
import { pathOf, recordTypeOf } from "../kinds";
import { needsNoDiagnosis } from "./conditions";
import { pends } from "./rule";

const MOST_OTHERS_OF_MISCELLANEOUS = 4;

/** `served` is the line whose diagnosis it is. The header's is for all of them. */
type Problem = (
  diagnosis: Diagnosis,
  encounter: Encounter,
  served: ServiceLine | undefined,
) => string | undefined;

function onEachDiagnosis(problem: Problem): EncounterEdit["check"] {
  return (encounter, flag) => {
    for (let index = -1; index < encounter.lines.length; index++) {
      const line = index < 0 ? undefined : encounter.lines[index];
      const { diagnoses, deniedByPlan } = line ?? encounter;
      if (!diagnoses || deniedByPlan) continue;
      for (let slot = 0; slot < diagnoses.length; slot++) {
        const message = problem(diagnoses[slot]!, encounter, line);
        if (message) flag({ at: pathOf(`diagnoses/${slot}/code`, line && index), message });
      }
    }
  };
}

const misshapen: Problem = ({ code, set }) => {
  if (code === "" || isDiagnosisShape(set, code) || isDefaultDiagnosis(code)) return undefined;
  return `"${code}" is not in the form of an ${DIAGNOSIS_SET_NAMES[set]} code, which the date of service calls for.`;
};

const misplacedDefault: Problem = ({ code }, { form, lines }, served) => {
  if (!isDefaultDiagnosis(code)) return undefined;
  const services = served ? [served] : lines;
  if (code === DEFAULT_DENTAL_DIAGNOSIS) {
    const isDental = services.some((line) => line.procedureSet === "cdt" || line.serviceType === "D");
    return isDental ? undefined : `The default ${code} is only for a dental service.`;
  }
  if (form === "pharmacy" || services.some(needsNoDiagnosis)) return undefined;
  return `The default ${DEFAULT_DIAGNOSIS} is only for a drug, non-emergency transportation, translation, meals or lodging.`;
};

export const DIAGNOSIS_EDITS: readonly EncounterEdit[] = [
  pends(
    "diagnosis-form",
    "A diagnosis is not in the form that its date calls for",
    "Give it from the field's first column, with no point. Use ICD-10 from 1 October 2015, and cut a code of seven characters to six.",
    onEachDiagnosis(misshapen),
  ),
  pends(
    "default-diagnosis",
    "A default diagnosis is on a service that needs a real one",
    "Give the diagnosis from the provider's claim.",
    onEachDiagnosis(misplacedDefault),
  ),
  pends(
    "other-diagnoses",
    "An other diagnosis repeats the primary one, or is one too many",
    "Remove it.",
    (encounter, flag) => {
      const { diagnoses } = encounter;
      let others = 0;
      for (let slot = 1; slot < diagnoses.length; slot++) {
        const { code } = diagnoses[slot]!;
        const at = `/diagnoses/${slot}/code`;
        if (code === "") continue;
        if (code === diagnoses[0]!.code) flag({ at, message: `${code} is already the primary diagnosis.` });
        else if (++others > MOST_OTHERS_OF_MISCELLANEOUS && recordTypeOf(encounter) === "M") {
          flag({ at, message: "A miscellaneous encounter can have only four other diagnoses." });
        }
      }
    },
  ),
];
