import { describe, expect, test } from "vitest";
import { catalogue } from "@/lib/core/catalogue";
import { answerBy, segmentsOf } from "@/lib/core/x12/acks/testing/responses";
import { sampleFile } from "@/lib/core/x12/claims/testing/bodies";
import { CLAIMS_4010, CLAIMS_5010 } from "@/lib/core/x12/claims/transactions";
import { STATUS_REQUEST_5010 } from "@/lib/core/x12/guides/276";
import { STATUS_REQUEST_4010 } from "@/lib/core/x12/guides/4010/276";
import * as older from "@/lib/core/x12/guides/4010/testing/files";
import { summary, type TestOptions } from "@/lib/core/x12/testing/check";
import {
  body,
  enveloped,
  group,
  insertAfter,
  interchange,
  toText,
  transactionSet,
  withElement,
} from "@/lib/core/x12/testing/files";
import { loadProgram } from "@/lib/programs";
import { claimIn, DENTAL, everywhere, fileOf5010, INSTITUTIONAL, renamed } from "../../testing/claims";
import { untested } from "../../testing/own-edits";
import { checkOhio, FILE, OHIO, toOhio } from "../testing/files";

const claims = (segments: string[]) => toOhio(enveloped(segments));
const bill = (segments = INSTITUTIONAL) => toOhio(fileOf5010("837i", segments));
const inquiry = (segments = older.STATUS_REQUEST) => toOhio(older.fileOf(STATUS_REQUEST_4010, segments));
const OLDER_FILE = toOhio(sampleFile("4010 837P"));
const DENTAL_FILE = toOhio(fileOf5010("837d", DENTAL));

const numbered = (number: number, file = FILE) => everywhere(file, "*000000001", `*00000000${number}`);
const servedOn = (day: string, file = FILE) => withElement(file, "DTP*472", 3, day);

const address = (name: string) => [name, "N3*9 FORD RD", "N4*DUNLOW*OH*437001234"];
const [PICK_UP, DROP_OFF] = [address("NM1*PW*2"), address("NM1*45*2")];
const taxi = (ends: string[]) => insertAfter(everywhere(body(1), "99213:25", "A0100"), "PRV", ends);
const ambulance = (ends: string[]) =>
  insertAfter(withElement(taxi(ends), "CLM", 5, "41:B:1"), "REF*EA", "CR1****A*DH*9");

const NURSING_FACILITY = withElement(INSTITUTIONAL, "CLM", 5, "21:A:1");
const VOID_OF_NOTHING = withElement(body(2), "CLM", 5, "11:B:8");

const FAULTS: [finding: string, file: string | string[], options?: TestOptions][] = [
  ["oh-sender ISA06", renamed(FILE, "7000001", "700001"), { fileName: "P2612077000001v001.837" }],
  ["oh-group-sender GS02", withElement(FILE, "GS", 2, "7000002")],
  ["oh-receiver ISA08", withElement(FILE, "ISA", 8, "ODJFS".padEnd(15))],
  ["oh-group-receiver GS03", withElement(inquiry(), "GS", 3, "ODJFS")],
  ["oh-set-receiver NM109", withElement(OLDER_FILE, "NM1*40", 9, "ODJFS")],
  ["oh-other-plan ISA06", renamed(FILE, "7000001", "7000002")],
  ["oh-other-plan ISA06", renamed(inquiry(), "7000001", "7000002")],
  ["oh-other-plan NM109", withElement(FILE, "NM1*41", 9, "7000002")],
  ["oh-qualifiers ISA05", withElement(FILE, "ISA", 5, "30")],
  ["oh-file-name", FILE, { fileName: "claims.x12" }],
  ["oh-wrapping LX", toText(FILE).replace("~\nLX", "~LX")],
  ["oh-mixed-types GS08", [...FILE, ...numbered(2, DENTAL_FILE)]],
  ["oh-mixed-types GS08", [...FILE, ...numbered(2, inquiry())]],
  ["oh-interchange-repeated ISA13", [...FILE, ...FILE]],
  ["oh-interchange-repeated ISA13", FILE, { earlierInterchanges: ["261207:000000001"] }],
  ["oh-test-claim-old DTP03", servedOn("20260614")],
  ["oh-test-claim-old DTP03", servedOn("20260614", DENTAL_FILE)],
  ["oh-test-claim-old DTP03", everywhere(bill(), "2026100", "2026060")],
  ["oh-pick-up-missing NM1", claims(taxi(DROP_OFF))],
  ["oh-drop-off-missing NM1", claims(taxi(PICK_UP))],
  ["oh-drop-off-missing NM1", claims(ambulance(PICK_UP))],
  ["oh-inquiry-payer NM109", withElement(inquiry(), "NM1*PR", 9, "OHIO")],
  ["oh-inquiry-payer NM103", withElement(inquiry(), "NM1*PR", 3, "OHIO")],
  ["oh-inquiry-unused REF", inquiry(insertAfter(older.STATUS_REQUEST, "REF*1K", "REF*LU*G1"))],
  [
    "oh-inquiry-unused SVC",
    inquiry(insertAfter(older.STATUS_REQUEST, "DTP*232", older.STATUS_REQUEST.slice(-3))),
  ],
];

test.each(FAULTS)("%s is the one finding (%#)", (finding, file, options) => {
  expect(summary(checkOhio(file, options))).toEqual([finding]);
});

test("every edit of Ohio's own is broken above", () => {
  expect(
    untested(
      OHIO,
      FAULTS.map(([finding]) => finding),
    ),
  ).toEqual([]);
});

test.each<[string, string[], TestOptions?]>([
  ["a test file of far fewer than 250 claims", FILE],
  ["an institutional file", bill(), { fileName: "I2612077000001v012.837" }],
  ["a dental file", DENTAL_FILE, { fileName: "D2612077000001v001.837" }],
  ["a 4010 file", OLDER_FILE, { fileName: "P2612077000001v001.837" }],
  ["a 4010 institutional file", toOhio(sampleFile("4010 837I"))],
  ["a 4010 dental file", toOhio(sampleFile("4010 837D"))],
  ["a 4010 status request", inquiry(), { fileName: "G2612077000001v001.276" }],
  [
    "a 5010 status request",
    toOhio(
      older.fileOf(
        STATUS_REQUEST_5010,
        older.inquiries("BHT*0010*13*R1*20261207*0900", "DTP*472*RD8*20261001-20261002"),
      ),
    ),
  ],
  ["one type in both versions", [...FILE, ...numbered(2, OLDER_FILE)]],
  ["a control number used on another day", [...FILE, ...withElement(FILE, "ISA", 9, "261208")]],
  ["one that an earlier file used on another day", FILE, { earlierInterchanges: ["261206:000000001"] }],
  ["a test claim of just six months ago", servedOn("20260615")],
  ["one of a short month's last day", servedOn("20260630"), { asOf: "2026-12-31" }],
  ["an older claim in production", withElement(servedOn("20260301"), "ISA", 15, "P")],
  ["a taxi with both addresses", claims(taxi([...PICK_UP, ...DROP_OFF]))],
  ["a taxi with them on its line", claims(insertAfter(taxi([]), "CN1", [...PICK_UP, ...DROP_OFF]))],
  ["a taxi in 4010, which has no loops for them", everywhere(OLDER_FILE, "99213:25", "A0100")],
  ["a nursing facility's lines without dates", bill(NURSING_FACILITY)],
  ["its lines with dates", bill(insertAfter(NURSING_FACILITY, "SV2", "DTP*472*RD8*20261001-20261005"))],
])("%s is clean", (_, file, options) => {
  expect(checkOhio(file, options)).toMatchObject({ verdict: "accepted", findings: [] });
});

test("a nursing facility's patient liability is AMT*F3, and F5 is told so", () => {
  const liable = (qualifier: string) => bill(insertAfter(NURSING_FACILITY, "CN1", `AMT*${qualifier}*25`));
  expect(claimIn(OHIO, liable("F3")).encounter.facility.patientLiability).toBe(2500);
  expect(checkOhio(liable("F5"))).toMatchObject({
    verdict: "rejected",
    findings: [{ field: "AMT01", expected: "F3" }],
  });
});

test.each([
  ["claims.x12", FILE, "P2612157000001v001.837"],
  ["P2612077000001v003.837", bill(), "I2612077000001v003.837"],
  ["p2612077000002V3.txt", FILE, "P2612077000001v003.837"],
  ["P2613017000001v000.837", FILE, "P2612157000001v001.837"],
  ["P2612077000001v001.837", inquiry(), "G2612077000001v001.276"],
])("the name %s gets a warning with the right one (%#)", (fileName, file, expected) => {
  expect(checkOhio(file, { fileName })).toMatchObject({ verdict: "accepted", findings: [{ expected }] });
});

test("the agency's identifiers and the age of a test claim are settings", async () => {
  const program = await loadProgram("ohio", { receiverId: "MMISODM", testClaimMonths: "12" });
  expect(summary(checkOhio(renamed(servedOn("20260101"), "MMISODJFS", "MMISODM"), { program }))).toEqual([]);
  await expect(loadProgram("ohio", { testClaimMonths: "six" })).rejects.toThrow(
    "testClaimMonths must be a whole",
  );
});

describe("what a fault rejects, and the answer", () => {
  const answer = answerBy(OHIO);

  test("every SNIP 4 fault rejects the set, but a warning stays one, and no other level is raised", () => {
    const edits = catalogue(OHIO);
    for (const national of [CLAIMS_5010, CLAIMS_4010].flatMap(Object.values).flatMap(({ edits }) => edits)) {
      const raised = national.snip === 4 && national.severity === "reject-record";
      expect(edits.get(national.code).severity === "reject-batch", national.code).toBe(raised);
    }
  });

  test("a sound file gets A, in a 999 or a 997 by its version, and nothing else", async () => {
    for (const [kind, file] of [
      ["999", FILE],
      ["997", OLDER_FILE],
      ["997", inquiry()],
    ]) {
      const responses = await answer(toText(file));
      expect([...responses.keys()]).toEqual(["ta1", kind]);
      expect(segmentsOf(responses.get(kind), "AK9")).toEqual(["AK9*A*1*1*1"]);
    }
  });

  test("one claim's SNIP 4 fault gets R, with the missing segment named", async () => {
    const responses = await answer(toText(claims(VOID_OF_NOTHING)));
    expect(segmentsOf(responses.get("999"), "IK3", "AK9")).toEqual(["IK3*REF*19*2300*I6", "AK9*R*1*1*0"]);
  });

  test("one bad set of two gets P", async () => {
    const file = toOhio(
      interchange([group([transactionSet(VOID_OF_NOTHING), transactionSet(body(1), "0002")])]),
    );
    expect(checkOhio(file).counts).toMatchObject({ accepted: 1, rejected: 2 });
    expect(segmentsOf((await answer(toText(file))).get("999"), "AK9")).toEqual(["AK9*P*2*2*1"]);
  });

  test("a claim that does not balance is rejected alone, in an 824 and no 277CA", async () => {
    const file = withElement(FILE, "CLM", 2, "150.31");
    expect(checkOhio(file).counts).toMatchObject({ accepted: 1, rejected: 1 });
    expect([...(await answer(toText(file))).keys()]).toEqual(["ta1", "999", "824"]);
  });

  test("a repeated control number is refused in the TA1", async () => {
    const responses = await answer(toText([...FILE, ...FILE]));
    expect(segmentsOf(responses.get("ta1"), "TA1").at(-1)).toMatch(/\*R\*025$/);
  });
});
