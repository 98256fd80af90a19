import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FileCheck } from "@/lib/core/check";
import { chunkSizes, latin1, SEEDED, split, utf16be, utf16le, utf8, wrap } from "@/lib/core/testing/bytes";
import { loadProgram } from "@/lib/programs";
import { MEMBER_FILE_TYPES } from "..";
import { CODES, OUR_CODES } from "../codes";
import { CASE_MANAGEMENT, PCP, SCREENING, writeSpan } from "../layouts";

const program = await loadProgram("ohio");
const plan = {
  name: "Hollowbeam Health Plan",
  identifiers: [
    { kind: "plan-id", value: "9620417" },
    { kind: "submitter-number", value: "961" },
  ],
  certifiers: [],
};

const WHO = { planId: "9620417", memberId: "910000000001" };
const CASE = { ...WHO, trackingId: "CT1", enrolledOn: "09/01/2026" };
const SCREENED = {
  screeningCompleted: "T",
  screeningDate: "09/10/2026",
  screenedBy: "01",
  screeningConditions: "24,07",
};
const ASSESSED = { assessmentCompleted: "T", assessmentDate: "09/20/2026", assessmentConditions: "07" };
const NOT_SCREENED = { screeningCompleted: "F", screeningConditions: "", screeningReason: "05" };
const NOT_ASSESSED = { assessmentCompleted: "F", assessmentConditions: "", assessmentReason: "01" };
const SPAN = { id: "1", action: "A", condition: "24", from: "09/15/2026" };

const pcp = (values = {}) =>
  PCP.write({ ...WHO, month: "10/2026", status: "2", providerId: "0412345", payment: "1", ...values });
const screening = (values = {}) => SCREENING.write({ ...CASE, ...SCREENED, ...ASSESSED, ...values });
const managed = (span = {}, values = {}) =>
  CASE_MANAGEMENT.write({ ...CASE, spans: [writeSpan({ ...SPAN, ...span })], ...values });
const TYPES = [
  ["pcp", pcp()],
  ["screening", screening()],
  ["case-management", managed()],
];

function read(file: string | Uint8Array, context = {}, sizes = [Infinity]) {
  const records = [];
  const listener = { record: ({ tracked }) => records.push(tracked) };
  const check = new FileCheck(program, { asOf: "2026-12-15", plan, ...context, listener });
  for (const chunk of split(typeof file === "string" ? utf8(file) : file, sizes)) check.push(chunk);
  return { ...check.finish().report, records, values: records.map(({ data }) => data.values) };
}

const codesOf = (text: string, context = {}) => read(text, context).findings.map(({ code }) => code);

/** The code, the field that the finding names, the text at its column, and a record with that one fault. */
// prettier-ignore
const FAULTS = [
  ["01", "SCREENDATE", ":", screening().replace("SCREENDATE|", "SCREENDATE:")],
  ["01", "PAYARRANGE", "", pcp().slice(0, -1)],
  ["01", "MEDSCRNRESULT", "07;24", screening({ screeningConditions: "07;24" })],
  ["01", "CMDATA", "1,A,24", managed().replace(",~", "~")],
  ["01", "CMDATA", "1,A,99", managed({ condition: "99", description: "Pain", to: "10/01/2026" }).replace(/~$/, ",~")],
  ["02", "CASETRACKID", "A", screening({ trackingId: "A".repeat(17) })],
  ["02", "CASETRACKID", "ct-1", managed({}, { trackingId: "ct-1" })],
  ["03", "MCPMEDPROVNO", "962041", pcp({ planId: "962041" })],
  ["04", "MEDRECIPIENTID", "91", screening({ memberId: "91000000000" })],
  ["04", "MEDRECIPIENTID", "91", pcp({ memberId: "9100000000" })],
  ["05", "MCPENROLLDATE", "09/31", screening({ enrolledOn: "09/31/2026" })],
  ["05", "MCPENROLLDATE", "2026", managed({}, { enrolledOn: "2026-09-01" })],
  ["06", "SCREENBYIND", "3", screening({ screenedBy: "3" })],
  ["07", "NONMEDSCRNRESULT", "01,03", screening({ assistance: "01,03" })],
  ["08", "MEDSCRNRESULT", "44", screening({ screeningConditions: "44" })],
  ["08", "MEDSCRNRESULT", "07,25", screening({ screeningConditions: "07,25" })],
  ["08", "MEDSCRNRESULT", "07,", screening({ screeningConditions: "07," })],
  ["09", "REASONSCREEN", "03", screening({ ...NOT_SCREENED, screeningReason: "03" })],
  ["10", "CASETRACKID", "~", screening({ trackingId: "" })],
  ["11", "MCPMEDPROVNO", "~", managed({}, { planId: "" })],
  ["12", "MEDRECIPIENTID", "~", pcp({ memberId: "" })],
  ["13", "MCPENROLLDATE", "~", screening({ enrolledOn: "" })],
  ["14", "CMDATA", ",~", managed({ from: "" })],
  ["15", "CMDATA", ",,09", managed({ condition: "" })],
  ["16", "SCREENCOMPLETE", "~", screening({ screeningCompleted: "" })],
  ["16", "SCREENCOMPLETE", "~", SCREENING.write(CASE)],
  ["17", "SCREENDATE", "~", screening({ screeningDate: "" })],
  ["18", "SCREENBYIND", "~", screening({ screenedBy: "" })],
  ["19", "MEDSCRNRESULT", "~", screening({ screeningConditions: "" })],
  ["20", "REASONSCREEN", "~", screening({ screeningCompleted: "F" })],
  ["21", "ASSESSCOMPLETE", "~", screening({ assessmentCompleted: "" })],
  ["22", "ASSESSDATE", "~", screening({ assessmentDate: "" })],
  ["24", "REASONASSESS", "~", screening({ ...NOT_ASSESSED, assessmentReason: "" })],
  ["34", "CMDATA", "1234567", managed({ id: "1234567" })],
  ["35", "SCREENDATE", "07/17", screening({ screeningDate: "07/17/2026" })],
  ["36", "SCREENDATE", "SCREENDAY", screening().replace("SCREENDATE", "SCREENDAY")],
  ["36", "CASETRACKID", "MCPMED", managed().replace("CASETRACKID|CT1~", "")],
  ["36", "DISENROLLDATE", "CMDATA", managed().replace("DISENROLLDATE|~", "")],
  ["36", "PCPSTATUS", "|2", pcp().replace("PCPSTATUS", "")],
  ["37", "CMDATA", "1,A,07", managed({}, { spans: [writeSpan(SPAN), writeSpan({ ...SPAN, condition: "07" })] })],
  ["40", "SCREENDATE", "09/10", screening().replace("SCREENDATE|", "")],
  ["40", undefined, "knee", managed({ condition: "99", description: "Pain in knee" }).replace(" in ", "~")],
  ["41", "DISENROLLDATE", "13", screening({ disenrolledOn: "13/01/2026" })],
  ["41", "DISENROLLDATE", "08", managed({}, { disenrolledOn: "08/31/2026" })],
  ["42", "SCREENCOMPLETE", "Y", screening({ screeningCompleted: "Y" })],
  ["43", "SCREENDATE", "9/10", screening({ screeningDate: "9/10/2026" })],
  ["44", "ASSESSCOMPLETE", "t", screening({ assessmentCompleted: "t" })],
  ["45", "ASSESSDATE", "02/29", screening({ assessmentDate: "02/29/2027" })],
  ["46", "ASSESSRESULT", "7", screening({ assessmentConditions: "7" })],
  ["46", "ASSESSRESULT", "25", screening({ assessmentConditions: "25" })],
  ["47", "REASONASSESS", "01,02", screening({ ...NOT_ASSESSED, assessmentReason: "01,02" })],
  ["48", "CMDATA", ",A", managed({ id: "" })],
  ["48", "CMDATA", "~", managed({}, { spans: [""] })],
  ["49", "CMDATA", "D", managed({ action: "D" })],
  ["50", "CMDATA", ",24", managed({ action: "" })],
  ["51", "CMDATA", "00", managed({ condition: "00" })],
  ["51", "CMDATA", "25", managed({ condition: "25" })],
  ["52", "CMDATA", "09/15/026", managed({ from: "09/15/026" })],
  ["53", "CMDATA", "open", managed({ to: "open" })],
  ["54", "REASONSCREEN", "05", screening({ screeningReason: "05" })],
  ["54", "REASONSCREEN", "05", screening({ ...NOT_SCREENED, screeningCompleted: "T" })],
  ["55", "MEDSCRNRESULT", "24", screening({ ...NOT_SCREENED, screeningConditions: "24" })],
  ["55", "NONMEDSCRNRESULT", "01", screening({ ...NOT_SCREENED, assistance: "01" })],
  ["56", "REASONASSESS", "99", screening({ assessmentReason: "99" })],
  ["57", "ASSESSRESULT", "07", screening({ ...NOT_ASSESSED, assessmentConditions: "07" })],
  ["58", "SCREENDATE", "10/01", screening({ disenrolledOn: "09/30/2026", screeningDate: "10/01/2026" })],
  ["59", "ASSESSDATE", "07/17", screening({ assessmentDate: "07/17/2026" })],
  ["60", "ASSESSDATE", "09/20", screening({ disenrolledOn: "09/19/2026" })],
  ["61", "CMDATA", "07/17", managed({ from: "07/17/2026" })],
  ["62", "CMDATA", "09/15", managed({}, { disenrolledOn: "09/14/2026" })],
  ["65", "MCPMEDPROVNO", "9620538", screening({ planId: "9620538" })],
  ["65", "MCPMEDPROVNO", "9620538", pcp({ planId: "9620538" })],
  ["68", "PCPSTATUS", "PCPSTATUS|9", `${pcp()}PCPSTATUS|9~`],
  ["68", "SCREENDATE", "SCREENDATE|09/20", screening().replace("ASSESSDATE", "SCREENDATE")],
  ["69", "CMDATA", "09/14", managed({ to: "09/14/2026" })],
  ["73", "MCPENROLLDATE", "06/30", screening({ enrolledOn: "06/30/2001" })],
  ["74", "MCPENROLLDATE", "11/01", managed({}, { enrolledOn: "11/01/2026" })],
  ["79", "CMDATA", "Wheezing", managed({ description: "Wheezing" })],
  ["79", "CMDATA", ",09/15", managed({ condition: "99" })],
  ["79", "OTHSCRMEDSCRN", "~", screening({ screeningConditions: "07,99" })],
  ["79", "OTHASSMEDSCRN", "Pain", screening({ assessmentDescription: "Pain" })],
  ["oh-recipient-id-short", "MEDRECIPIENTID", "91", managed({}, { memberId: "9100000000" })],
  ["oh-date-in-future", "SCREENDATE", "09/10/2062", screening({ screeningDate: "09/10/2062" })],
  ["oh-date-in-future", "ASSESSDATE", "12/16/26", screening({ assessmentDate: "12/16/26" })],
  ["oh-date-in-future", "CMDATA", "09/15/35", managed({ from: "09/15/35" })],
  ["oh-member-label", "MEDRECIPIENTID", "MEDMEMBERID", screening().replace("MEDRECIPIENTID", "MEDMEMBERID")],
  ["oh-record-too-long", undefined, "CASETRACKID", managed({ condition: "99", description: "x".repeat(9000) })],
  ["oh-pcp-month", "ENROLLMONTH", "13", pcp({ month: "13/2026" })],
  ["oh-pcp-status", "PCPSTATUS", "3", pcp({ status: "3", providerId: "" })],
  ["oh-pcp-provider", "PCPMEDICAIDID", "~", pcp({ status: "1", providerId: "" })],
  ["oh-pcp-provider", "PCPMEDICAIDID", "412345", pcp({ providerId: "412345" })],
  ["oh-pcp-provider-unused", "PCPMEDICAIDID", "0412345", pcp({ status: "0" })],
  ["oh-pcp-payment", "PAYARRANGE", "~", pcp({ payment: "" })],
] as const;

const WARNINGS = [
  "19",
  "oh-date-in-future",
  "oh-recipient-id-short",
  "oh-member-label",
  "oh-pcp-provider-unused",
];

test.each(FAULTS)("%s, in %s at '%s'", (code, field, text, record) => {
  const [type, sound] = TYPES[record.includes("PAYARRANGE") ? 0 : record.includes("CMDATA") ? 2 : 1];
  for (const end of ["", "\r\n"]) {
    const file = [sound, record, sound].join(end);
    const { findings, counts, values } = read(file);
    const warns = WARNINGS.includes(code);
    expect(findings).toMatchObject([
      { code, record: 2, severity: warns ? "warning" : "reject-record", line: end ? 2 : 1 },
    ]);
    const [{ line, column, message }] = findings;
    expect(findings[0].field).toBe(field);
    expect(file.split("\r\n")[line - 1].slice(column - 1, column - 1 + text.length)).toBe(text);
    expect(message).not.toMatch(/undefined|NaN/);
    expect(counts).toMatchObject({ records: 3, rejected: warns ? 0 : 1 });
    expect(values.map(Boolean)).toEqual([true, warns, true]);
  }
  expect(MEMBER_FILE_TYPES.find(({ id }) => id === type).edits.map((edit) => edit.code)).toContain(code);
});

test("every code that the file alone can answer is tested, and every code is in the catalogue", () => {
  const all = Object.values({ ...CODES, ...OUR_CODES });
  const alone = all.filter(({ needs }) => !needs || needs === "partners").map(({ code }) => code);
  expect(new Set([...FAULTS.map(([code]) => code), "oh-member-file-name"])).toEqual(new Set(alone));
  expect(MEMBER_FILE_TYPES.flatMap(({ edits }) => edits)).toEqual(expect.arrayContaining(all));
});

test.each([
  ["a screening alone", SCREENING.write({ ...CASE, ...SCREENED })],
  ["an assessment alone", SCREENING.write({ ...CASE, ...ASSESSED })],
  ["a negative assessment", screening({ assessmentConditions: "" })],
  ["a screening that found only assistance", screening({ screeningConditions: "", assistance: "01,02" })],
  ["interviews that were not completed", screening({ ...NOT_SCREENED, ...NOT_ASSESSED })],
  ["a screening without the disenrollment's label", screening().replace("DISENROLLDATE|~", "")],
  ["45 days before the enrollment", screening({ screeningDate: "07/18/2026" })],
  ["the day of the disenrollment", screening({ disenrolledOn: "09/20/2026" })],
  ["the first enrollment that is screened", screening({ enrolledOn: "07/01/2001" })],
  ["case management for an earlier one", managed({}, { enrolledOn: "06/01/2001" })],
  [
    "the last day that the two-month rule allows",
    managed({ from: "11/02/2026" }, { enrolledOn: "10/31/2026" }),
  ],
  ["a span of one day", managed({ to: "09/15/2026" })],
  [
    "condition 25 before July 2003",
    managed({ condition: "25", from: "06/30/2003" }, { enrolledOn: "01/01/2003" }),
  ],
  ["a member with no PCP", pcp({ status: "0", providerId: "" })],
  ["a description that reads like X12", managed({ condition: "99", description: "ISA*00* GS*HC" })],
])("%s is sound", (_, record) => {
  expect(read(record)).toMatchObject({ findings: [], counts: { records: 1, accepted: 1 } });
});

test("values are read into the state's own terms", () => {
  const enrollment = { trackingId: "CT1", planId: "9620417", enrolledOn: "2026-09-01", disenrolledOn: null };
  const blank = { completed: true, description: "", reason: "" };
  expect(read(pcp()).values).toEqual([
    { month: "2026-10", planId: "9620417", status: "2", providerId: "0412345", payment: "1" },
  ]);
  expect(read(screening({ screenedBy: "2" })).values).toEqual([
    {
      ...enrollment,
      screening: { ...blank, date: "2026-09-10", by: "02", assistance: [], conditions: ["07", "24"] },
      assessment: { ...blank, date: "2026-09-20", conditions: ["07"] },
    },
  ]);
  const span = { id: "1", action: "C", condition: "99", description: "Fall, 09/01/26, left hip" };
  expect(
    read(managed({ ...span, from: "09/15/26", to: "01/31/27" }, { enrolledOn: "09/01/99" })).values,
  ).toEqual([
    { ...enrollment, enrolledOn: "1999-09-01", spans: [{ ...span, from: "2026-09-15", to: "2027-01-31" }] },
  ]);
});

test("a record's other faults are found beside one of its form", () => {
  expect(
    codesOf(screening({ planId: "", assessmentDate: "x" }).replace("SCREENBYIND|", "SCREENBYIND=")),
  ).toEqual(["11", "01", "45"]);
});

test("the submission month is the name's, or else that of receipt", () => {
  const october = managed({}, { enrolledOn: "10/01/2026" });
  expect(codesOf(october, { fileName: "c9611126.t00" })).toEqual(["74"]);
  expect(codesOf(october, { fileName: "c9611226.t00", asOf: "2026-11-30" })).toEqual([]);
  expect(codesOf(october, { asOf: "2026-11-30" })).toEqual(["74"]);
  expect(codesOf(october, { fileName: "c9611326.t00" })).toEqual(["oh-member-file-name"]);
});

test.each([
  ["p9611226.t07", plan, undefined],
  ["p9991226.t00", undefined, undefined],
  ["p9991226.t00", plan, "p9611226.t00"],
  ["s9611126.t01", plan, "p9611126.t01"],
  ["P9611226.T3.txt", undefined, "p9611226.t03"],
  ["members.txt", plan, "p9611226.t00"],
  ["members.txt", undefined, "pxxx1226.t00"],
])("the right name for %s", (fileName, sender, expected) => {
  const { findings, verdict } = read(pcp(), { fileName, plan: sender });
  expect(verdict).toBe("accepted");
  expect(findings).toMatchObject(expected ? [{ code: "oh-member-file-name", expected }] : []);
});

describe.each(TYPES)("a %s file", (type, sound) => {
  test.each([
    ["a title", "Members for December"],
    ["a record without its first field", sound.replace(/^.*?~/, "")],
    ["a record with other delimiters", sound.replaceAll("|", "=").replaceAll("~", ";")],
    ["a record of another type", type === "screening" ? managed() : screening()],
  ])("is known though it begins with %s", (_, first) => {
    expect(read([first, sound, sound].join("\n"))).toMatchObject({
      type,
      counts: { records: 3, rejected: 1 },
      findings: [{ record: 1 }],
    });
  });

  test("is known from one record whose last label is wrong", () => {
    expect(read(sound.replace(/\w+(?=\|[^|]*$)/, "LAST"))).toMatchObject({
      type,
      findings: [{ code: "36" }],
    });
  });

  test("never throws, and chunks change nothing, whatever is done to its bytes", () => {
    const bytes = utf8(
      Array(Math.ceil(9000 / sound.length))
        .fill(sound)
        .join("\n"),
    );
    const changes = fc.array(
      fc.tuple(fc.nat(bytes.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(...utf8("|~,\n")))),
      { minLength: 1, maxLength: 40, size: "max" },
    );
    fc.assert(
      fc.property(changes, chunkSizes, (each, sizes) => {
        const changed = bytes.slice();
        for (const [at, byte] of each) changed[at] = byte;
        const whole = read(changed, { type });
        expect(whole.records.filter(({ data }) => data.values)).toHaveLength(whole.counts.accepted);
        expect(JSON.stringify(read(changed, { type }, sizes))).toBe(JSON.stringify(whole));
      }),
      { ...SEEDED, numRuns: 15 },
    );
  });
});

test("a table whose headings are the labels is not taken for the file", () => {
  expect(codesOf(`${PCP.labels.join()}\n10/2026,9620417,910000000001,2,0412345,1\n`)).toEqual([
    "file-type-unknown",
  ]);
});

describe("however a file was saved, it reads the same", () => {
  const records = [
    managed({ condition: "99", description: "Ménière's disease, severe" }),
    managed({ action: "X" }),
    managed(),
  ];
  const lines = `${records.join("\n")}\n`;
  const gist = ({ values, findings }) => [
    values,
    findings.map(({ code, record, value }) => [code, record, value]),
  ];

  test.each([
    ["run on", records.join("")],
    ["with CRLF and a closing Ctrl-Z", `${lines.replaceAll("\n", "\r\n")}\x1a`],
    ["with CR", lines.replaceAll("\n", "\r")],
    ["with blank lines and trailing spaces", `\n${lines.replaceAll("\n", "  \n\n")}`],
    ["wrapped at 80", wrap(records.join(""), 80, "\r\n")],
    ["with a field to a line", lines.replaceAll("~", "~\n")],
    ["with a byte order mark", `\ufeff${lines}`],
    ["as Windows-1252", latin1(lines)],
    ["as UTF-16LE", utf16le(`\ufeff${lines}`)],
    ["as UTF-16BE", utf16be(`\ufeff${lines}`)],
  ])("%s", (_, file) => {
    expect(gist(read(file))).toEqual(gist(read(lines)));
  });

  test("and a finding in a wrapped record is on the line that an editor shows", () => {
    const file = wrap(records.join(""), 37);
    const [{ line, column }] = read(file).findings;
    expect(file.split("\n")[line - 1][column - 1]).toBe("X");
  });
});
