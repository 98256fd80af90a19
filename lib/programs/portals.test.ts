import { describe, expect, test } from "vitest";
import { catalogue } from "@/lib/core/catalogue";
import { applyCorrection } from "@/lib/core/encounter/correction";
import { referenceEdits } from "@/lib/core/encounter/reference-edits";
import { judge, members } from "@/lib/core/encounter/testing/records";
import { NATIONAL } from "@/lib/core/x12/testing/check";
import { enveloped } from "@/lib/core/x12/testing/files";
import { loadProgram } from "@/lib/programs";
import { claimIn } from "./testing/claims";
import { X12_PORTAL_IDS } from "./testing/samples";

describe.each(X12_PORTAL_IDS)("%s", (id) => {
  test("takes the edits against the state's records, and rejects another plan's file", async () => {
    const edits = catalogue(await loadProgram(id));
    expect(
      referenceEdits().filter(
        ({ code }) => !edits.has(code) && !(code === "provider-not-eligible" && edits.has("P353")),
      ),
    ).toEqual([]);
    expect([...edits.values()].find(({ code }) => code.endsWith("-other-plan"))).toMatchObject({
      severity: "reject-file",
      needs: "partners",
    });
  });

  test("pends a wrong birth date on a field that can be corrected online", async () => {
    const program = await loadProgram(id);
    const claim = claimIn(NATIONAL, enveloped());
    const { findings } = judge(claim, { members: members({ birthDate: "1980-02-01" }) }, { rules: program });
    expect(findings).toMatchObject([
      { code: "birth-date-mismatch", severity: "pend", path: "/member/birthDate" },
    ]);
    const correct = (value: string) => applyCorrection(program, claim.encounter, { "/member/id": value });
    expect(correct("a00000002")).toMatchObject({ encounter: { member: { id: "A00000002" } } });
    expect(correct("A0000*002")).toMatchObject({ errors: [{ path: "/member/id" }] });
  });
});
