import { check, type TestOptions } from "@/lib/core/x12/testing/check";
import { body, insertAfter, withElement } from "@/lib/core/x12/testing/files";
import { loadProgram } from "@/lib/programs";
import { fileOf5010, type VERSIONS } from "../../testing/claims";

export const ARIZONA = await loadProgram("arizona");

const PLAN = {
  name: "Sedgewater Health Plan",
  identifiers: [
    { kind: "tax-id" as const, value: "970000009" },
    { kind: "plan-id" as const, value: "100001" },
    { kind: "submitter-number" as const, value: "555" },
  ],
  certifiers: ["Certifier@sedgewater.example"],
};

export const PLAN_PAYER_ID = "1000015552";

export const ATTESTATION =
  "TOMYKNOWLEDGEINFORMATIONANDBELIEFTHEDATAINTHISFILEISACCURATECOMPLETEANDTRUE.CERTIFIER@SEDGEWATER.EXAMPLE";

/** A national test body, as the companion guide wants it. */
export function arizonaBody(national = body(2)): string[] {
  const addressed = national.map((segment) =>
    segment
      .replace("PLAN01", PLAN_PAYER_ID)
      .replace("STATE MEDICAID", "AHCCCS")
      .replace("STATE01", "866004791"),
  );
  return insertAfter(addressed, "PER", `PER*IC**EM*${ATTESTATION}*EM*EDI@SEDGEWATER.EXAMPLE*TE*2025550101`);
}

export function arizonaFile(segments = arizonaBody(), type: keyof typeof VERSIONS = "837p"): string[] {
  const sent = withElement(
    withElement(fileOf5010(type, segments), "ISA", 6, "970000009      "),
    "GS",
    2,
    "100001555",
  );
  return withElement(withElement(sent, "ISA", 8, "AHCCCS866004791"), "GS", 3, "AHCCCS866004791");
}

export function checkArizona(file: string[], options?: TestOptions) {
  return check(file, { program: ARIZONA, plan: PLAN, ...options });
}
