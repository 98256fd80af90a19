import { describe, expect, test } from "vitest";
import { applyCorrection } from "@/lib/core/encounter/correction";
import * as records from "@/lib/core/encounter/testing/records";
import { check, summary } from "@/lib/core/x12/testing/check";
import { body, enveloped, insertAfter, withElement } from "@/lib/core/x12/testing/files";
import { loadProgram } from "@/lib/programs";
import { claimIn, DENTAL, fileOf5010, INSTITUTIONAL, renamed } from "../testing/claims";
import { untested } from "../testing/own-edits";

const TENNESSEE = await loadProgram("tennessee");
const WITH_RECEIVER = await loadProgram("tennessee", { receiverId: "STATE01" });
const PLAN = { name: "Sedgewater", identifiers: [{ kind: "plan-id", value: "PLAN01" }], certifiers: [] };

const FILE = enveloped(body(1));
const ofFrequency = (frequency: string) => withElement(body(1), "CLM", 5, `11:B:${frequency}`);
const citing = (frequency: string, original: string) =>
  enveloped(insertAfter(ofFrequency(frequency), "CLM", `REF*F8*${original}`));

const FAULTS: [finding: string, file: string[]][] = [
  ["tn-receiver ISA08", withElement(FILE, "ISA", 8, "OTHER".padEnd(15))],
  ["tn-group-receiver GS03", withElement(FILE, "GS", 3, "OTHER")],
  ["tn-set-receiver NM109", withElement(FILE, "NM1*40", 9, "OTHER")],
  ["tn-other-plan ISA06", renamed(FILE, "PLAN01", "PLAN02")],
  ["tn-other-plan GS02", withElement(FILE, "GS", 2, "PLAN02")],
  ["tn-other-plan NM109", withElement(FILE, "NM1*41", 9, "PLAN02")],
  ["tn-original-missing REF", enveloped(ofFrequency("7"))],
  ["tn-original-missing REF", enveloped(ofFrequency("8"))],
  ["tn-original-missing REF", fileOf5010("837i", withElement(INSTITUTIONAL, "CLM", 5, "11:A:7"))],
];

test.each(FAULTS)("%s is the one finding (%#)", (finding, file) => {
  const report = check(file, { program: WITH_RECEIVER, plan: PLAN });
  expect([summary(report), report.counts.rejected]).toEqual([[finding], 1]);
});

test("every edit of Tennessee's own is broken here", () => {
  expect(
    untested(TENNESSEE, [
      ...FAULTS.map(([finding]) => finding),
      "tn-original-denied",
      "tn-replacement-unapproved",
    ]),
  ).toEqual([]);
});

test.each([
  ["a professional claim", FILE],
  ["an institutional claim", fileOf5010("837i", INSTITUTIONAL)],
  ["a dental claim", fileOf5010("837d", DENTAL)],
  ["any receiver, until one is set", renamed(FILE, "STATE01", "OTHER")],
  ["a replacement that cites the plan's own number", citing("7", "C0-17")],
  ["a void that does", citing("8", "C0-17")],
])("%s is clean", (_, file) => {
  expect(check(file, { program: TENNESSEE, plan: PLAN })).toMatchObject({
    counts: { accepted: 1 },
    findings: [],
  });
});

test("the plan's own number for a claim is its CLM01", () => {
  expect(claimIn(TENNESSEE, FILE).encounter.claimId).toBe("C1");
});

describe("voids and replacements", () => {
  const { changed, CRN, historyOf, past, VISIT } = records;
  const [VOID, REPLACEMENT] = [records.citing("8", VISIT, "C1"), records.citing("7", VISIT, "C1")];
  const judge = (claim, ledger, context = {}) =>
    records.judge(
      claim,
      { history: historyOf(ledger, "claimId") },
      { rules: TENNESSEE, mode: "test", ...context },
    );

  test("find their original by the plan's own number, and never by a CRN", () => {
    expect(judge(VOID, [past(VISIT)]).supersedes).toMatchObject({ original: { crn: CRN }, status: "voided" });
    expect(judge(records.citing("8", VISIT, CRN), [past(VISIT)])).toMatchObject({
      status: "pended",
      findings: [
        {
          message: `Your plan has no processed encounter with the claim number ${CRN}.`,
          path: "/originalClaim",
        },
      ],
    });
  });

  test.each([
    [
      "the new original after a void",
      [past(VISIT, { status: "voided" }), past(VOID, { status: "voided" }), past(VISIT)],
      2,
    ],
    ["the replacement", [past(VISIT, { status: "replaced" }), past(REPLACEMENT)], 1],
    ["the paid one, not its pended twin", [past(VISIT), past(VISIT, { status: "pended" })], 0],
    ["the paid one, not a denied one", [past(VISIT), past(VISIT, { status: "denied" })], 0],
    ["the one on its own form", [past(VISIT), past(records.DENTAL)], 0],
    ["a pended void", [past(VISIT, { status: "denied" }), past(VOID, { status: "pended" })], 1],
  ])("of those that bear the number, a void ends %s", (_, ledger, index) => {
    expect(judge(VOID, ledger).supersedes?.original).toBe(ledger[index]);
  });

  test("a replacement does not take a pended void for its original", () => {
    expect(judge(REPLACEMENT, [past(VOID, { status: "pended" })]).findings).toMatchObject([
      { code: "original-not-found", message: expect.stringContaining("itself a void") },
    ]);
  });

  test.each([VOID, REPLACEMENT])("are not for a denied claim (%#)", (claim) => {
    expect(judge(claim, [past(VISIT, { status: "denied" })])).toMatchObject({
      status: "pended",
      supersedes: null,
      findings: [{ code: "tn-original-denied" }],
    });
  });

  test("a new original follows its void under the same number", () => {
    const ledger = [past(VISIT, { status: "voided" }), past(VOID, { status: "voided" })];
    expect(judge(changed(VISIT, { "/lines/0/units": 2 }), ledger).status).toBe("approved");
  });

  test.each([
    ["production", [], REPLACEMENT, ["tn-replacement-unapproved"]],
    ["production", ["replacements"], REPLACEMENT, []],
    ["test", [], REPLACEMENT, []],
    ["production", [], VOID, []],
  ])("in %s with the approvals %j (%#)", (mode, approvals, claim, codes) => {
    const { findings, supersedes } = judge(claim, [past(VISIT)], {
      mode,
      plan: { ...records.PLAN, approvals },
    });
    expect([findings.map(({ code }) => code), supersedes === null]).toEqual([codes, codes.length > 0]);
  });

  test("the cited number is corrected as typed", () => {
    expect(applyCorrection(TENNESSEE, VOID.encounter, { "/originalClaim": " c0-17a " })).toMatchObject({
      encounter: { originalClaim: "c0-17a" },
    });
  });
});
