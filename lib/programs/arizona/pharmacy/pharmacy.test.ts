import { expect, test } from "vitest";
import { FileCheck } from "@/lib/core/check";
import { ALWAYS, changed, faults, members } from "@/lib/core/encounter/testing/records";
import { AS_OF, batch, billing, claim, planPayer } from "@/lib/core/ncpdp/testing/files";
import { utf8 } from "@/lib/core/testing/bytes";
import { textOf } from "@/lib/core/x12/acks/testing/responses";
import { loadDemo, loadProgram } from "@/lib/programs";
import { untested } from "../../testing/own-edits";
import { BAD_FILE_KIND } from "./bad-file";

const ARIZONA = await loadProgram("arizona");
const DEMO = await loadDemo("arizona");
const SENDER = "SHP9603184529301145011";
const CRN = "100000000017";
const ENDS = {
  senderId: SENDER,
  receiverId: "AHCCCS86-6004791",
  trailerMessage: "Attested Ida Marlowick CFO",
};

const plan = (changes = {}) => planPayer({ payerId: "930114501", ...changes });
const other = (changes = {}) => planPayer({ payerQualifier: "03", payerId: "MEDICARE", ...changes });
const paying = (...amounts) => ({
  payments: amounts.map(([paidQualifier, amountPaid]) => ({ paidQualifier, amountPaid })),
});
const request = (ofClaim = {}, changes = {}) =>
  billing({ claims: [claim({ payers: [plan()], ...ofClaim })], ...changes });
const withClaim = (ofClaim = {}, changes = {}) => batch([request(ofClaim, changes)], ENDS);
const withRequest = (changes) => withClaim({}, changes);
const withEnds = (changes) => batch([request()], { ...ENDS, ...changes });
const withPayers = (...payers) => withClaim({ payers });

function withVaccine({ incentive = 1543, dispensingFee = undefined, ...changes } = {}) {
  const reviews = [{ reviewCounter: 1, professionalService: "MA" }];
  const grossDue = 2000 + incentive + (dispensingFee ?? 0);
  return withClaim({ reviews, ingredientCost: 2000, incentive, dispensingFee, grossDue, ...changes });
}

function check(file, options = {}, program = ARIZONA) {
  const [notes, claims] = [[], []];
  const listener = { note: (note) => notes.push(note), record: ({ claim }) => claim && claims.push(claim) };
  const checking = new FileCheck(program, { asOf: AS_OF, plan: DEMO.plans[0], listener, ...options });
  checking.push(typeof file === "string" ? utf8(file) : file);
  const { report, fileType } = checking.finish();
  const respond = () =>
    fileType.acknowledge({
      fileName: "rx.txt",
      verdict: report.verdict,
      notes: async function* () {
        yield* notes;
      },
    });
  const found = report.findings.map(({ code, field, severity }) => `${code} ${field} ${severity}`);
  return { report, claims, found, respond };
}

const FAULTS = [
  ["az-ncpdp-sender 880-K1 reject-file", withEnds({ senderId: SENDER.replace(/1$/, "2") })],
  ["az-ncpdp-sender 880-K1 reject-file", withEnds({ senderId: SENDER.slice(0, -1) })],
  ["az-ncpdp-sender 880-K1 reject-file", withEnds({ senderId: `${SENDER}1` })],
  ["az-ncpdp-sender 880-K1 reject-file", withEnds({ senderId: SENDER.replace("960", "96-") })],
  [
    "az-ncpdp-other-plan 880-K1 reject-file",
    withEnds({ senderId: SENDER.replace("960318452", "960774106") }),
  ],
  ["az-ncpdp-other-plan 880-K1 reject-file", withEnds({ senderId: SENDER.replace("930114", "930227") })],
  ["az-ncpdp-other-plan 880-K1 reject-file", withEnds({ senderId: SENDER.replace("5011", "5021") })],
  ["az-ncpdp-receiver 880-K7 reject-file", withEnds({ receiverId: "AHCCCS8660047919" })],
  ["az-ncpdp-attestation 504-F4 reject-file", withEnds({ trailerMessage: "" })],
  ["az-ncpdp-attestation 504-F4 reject-file", withEnds({ trailerMessage: "END OF BATCH" })],
  ["az-ncpdp-attestation 504-F4 reject-file", withEnds({ trailerMessage: "Attested by" })],
  ["az-ncpdp-attestation 504-F4 reject-file", withEnds({ trailerMessage: "NOT ATTESTED" })],
  ["az-ncpdp-attestation 504-F4 reject-file", withEnds({ trailerMessage: "Uncertified draft" })],
  ["ncpdp-batch-version 102-A2 reject-file", withEnds({ batchVersion: "12" })],
  ["ncpdp-version 102-A2 reject-record", withRequest({ version: "D0" })],
  ["az-ncpdp-member-id 302-C2 reject-record", withRequest({ cardholderId: "10000001" })],
  [
    "az-ncpdp-pharmacy-id 202-B2 reject-record",
    withRequest({ pharmacyQualifier: "05", pharmacyId: "40211701" }),
  ],
  [
    "az-ncpdp-prescriber-id 466-EZ reject-record",
    withClaim({ prescriberQualifier: "12", prescriberId: "AT1234563" }),
  ],
  ["ncpdp-field-missing 411-DB reject-record", withClaim({ prescriberId: undefined })],
  ["ncpdp-field-missing 330-CW reject-record", withClaim({ alternateId: undefined })],
  [
    "az-ncpdp-original-crn 332-CY reject-record",
    withRequest({ transactionCode: "B3", patientId: `${CRN}01` }),
  ],
  ["H290 332-CY pend", withRequest({ transactionCode: "B2" })],
  ["H290 332-CY pend", withRequest({ transactionCode: "B3" })],
  ["H290 332-CY pend", withRequest({ patientId: CRN })],
  ["az-ncpdp-plan-payer AM05 reject-record", withPayers()],
  ["az-ncpdp-plan-payer AM05 reject-record", withPayers(other())],
  ["az-ncpdp-plan-payer 340-7C reject-record", withPayers(plan({ payerId: "930114" }))],
  ["az-ncpdp-plan-payer 340-7C reject-record", withPayers(plan(), plan())],
  ["az-ncpdp-plan-payer 339-6C reject-record", withPayers(plan({ payerQualifier: "03" }))],
  ["az-ncpdp-plan-payment 341-HB reject-record", withPayers(plan(paying()))],
  ["az-ncpdp-plan-payment 342-HC reject-record", withPayers(plan(paying(["07", 4100])))],
  ["az-ncpdp-plan-payment 342-HC reject-record", withPayers(plan(paying(["08", 4100], ["08", 5])))],
  ["az-ncpdp-plan-payment 431-DV reject-record", withPayers(plan(paying(["08", -4100])))],
  ["az-ncpdp-other-payer 340-7C reject-record", withPayers(other({ payerId: "MEDICARE D" }), plan())],
  ["az-ncpdp-other-payer 340-7C reject-record", withPayers(other({ payerId: "MB" }), plan())],
  ["az-ncpdp-other-payer 340-7C reject-record", withPayers(other({ payerId: undefined }), plan())],
  ["az-ncpdp-other-payer 338-5C reject-record", withPayers(plan({ coverageType: "P" }))],
  ["az-ncpdp-vaccine-fee 438-E3 reject-record", withVaccine({ incentive: 1544 })],
  ["az-ncpdp-vaccine 438-E3 reject-record", withVaccine({ reviews: [] })],
  ["az-ncpdp-vaccine 412-DC reject-record", withVaccine({ dispensingFee: 175 })],
  ["az-ncpdp-vaccine 409-D9 reject-record", withVaccine({ ingredientCost: undefined })],
  ["az-ncpdp-vaccine-charge 426-DQ warning", withVaccine({ usualCharge: 2000 })],
];

test.each(FAULTS)("finds %s alone", (finding, file) => {
  expect(check(file).found).toEqual([finding]);
});

test("every edit is tested", () => {
  const left = untested(
    ARIZONA,
    FAULTS.map(([finding]) => finding),
  );
  expect(left.filter((code) => code.startsWith("az-ncpdp-"))).toEqual([
    "az-ncpdp-file-name",
    "az-ncpdp-medicare",
  ]);
});

test.each([
  ["a receiver without its hyphen", withEnds({ receiverId: "AHCCCS866004791" })],
  ["a patient ID that is no CRN on a billing", withRequest({ patientId: "A10000001" })],
  ["Medicare before the plan", withPayers(other(paying(["07", 300])), plan({ coverageType: "02" }))],
  ["a count of the payers that paid", withPayers(other({ paymentCount: 2 }), plan({ paymentCount: 2 }))],
  ["a payment of nothing", withPayers(plan(paying(["08", 0])))],
  ["a vaccine at the cap", withVaccine()],
  [
    "a vaccine that was only dispensed",
    withVaccine({ reviews: [{ reviewCounter: 1 }], incentive: 0, dispensingFee: 175 }),
  ],
  [
    "a rebill without the plan's number",
    withClaim({ alternateId: undefined }, { transactionCode: "B3", patientId: CRN }),
  ],
])("takes %s", (_, file) => {
  expect(check(file).report).toMatchObject({ findings: [], counts: { accepted: 1 } });
});

test("reads the plan's number, payment and submitter ID, and the attestation", () => {
  const { report, claims } = check(withPayers(other(paying(["08", 300])), plan()));
  expect(claims[0].encounter).toMatchObject({ claimId: "RX1001", paid: 4100, submitterId: "9301145011" });
  expect(report.attestations).toMatchObject([
    { signer: "Ida Marlowick CFO", statement: ENDS.trailerMessage },
  ]);
});

test.each([
  ["AttestedIdaMarlowickCFO", "IdaMarlowickCFO"],
  ["ATTESTED_BY_IDA_MARLOWICK", "IDA MARLOWICK"],
  ["I attest, Ida Marlowick, CFO", "Ida Marlowick, CFO"],
  ["Ida Marlowick CFO attests", "Ida Marlowick CFO"],
  ["Certification: I. Marlowick", "I. Marlowick"],
  ["Att. Ida Marlowick", "Ida Marlowick"],
])("finds the signer in %s", (trailerMessage, signer) => {
  const { report } = check(withEnds({ trailerMessage }));
  expect(report).toMatchObject({ findings: [], attestations: [{ signer, statement: trailerMessage }] });
});

test.each([
  [["MCR", "MCR-D", "mcare b", "PART D", "MEDD", "AZMEDICARE"], "rejected"],
  [["MCRAE01", "MCAREHLTH", "MD", "MEDAVON", "PARTNERS"], "accepted"],
])("tells Medicare from another carrier: %j", (ids, verdict) => {
  for (const payerId of ids)
    expect(check(withPayers(other({ payerId }), plan())).report.verdict, payerId).toBe(verdict);
});

test("counts a claim as denied where the plan gives reject codes and no payment", () => {
  const file = withPayers(plan({ payments: [], payerRejects: [{ payerReject: "70" }] }));
  expect(check(file).report).toMatchObject({ findings: [], counts: { denied: 1 } });
});

test("holds the acronym to the plan's submitter code, where it has one", () => {
  const coded = (value) => ({
    plan: {
      ...DEMO.plans[0],
      identifiers: [...DEMO.plans[0].identifiers, { kind: "submitter-code", value }],
    },
  });
  expect(check(withClaim(), coded("SHP")).found).toEqual([]);
  expect(check(withClaim(), coded("WCC")).found).toEqual(["az-ncpdp-other-plan 880-K1 reject-file"]);
});

test("the cap on the vaccine fee is a setting", async () => {
  const raised = await loadProgram("arizona", { vaccineFeeCap: "20" });
  expect(check(withVaccine({ incentive: 2000 }), {}, raised).found).toEqual([]);
  await expect(loadProgram("arizona", { vaccineFeeCap: "$20" })).rejects.toThrow("vaccineFeeCap");
});

test.each([
  ["RX0001", undefined],
  ["pharmacy-2026-06-weekA.tx", undefined],
  ["pharmacy-2026-06-week-three.txt", "pharmacy-2026-06-week.txt"],
  ["rx.txt.TMP", "rx.txt"],
  ["rx.zip", "rx"],
])("the name %s", (fileName, expected) => {
  const { findings, verdict } = check(withClaim(), { fileName }).report;
  expect(findings).toMatchObject(expected ? [{ code: "az-ncpdp-file-name", expected }] : []);
  expect(verdict).toBe("accepted");
});

test("a zip is refused as one", () => {
  const { report } = check(utf8("PK\x03\x04\x14\0\0\0\x08\0rx.txt"));
  expect(report.findings).toMatchObject([
    { severity: "reject-file", message: expect.stringContaining("zip") },
  ]);
});

test("a member's Medicare must be on the claim under that name", () => {
  const reference = { members: members({ otherCoverage: [{ ...ALWAYS, kind: "medicare", payerName: "" }] }) };
  const [member] = reference.members.values();
  const judged = (...payers) =>
    faults(
      changed({ ...check(withPayers(...payers)).claims[0], origins: "[]" }, { "/member": member }),
      reference,
      { rules: ARIZONA },
    );
  expect(judged(other(), plan())).toEqual([]);
  expect(judged(plan(), other({ payerId: "999210" }))).toEqual(["az-ncpdp-medicare /payers/1/id"]);
  expect(judged(plan())).toEqual(["other-coverage /payers"]);
});

async function answer(file) {
  const [response] = await check(file).respond();
  if (!response) return undefined;
  const text = await textOf(response);
  const pieces = (async function* () {
    yield text;
  })();
  const statements = [];
  for await (const statement of BAD_FILE_KIND.explain(pieces)) statements.push(statement);
  return { ...response, text, statements };
}

test("the .bad file lists what was rejected, and a file with nothing rejected gets none", async () => {
  const requests = [request(), request({ alternateId: "=RX2", daysSupply: 0, quantity: 0 })];
  expect(await answer(withRequest({ transactionCode: "B2" }))).toBeUndefined();

  const partial = await answer(batch(requests, ENDS));
  expect(partial).toMatchObject({ kind: "bad", name: "rx.txt.bad" });
  expect(partial.text).toMatch(/^claim,2,[^,]*2"?,"?'=RX2.*ncpdp-nothing-dispensed.*405-D5/m);
  expect(partial.statements.map(({ subject }) => subject)).toEqual([
    "Overall",
    "Record 2, claim =RX2",
    "Record 2, claim =RX2",
  ]);
  expect(partial.statements[0].text).toMatch(/^1 claim was rejected/);

  const rejected = await answer(batch(requests, { ...ENDS, recordCount: 2 }));
  expect(rejected.statements.slice(0, 2)).toMatchObject([
    { text: expect.stringContaining("whole file") },
    { subject: "The file", codes: "ncpdp-record-count, reject code R8" },
  ]);
  expect(rejected.statements).toHaveLength(4);
});

test.each([0, 1])("plan %i's sample is sound, under its own name", (index) => {
  const options = {
    records: 200,
    pends: 0,
    rejects: 0,
    seed: 987_654_321,
    asOf: AS_OF,
    mode: "production",
    plan: index,
  };
  const context = { plan: DEMO.plans[index], fileName: DEMO.sampleName("ncpdp", options) };
  const { report } = check([...DEMO.samples.ncpdp(options)].join(""), context);
  expect(report).toMatchObject({ findings: [], counts: { accepted: 200 } });
});
