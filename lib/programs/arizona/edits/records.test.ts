import { expect, test } from "vitest";
import { ALWAYS, judge, VISIT } from "@/lib/core/encounter/testing/records";
import { ARIZONA as rules } from "../testing/files";

test("P353 sends the provider to registration", () => {
  const allowedServices = [{ first: "99202", last: "99215", ...ALWAYS }];
  const provider = { stateId: "", name: "A PROVIDER", registrations: [ALWAYS], allowedServices };
  const providers = new Map(["1234567893", "1245319599"].map((npi) => [npi, { ...provider, npi }]));
  expect(judge(VISIT, { providers }, { rules }).findings).toMatchObject([
    {
      code: "P353",
      severity: "pend",
      pointer: "/lines/1/procedure",
      fix: expect.stringContaining("Provider Registration"),
    },
  ]);
});

test.each([
  ["Z295", "Z295"],
  ["Z297", "Z297"],
  ["Z298", "Z298"],
  ["Z299", "benefit-limit"],
  [undefined, "benefit-limit"],
])("a limit that names %s pends as %s", (edit, code) => {
  const limits = [{ ...ALWAYS, name: "Visits", edit, measure: "visits", most: 1, yearStarts: "10-01" }];
  expect(judge(VISIT, { limits }, { rules }).findings).toMatchObject([{ code, severity: "pend" }]);
});
