import { expect, test } from "vitest";
import { referenceKeys } from "@/lib/core/encounter/reference-keys";
import { ALWAYS, CRN, historyOf, judge, past } from "@/lib/core/encounter/testing/records";
import { OHIO, PLAN } from "../testing/files";
import { ledgerWording } from "./ledger";
import { AS_OF, changed, claim, claimsIn, CLINIC, DOCTOR, FILE, fileWith, RECIPIENT } from "./testing/files";

const second = (file) => claimsIn(file)[1];
const citing = (code) => changed(11, "resubmission", code, changed(11, "original", CRN));
const earlier = (status) => ({ ledger: [past(second(FILE), { status })] });

/** The state has only what the claim's keys fetch, as the ledger would. */
function processed(
  file,
  { sex = "F", providers = [CLINIC, DOCTOR], codes = ["J069", "S93401A", "O80"], ledger = [] } = {},
) {
  const sent = second(file);
  const keys = referenceKeys([sent.encounter], OHIO.encounterEdits);
  const member = {
    id: RECIPIENT,
    birthDate: "1990-04-12",
    sex,
    enrollments: [{ ...ALWAYS, planId: "7000001" }],
  };
  const reference = {
    members: new Map([[RECIPIENT, member]]),
    providers: new Map(
      providers
        .filter((id) => keys.providers.has(id))
        .map((stateId) => [stateId, { stateId, name: "A", registrations: [ALWAYS] }]),
    ),
    codes: {
      "icd-10": new Map(codes.filter((code) => keys.codes.has(code)).map((code) => [code, [ALWAYS]])),
    },
    history: historyOf(ledger),
  };
  const { status, findings, supersedes } = judge(sent, reference, { rules: OHIO, plan: PLAN, asOf: AS_OF });
  return {
    status,
    ends: supersedes?.status,
    said: findings.map((each) => `${each.line}: ${ledgerWording(each, sent.encounter)}`),
  };
}

const MALE = changed(9, "sex", "M");

test.each([
  ["10: Recipient Not On Recipient Master File", "denied", changed(10, "insuredId", "910000000002")],
  ["2: Provider Number Not Found on File...", "denied", FILE, { providers: [DOCTOR] }],
  ["12: Provider Number Not Found on File...", "denied", FILE, { providers: [CLINIC] }],
  ["11: Diagnosis Not on PDD File", "denied", changed(11, "diagnosis2", "S9341")],
  // It begins a valid code, but the field had room for more.
  ["11: Diagnosis Not on PDD File", "denied", changed(11, "diagnosis2", "S934")],
  [
    "10: Recip id indicates male on RMF for deliv encntr",
    "denied",
    changed(12, "procedure", "59409", MALE),
    { sex: "M" },
  ],
  [
    "10: Recip id indicates male on RMF for deliv encntr",
    "denied",
    changed(11, "diagnosis1", "O80", MALE),
    { sex: "M" },
  ],
  ["11: Invalid take back claim - no previous payment", "pended", citing("08")],
  ["11: Invalid take back claim - no previous payment", "denied", citing("08"), earlier("denied")],
  ["11: Use the take back mechanism for this delete", "denied", citing("09"), earlier("approved")],
])("%s leaves the claim %s", (said, status, file, state = {}) => {
  expect(processed(file, state)).toEqual({ status, ends: undefined, said: [said] });
});

test.each([
  ["five characters that begin a valid diagnosis", "approved", undefined, FILE],
  [
    "a provider whom the state lists without the leading zero",
    "approved",
    undefined,
    FILE,
    { providers: [CLINIC.slice(1), DOCTOR] },
  ],
  ["a woman's delivery", "approved", undefined, changed(12, "procedure", "59409")],
  ["a man's visit", "approved", undefined, MALE, { sex: "M" }],
  ["a take-back of an accepted claim", "voided", "voided", citing("08"), earlier("approved")],
  ["a delete of a pended claim", "voided", "voided", citing("09"), earlier("pended")],
  ["a replacement", "approved", "replaced", citing("7"), earlier("approved")],
])("%s is taken", (_, status, ends, file, state = {}) => {
  expect(processed(file, state)).toEqual({ status, ends, said: [] });
});

test.each([
  ["D1351", []],
  ["99213", ["13: undefined"]],
])("two lines of %s are duplicates unless they could be for two teeth", (procedure, said) => {
  const file = fileWith(claim("P2", "CA0 DA0 EA0 FA0 FA0"));
  const alike = changed(12, "procedure", procedure, changed(13, "procedure", procedure, file));
  expect(processed(alike).said).toEqual(said);
});
