import { DIAGNOSIS_SET_NAMES, diagnosisSetOn } from "../values/codes";
import type { Day } from "../values/day";
import { isTransport } from "../values/transport";
import { codingDate, type Diagnosis, type Encounter, serviceDates, type ServiceLine } from "./encounter";
import { lineAt, valueAt } from "./pointer";
import type { CodeSet, Reference } from "./reference";

/** Which of the state's lists each code on a claim belongs to. */

export const CODE_SET_NAMES: Record<CodeSet, string> = {
  ...DIAGNOSIS_SET_NAMES,
  "icd-10-pcs": "ICD-10-PCS",
  "icd-9-pcs": "ICD-9 procedure",
  hcpcs: "HCPCS",
  ndc: "NDC",
  cpt: "CPT",
  cdt: "CDT",
  revenue: "revenue code",
  "place-of-service": "place of service",
};

export function procedureSetOf(code: string): CodeSet {
  const first = code.charAt(0);
  return first === "D" ? "cdt" : first > "9" ? "hcpcs" : "cpt";
}

/** A format whose field has room for only four digits still carries ICD-9's. */
export function icdProcedureSetOf(encounter: Encounter, code: string): CodeSet {
  if (/^\d{2,4}$/.test(code)) return "icd-9-pcs";
  return diagnosisSetOn(codingDate(encounter)) === "icd-10" ? "icd-10-pcs" : "icd-9-pcs";
}

/** Older claims leave out a revenue code's leading zero. */
export function revenueCodeOf({ revenueCode }: ServiceLine): string {
  return revenueCode ? revenueCode.padStart(4, "0") : "";
}

/**
 * Whether the HCPCS list should have this modifier. One that begins with a digit is CPT's, and a trip's is made
 * of a letter for each of its ends.
 */
export function isHcpcsModifier(modifier: string, { procedure }: ServiceLine): boolean {
  return modifier.charAt(0) > "9" && !isTransport(procedure);
}

/** Every HCPCS release has this modifier, so a list without it holds procedures only. */
export const USUAL_MODIFIER = "LT";

export function forEachCode(encounter: Encounter, visit: (set: CodeSet, code: string) => void): void {
  const { diagnoses, facility, lines, placeOfService, prescription } = encounter;
  for (const { set, code } of diagnoses) visit(set, code);
  if (facility?.admittingDiagnosis) visit(facility.admittingDiagnosis.set, facility.admittingDiagnosis.code);
  if (facility) for (const { code } of facility.procedures) visit(icdProcedureSetOf(encounter, code), code);
  if (placeOfService) visit("place-of-service", placeOfService);
  if (prescription?.ingredients) for (const { ndc } of prescription.ingredients) visit("ndc", ndc);
  for (const line of lines) {
    if (line.procedure) visit(procedureSetOf(line.procedure), line.procedure);
    if (line.revenueCode) visit("revenue", revenueCodeOf(line));
    if (line.placeOfService) visit("place-of-service", line.placeOfService);
    if (line.diagnoses) for (const { set, code } of line.diagnoses) visit(set, code);
    if (line.ndc) visit("ndc", line.ndc);
    for (const modifier of line.modifiers) {
      if (!isHcpcsModifier(modifier, line)) continue;
      visit("hcpcs", modifier);
      visit("hcpcs", USUAL_MODIFIER);
    }
  }
}

/** The code at a JSON Pointer, with its list and the day on which it must be valid. */
export function codeAt(
  encounter: Encounter,
  path: string,
): { set: CodeSet; code: string; day: Day } | undefined {
  const code = valueAt(encounter, path);
  if (typeof code !== "string") return undefined;
  const line = encounter.lines[lineAt(path) ?? -1];
  const day = line?.from ?? serviceDates(encounter).from;
  switch (path.replace(/\/\d+/g, "/*")) {
    case "/diagnoses/*/code":
    case "/lines/*/diagnoses/*/code":
    case "/facility/admittingDiagnosis/code": {
      const set = valueAt(encounter, path.replace(/code$/, "set")) as Diagnosis["set"];
      return { set, code, day: codingDate(encounter) };
    }
    case "/facility/procedures/*/code":
      return { set: icdProcedureSetOf(encounter, code), code, day: codingDate(encounter) };
    case "/placeOfService":
    case "/lines/*/placeOfService":
      return { set: "place-of-service", code, day };
    case "/lines/*/procedure":
      return { set: procedureSetOf(code), code, day };
    case "/lines/*/modifiers/*":
      return { set: "hcpcs", code, day };
    case "/lines/*/revenueCode":
      return { set: "revenue", code: revenueCodeOf(line!), day };
    case "/lines/*/ndc":
    case "/prescription/ingredients/*/ndc":
      return { set: "ndc", code, day };
  }
  return undefined;
}

/** The lists that this claim's codes belong to and the state has not loaded. */
export function missingLists(encounter: Encounter, codes: NonNullable<Reference["codes"]>): CodeSet[] {
  const missing: CodeSet[] = [];
  forEachCode(encounter, (set) => {
    // Reading the file has checked the place against the national list.
    if (!codes[set] && set !== "place-of-service" && !missing.includes(set)) missing.push(set);
  });
  return missing;
}
