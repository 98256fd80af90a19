import { describe, expect, test } from "vitest";
import { summary } from "@/lib/core/x12/testing/check";
import { insertAfter, replace, withElement } from "@/lib/core/x12/testing/files";
import { loadProgram } from "@/lib/programs";
import { everywhere } from "../../testing/claims";
import { untested } from "../../testing/own-edits";
import { OTHER_FORM_FAULTS } from "../testing/other-forms";
import {
  ARIZONA,
  arizonaBody,
  arizonaFile,
  ATTESTATION,
  checkArizona,
  PLAN_PAYER_ID,
} from "../testing/files";

const BODY = arizonaBody();
const FILE = arizonaFile();

const inFile = (start: string, position: number, value: string, nth = 1) =>
  withElement(FILE, start, position, value, nth);
const adding = (start: string, added: string | string[], to = BODY) =>
  arizonaFile(insertAfter(to, start, added));
const place = (name: string, street = "9 FORD RD", n4 = "N4*DUNLOW*AZ*853001234") => [
  name,
  `N3*${street}`,
  n4,
];
const drug = (quantity: string) => adding("CN1", ["LIN**N4*00000000001", `CTP****${quantity}`]);

const PICK_UP = place("NM1*PW*2");
const DROP_OFF = place("NM1*45*2");
const transport = (ends: string[], code = "A0130") =>
  adding("PRV", ends, everywhere(BODY.slice(0, 42), "99213:25", code));

/** A payer ahead of the plan, which paid nothing. */
function withOtherPayer(id: string, filing = "CI", to = BODY) {
  const order = to === BODY ? "S" : "T";
  const payer = [
    `SBR*${order}*18***${filing === "MB" ? "47" : ""}****${filing}`,
    "CAS*PR*1*150.3",
    "AMT*D*0",
    "OI***Y***Y",
    "NM1*IL*1*ASHENBECK*ADA****MI*X1",
    `NM1*PR*2*ANOTHER PAYER*****PI*${id}`,
    "DTP*573*D8*20261010",
  ];
  return insertAfter(withElement(to, "SBR", 1, to === BODY ? "T" : "A"), "REF*F8", payer);
}

const BEHAVIORAL = withElement(FILE, "NM1*41", 9, "0799995552");
const CAPITATED = withElement(withElement(inFile("CN1", 1, "05"), "SVD", 2, "0"), "AMT", 2, "20.1");

const FAULTS: [finding: string, file: string[]][] = [
  ["az-sender ISA06", inFile("ISA", 6, "SEDGEWATER     ")],
  ["az-receiver ISA08", inFile("ISA", 8, "AHCCCS         ")],
  [
    "az-other-plan ISA06",
    everywhere(everywhere(inFile("ISA", 6, "970000008      "), "100001", "200002"), "CERTIFIER@", "OTHER@"),
  ],
  ["az-other-plan GS02", everywhere(FILE, "100001", "200002")],
  ["az-group-sender GS02", inFile("GS", 2, "100001")],
  ["az-group-receiver GS03", inFile("GS", 3, "AHCCCS")],
  ["az-group-receiver GS03", inFile("GS", 3, "AHCCCSPARTIAL")],
  ["az-reporting BHT06", inFile("BHT", 6, "CH")],
  ["az-submitter NM109", inFile("NM1*41", 9, "1000015562")],
  ["az-submitter NM109", inFile("NM1*41", 9, "100001555")],
  ["az-submitter NM109", inFile("NM1*41", 9, "1000015556")],
  ["az-submitter NM109", inFile("GS", 3, "AHCCCSDENIED")],
  ["az-attestation PER", arizonaFile(replace(BODY, "PER", [], 2))],
  ["az-attestation PER04", inFile("PER", 4, ATTESTATION.replace("ACCURATE", ""), 2)],
  ["az-attestation PER04", inFile("PER", 4, ATTESTATION.replace(/@.*/, ""), 2)],
  ["az-certifier PER04", inFile("PER", 4, ATTESTATION.replace("CERTIFIER", "CLERK"), 2)],
  ["az-contact PER05", arizonaFile(replace(BODY, "PER", `PER*IC**EM*${ATTESTATION}`, 2))],
  ["az-set-receiver NM109", inFile("NM1*40", 9, "123456789")],
  ["az-set-receiver NM103", inFile("NM1*40", 3, "ARIZONA")],
  ["az-member-id NM109", inFile("NM1*IL", 9, "A0000001")],
  ["az-member-id NM109", inFile("NM1*IL", 9, "S00000001")],
  ["az-payer NM109", inFile("NM1*PR", 9, PLAN_PAYER_ID)],
  ["az-payer NM108", inFile("NM1*PR", 8, "XV")],
  ["az-provider-id REF", arizonaFile(replace(BODY, "NM1*82", "NM1*82*1*OAKHOLT*RENNA"))],
  ["az-provider-id REF02", adding("PRV", "REF*G2*12345", replace(BODY, "NM1*82", "NM1*82*1*OAKHOLT*RENNA"))],
  ["az-original-crn REF02", adding("CLM", "REF*F8*10000000000101", withElement(BODY, "CLM", 5, "11:B:7"))],
  ["az-po-box N301", adding("PRV", place("NM1*77*2*THORNAPPLE ANNEX", "P.O. BOX 12"))],
  ["az-po-box N301", transport([...place("NM1*PW*2", "LOCKBOX 7"), ...DROP_OFF])],
  ["az-po-box N301", adding("CN1", place("NM1*77*2*THORNAPPLE ANNEX", "PO BOX 12"))],
  ["az-po-box N301", adding("CN1", place("NM1*45*2", "PO BOX 12"))],
  ["az-distance CR106", adding("REF*EA", "CR1****A*DH*10000")],
  ["az-plan-payer NM109", inFile("NM1*PR", 9, "1000015553", 2)],
  ["az-plan-claim-id REF", arizonaFile(replace(BODY, "REF*F8", []))],
  ["az-plan-claim-id REF02", inFile("REF*F8", 2, "9".repeat(31))],
  ["az-other-payer-id NM109", arizonaFile(withOtherPayer("1234567890"))],
  ["az-other-payer-id NM109", arizonaFile(withOtherPayer("OI", "MB"))],
  ["az-other-payer-id NM109", arizonaFile(withOtherPayer("OI", "CI", withOtherPayer("OI")))],
  ["az-other-insurance-id NM109", arizonaFile(withOtherPayer("123456789"))],
  ["az-allowed-amount CN1", arizonaFile(replace(BODY, "CN1", []))],
  ["az-allowed-amount CN102", inFile("CN1", 2, "")],
  ["az-contract-type CN101", withElement(BEHAVIORAL, "CN1", 1, "04")],
  ["az-line-payment SVD", arizonaFile(BODY.slice(0, -3))],
  ["az-payment-repeated SVD01", adding("DTP*573", BODY.slice(32, 35))],
  ["az-adjustments-dropped CAS", adding("CAS", `CAS*OA${"*23*0*".repeat(6).slice(0, -1)}`)],
  ["az-capitation CAS02", withElement(CAPITATED, "CAS", 3, "100.1")],
  ["az-drug-quantity CTP04", drug("100*ML")],
  ["az-drug-quantity CTP04", drug("1.25*UN")],
  ["H140 NM1", transport(DROP_OFF)],
  ["H140 N403", transport([...place("NM1*PW*2", "9 FORD RD", "N4*DUNLOW*AZ"), ...DROP_OFF])],
  ["H141 NM1", transport(PICK_UP)],
  [
    "H141 NM1",
    arizonaFile(
      insertAfter(
        withElement(transport(PICK_UP).slice(3, -3), "CLM", 5, "41:B:1"),
        "REF*EA",
        "CR1****A*DH*9",
      ),
    ),
  ],
  ["H290 REF", inFile("CLM", 5, "11:B:7")],
  ["H290 REF", inFile("CLM", 5, "11:B:8")],
  ["H290 REF02", adding("CLM", "REF*F8*100000000001")],
  ...OTHER_FORM_FAULTS,
];

test.each(FAULTS)("%s is the one finding (%#)", (finding, file) => {
  expect(summary(checkArizona(file))).toEqual([finding]);
});

test("every edit of Arizona's own is broken above, but for those against the state's records", () => {
  const findings = FAULTS.map(([finding]) => finding);
  const left = untested(ARIZONA, findings).filter((code) => !code.startsWith("az-ncpdp-"));
  expect(left).toEqual(["P353", "Z295", "Z297", "Z298"]);
});

test.each([
  ["the file as it is", FILE],
  [
    "an attestation with spaces, in lower case",
    inFile("PER", 4, ATTESTATION.replace("LIEFTHE", " LIEF THE ").toLowerCase(), 2),
  ],
  ["a behavioral health authority's state-only ID", withElement(BEHAVIORAL, "NM1*IL", 9, "S00000001")],
  [
    "a provider with a state ID and no NPI",
    adding("PRV", "REF*G2*123456", replace(BODY, "NM1*82", "NM1*82*1*OAKHOLT*RENNA")),
  ],
  [
    "a replacement that cites its CRN",
    adding("CLM", "REF*F8*100000000001", withElement(BODY, "CLM", 5, "11:B:7")),
  ],
  ["Medicare as another payer", arizonaFile(withOtherPayer("MB", "MB"))],
  ["a capitated line", replace(CAPITATED, "CAS", "CAS*CO*24*100.1")],
  ["the largest drug quantity", drug("99.990*ML")],
  ["transport with both addresses", transport([...PICK_UP, ...DROP_OFF])],
])("%s is clean", (_, file) => {
  expect(summary(checkArizona(file))).toEqual([]);
});

test("an NPI left empty is a syntax fault, and calls for no AHCCCS provider ID", () => {
  expect(summary(checkArizona(inFile("NM1*85", 9, "")))).toEqual(["element-needed NM109"]);
});

describe("outcomes", () => {
  test("H140 and H141 are for transport codes only, pend, and cannot be corrected online", () => {
    const pends = (code: string) => checkArizona(transport([], code)).counts.pended;
    expect(["A0021", "A0999", "S0209", "S0215", "T2001", "T2007"].map(pends)).toEqual([1, 1, 1, 1, 1, 1]);
    expect(["A0020", "A1000", "S0210", "T2000", "T2008"].map(pends)).toEqual([0, 0, 0, 0, 0]);
    const { verdict, findings } = checkArizona(transport([]));
    expect([verdict, ...findings.map(({ code, path, claimId }) => [code, path, claimId])]).toEqual([
      "accepted",
      ["H140", undefined, "P1"],
      ["H141", undefined, "P1"],
    ]);
  });

  test("the claims of a denied file count as denied", () => {
    const denied = everywhere(inFile("GS", 3, "AHCCCSDENIED"), PLAN_PAYER_ID, "1000015556");
    expect(checkArizona(denied)).toMatchObject({ verdict: "accepted", counts: { denied: 2 }, findings: [] });
  });

  test("without a plan, whose file it is cannot be judged, and the report says so", () => {
    const report = checkArizona(everywhere(FILE, "100001", "200002"), { plan: undefined });
    expect([report.verdict, report.skipped.toSorted()]).toEqual([
      "accepted",
      ["codes", "history", "limits", "members", "partners", "procedures", "providers"],
    ]);
  });

  test("the agency's identifiers are settings", async () => {
    const program = await loadProgram("arizona", { receiverId: "AHCCCS000000000" });
    expect(
      summary(checkArizona(everywhere(FILE, "AHCCCS866004791", "AHCCCS000000000"), { program })),
    ).toEqual([]);
    expect(checkArizona(FILE, { program }).findings[0]).toMatchObject({
      field: "ISA08",
      expected: "AHCCCS000000000",
    });
  });
});
