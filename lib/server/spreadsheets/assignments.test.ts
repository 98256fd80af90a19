import { expect, test } from "vitest";
import { kindOf } from "@/lib/core/reference/kinds";
import { CONTEXT, csvOf, read } from "./testing/files";

const ROW = { "Member ID": "M1", "Assigned on": "2026-01-06", "Plan ID": "", "Provider ID": "05550001" };
const context = { ...CONTEXT, providerIds: new Set(["05550001"]) };
const assignments = (...rows) =>
  read("assignments", csvOf(rows.map((row) => ({ ...ROW, ...row }))), {}, context);
const service = (day) => ({ "Service date": `2025-12-0${day}`, "Service provider": `Clinic ${day}` });

test("a member's rows make one assignment, with the latest service first", async () => {
  const { records, errors } = await assignments(
    {
      Phone: "+1 (518) 555-0100",
      ZIP: "02134-0001",
      State: "ny",
      Acuity: "6.123456",
      Risk: "0",
      ...service(1),
    },
    { "Assigned on": "", "Provider ID": "", ...service(2), "Service city": "Alden" },
  );
  expect(errors).toEqual([]);
  expect(records.M1).toEqual({
    memberId: "M1",
    assignedOn: "2026-01-06",
    providerId: "05550001",
    acuity: 6.1235,
    risk: 0,
    contact: { state: "NY", zip: "021340001", phone: "5185550100" },
    lastServices: [
      { on: "2025-12-02", providerName: "Clinic 2", city: "Alden" },
      { on: "2025-12-01", providerName: "Clinic 1" },
    ],
  });
});

test.each([
  [/both a plan ID and a provider ID/, [{ "Plan ID": "010101" }]],
  [/neither a plan ID nor/, [{ "Provider ID": "" }]],
  [/05550001 without its leading zeros/, [{ "Provider ID": "5550001" }]],
  [/No plan of this program/, [{ "Provider ID": "", "Plan ID": "05550001" }]],
  [/Assigned on is empty/, [{ "Assigned on": "" }]],
  [/no row without errors/, [{ "Assigned on": "", "Provider ID": "", ...service(1) }]],
  [/lost leading zeros/, [{ ZIP: "2134" }]],
  [/not a phone number/, [{ Phone: "555-0100" }]],
  [/above 99.9999/, [{ Acuity: "99.99996" }]],
  [/above 200/, [{ "Composite score": "200.5" }]],
  [/Service date is empty/, [{ "Service city": "Alden" }]],
  [/has 6 services/, [1, 2, 3, 4, 5, 6].map(service)],
  [/differs from/, [{ City: "Alden" }, { City: "Orrin" }]],
])("one fault gives one error, by line: %s", async (message, rows) => {
  const { errors } = await assignments(...rows);
  expect(errors).toMatchObject([{ line: expect.any(Number), message: expect.stringMatching(message) }]);
});

test("a file that reassigns a member keeps what it has no columns for", async () => {
  const { records } = await assignments({ City: "Alden", Phone: "5185550100", Risk: "50", ...service(1) });
  const next = await assignments({ "Provider ID": "", "Plan ID": "010101", Phone: "" });
  const { providerId: _, ...kept } = records.M1;
  const merged = kindOf("assignments").merge(records.M1, next.records.M1, next.scope);
  expect(merged).toEqual({ ...kept, planId: "010101", contact: { city: "Alden" } });
});
