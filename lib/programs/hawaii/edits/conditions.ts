import type { Encounter, ServiceLine } from "@/lib/core/encounter/encounter";
import type { CodeRange } from "@/lib/core/encounter/reference";
import { inRange } from "@/lib/core/encounter/periods";

/** The manual names these kinds of service in words. Which codes they are is our reading. */

export function rangesOf(text: string): CodeRange[] {
  return (text.match(/[^\s,]+/g) ?? []).map((range) => {
    const [first = "", last = first] = range.split("-");
    return { first, last };
  });
}

export function isAmong(ranges: readonly CodeRange[], code: string): boolean {
  for (const range of ranges) if (inRange(range, code)) return true;
  return false;
}

const ORDERED_SERVICES: readonly [name: string, codes: CodeRange[]][] = [
  ["radiology", rangesOf("70000-79999")],
  ["a laboratory test", rangesOf("80000-89999")],
  ["a vision service", rangesOf("92002-92499 V2020-V2799")],
  ["speech therapy", rangesOf("92506-92508 92521-92526")],
  ["physical or occupational therapy", rangesOf("97001-97799")],
  ["a consultation", rangesOf("99241-99275")],
  ["durable medical equipment", rangesOf("E0100-E8002 K0001-K0899")],
];

/** What kind of service a procedure is, if it is one that a physician orders. */
export function orderedService(procedure: string): string | undefined {
  for (const [name, codes] of ORDERED_SERVICES) if (isAmong(codes, procedure)) return name;
  return undefined;
}

/** A patient may come to an emergency room unreferred. */
export function isEmergencyVisit({ lines }: Encounter): boolean {
  return lines.some(({ revenueCode }) => revenueCode?.startsWith("045"));
}

const ONSETS = {
  "icd-10": { pregnancy: /^(O[\d]|Z3[346A])/, accident: /^([VW]\d|X[0-5])/ },
  "icd-9": { pregnancy: /^(6[3-7]\d|V2[23])/, accident: /^E(8[0-689]|9[0-2])/ },
} as const;

/** What a diagnosis says began on a day that must be reported. An injury alone does not say that it was an accident. */
export function onsetOf({
  diagnoses,
}: Pick<Encounter, "diagnoses">): "a pregnancy" | "an accident" | undefined {
  for (const { code, set } of diagnoses) {
    if (ONSETS[set].pregnancy.test(code)) return "a pregnancy";
    if (ONSETS[set].accident.test(code)) return "an accident";
  }
  return undefined;
}

const UNDIAGNOSED_SERVICES = rangesOf(
  "A0021-A0210 A0425 A0426 A0428 S0209 S0215 T2001-T2007 T2049 Z9910 T1013 Z9060 S5170 S9975-S9977",
);
const UNDIAGNOSED_PROVIDERS = ["00001176", "00001187", "00001198"];

/** Non-emergency transportation, translation, meals or lodging: by its code, or by its default provider. */
export function needsNoDiagnosis({ procedure, renderingProvider }: ServiceLine): boolean {
  return (
    isAmong(UNDIAGNOSED_SERVICES, procedure) || UNDIAGNOSED_PROVIDERS.includes(renderingProvider!.stateId)
  );
}
