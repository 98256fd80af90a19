import { revenueCodeOf } from "@/lib/core/encounter/code-lists";
import type { EncounterEdit } from "@/lib/core/encounter/edit";
import { CODE_EDITS as SHARED, problemWith } from "@/lib/core/encounter/edits/codes";
import { codingDate, type Diagnosis, type Encounter, type ServiceLine } from "@/lib/core/encounter/encounter";
import { lineAt } from "@/lib/core/encounter/pointer";
import type { Reference } from "@/lib/core/encounter/reference";
import type { Day } from "@/lib/core/values/day";
import { isDefaultDiagnosis, STATE_REVENUE_CODES, TOTAL_REVENUE_CODE, Z_CODES } from "../codes";
import { H } from "../layouts";
import { except, withCode } from "./shared";

const SEVENTH_CHARACTERS = [..."0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

/** The ICD-10 codes that are too long for the field, and would be cut to this one. */
function longerCodes({ code, set }: Diagnosis): string[] {
  return set === "icd-10" && code.length === H.diagnosis.width
    ? SEVENTH_CHARACTERS.map((last) => code + last)
    : [];
}

function diagnosisProblem(diagnosis: Diagnosis, day: Day, reference: Reference): string | undefined {
  const { code, set } = diagnosis;
  const problem = isDefaultDiagnosis(code) ? undefined : problemWith(code, set, day, reference);
  if (!problem) return undefined;
  return longerCodes(diagnosis).some((longer) => !problemWith(longer, set, day, reference))
    ? undefined
    : problem;
}

const diagnosisInvalid: EncounterEdit = {
  ...withCode(SHARED, "diagnosis-invalid"),
  fix: "Correct it to a code that was billable on the date of service. Of a code with seven characters, give the first six.",
  addKeys({ diagnoses, lines }, { codes }) {
    for (const diagnosis of diagnoses.concat(lines.flatMap((line) => line.diagnoses ?? []))) {
      for (const code of longerCodes(diagnosis)) codes.add(code);
    }
  },
  check(encounter, flag, { reference }) {
    const { diagnoses, lines } = encounter;
    const day = codingDate(encounter);
    diagnoses.forEach((diagnosis, index) => {
      const message = diagnosisProblem(diagnosis, day, reference);
      if (message) flag({ at: `/diagnoses/${index}/code`, message });
    });
    lines.forEach((line, index) => {
      line.diagnoses?.forEach((diagnosis, position) => {
        // A line that repeats one of the header's is judged, and corrected, with it.
        if (diagnoses.some(({ code }) => code === diagnosis.code)) return;
        const message = diagnosisProblem(diagnosis, encounter.facility ? day : line.from, reference);
        if (message) flag({ at: `/lines/${index}/diagnoses/${position}/code`, message });
      });
    });
  },
};

/** The record has no room for ICD-10-PCS, so a code that ICD-9 ever had is valid on any date. */
const icdProcedureInvalid: EncounterEdit = {
  ...withCode(SHARED, "icd-procedure-invalid"),
  title: "The procedure is not an ICD-9 code",
  fix: "Correct it to an ICD-9 procedure code, without its point.",
  check({ facility }, flag, { reference }) {
    facility?.procedures.forEach(({ code }, index) => {
      const message = problemWith(code, "icd-9-pcs", "", reference);
      if (message) flag({ at: `/facility/procedures/${index}/code`, message });
    });
  },
};

function exceptLines(code: string, isExempt: (line: ServiceLine) => boolean): EncounterEdit {
  return except(withCode(SHARED, code), (path, { lines }: Encounter) => isExempt(lines[lineAt(path)!]!));
}

/** The place of service is held to the manual's own table as the file is read. */
export const CODE_EDITS: readonly EncounterEdit[] = [
  diagnosisInvalid,
  icdProcedureInvalid,
  exceptLines("procedure-invalid", ({ procedure }) => Z_CODES.has(procedure)),
  withCode(SHARED, "modifier-invalid"),
  exceptLines("revenue-code-unlisted", (line) => {
    const code = revenueCodeOf(line);
    return code === TOTAL_REVENUE_CODE || STATE_REVENUE_CODES.has(code);
  }),
  {
    ...withCode(SHARED, "ndc-unlisted"),
    severity: "pend",
    fix: "Compare the NDC with the package, and correct it. If it is right, ask the state to add it to its list.",
  },
];
