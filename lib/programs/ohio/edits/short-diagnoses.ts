import type { EncounterEdit } from "@/lib/core/encounter/edit";
import { problemWith } from "@/lib/core/encounter/edits/codes";
import { codingDate, type Diagnosis, type Encounter } from "@/lib/core/encounter/encounter";
import { valueAt } from "@/lib/core/encounter/pointer";

/** The columns that each format has for a diagnosis, and what can follow them in an ICD-10 code. */
const CUTS: Readonly<Record<NonNullable<Encounter["format"]>, { width: number; endings: string[] }>> = {
  // A code that takes a seventh character always takes one of these, so the others need not be looked up.
  nsf: {
    width: 5,
    endings: [..."0123456789AX"].flatMap((sixth) => ["", ..."ADS01"].map((seventh) => sixth + seventh)),
  },
  ub92: { width: 6, endings: [..."0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"] },
};

/** The ICD-10 codes that are too long for the field, and would be cut to this one. */
function longerCodes({ format }: Encounter, { code, set }: Diagnosis): string[] {
  const cut = format && CUTS[format];
  return set === "icd-10" && code.length === cut?.width ? cut.endings.map((ending) => code + ending) : [];
}

/** Makes the edit of diagnoses pass one that fills its field and begins a valid code. */
export function takingShortDiagnoses(edit: EncounterEdit): EncounterEdit {
  return {
    ...edit,
    addKeys(encounter, { codes }) {
      if (!encounter.format) return;
      for (const diagnosis of encounter.diagnoses.concat(encounter.facility?.admittingDiagnosis ?? [])) {
        for (const code of longerCodes(encounter, diagnosis)) codes.add(code);
      }
    },
    check(encounter, flag, context, progress) {
      if (!encounter.format) return edit.check(encounter, flag, context, progress);
      const beginsValidCode = (path: string): boolean => {
        const diagnosis = valueAt(encounter, path.replace(/\/code$/, "")) as Diagnosis;
        const day = codingDate(encounter);
        return longerCodes(encounter, diagnosis).some(
          (code) => !problemWith(code, diagnosis.set, day, context.reference),
        );
      };
      edit.check(encounter, (fault) => void (beginsValidCode(fault.at) || flag(fault)), context, progress);
    },
  };
}
