import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { detectKind } from "./read-import";
import { read, sourceOf, zipOf } from "./testing/files";

const FY = { from: "2025-10-01" };
const lines = (...texts) => texts.map((text) => `${text}\r\n`).join("");
const error = (message: RegExp, where = {}) => [{ ...where, message: expect.stringMatching(message) }];
const descriptions = ({ records }) =>
  Object.fromEntries(Object.entries(records).map(([code, [{ description }]]: any) => [code, description]));

const order = (...entries) =>
  lines(
    ...entries.map(
      ([code, valid], at) =>
        `${String(at + 1).padStart(5, "0")} ${code.padEnd(7)} ${valid} ${"Short".padEnd(60)} Long, for ${code}`,
    ),
  );
const CM = order(["A00", 0], ["A000", 1], ["I10", 1], ["QA00101", 1], ["T1491XA", 1], ["Z0000", 1]);
const PCS = order(["001", 0], ["0016070", 1], ["0DTJ4ZZ", 1], ["B020ZZZ", 1]);
const DX = Buffer.from("0010  First\n38600 Ménière's\nE8020 Third\nV700  Fourth\n", "latin1");
const SG = "0010 First\n016  Second\n";

const hcpcs = (start, description, added = "", ended = "") =>
  added ? `${(start + description).padEnd(268)}${added}20200101${ended.padEnd(8)}N` : start + description;
const ANWEB = lines(
  "A note in prose, from 2020",
  "",
  hcpcs("   GP001007", "A modifier", "19990101"),
  hcpcs("A0021001003", "A description that", "19850101", "20191231"),
  hcpcs("A0021002004", "goes on"),
  hcpcs("D0120001003", "Licensed", "19850101"),
  hcpcs("T1015001003", "The last", "20020101"),
);

const tabs = (...rows) => lines(...rows.map((row) => row.replaceAll("|", "\t")));
const PACKAGE = tabs(
  "PRODUCTID|PRODUCTNDC|NDCPACKAGECODE|PACKAGEDESCRIPTION|STARTMARKETINGDATE|ENDMARKETINGDATE|NDC_EXCLUDE_FLAG|SAMPLE_PACKAGE",
  'p1|1234-5678|1234-5678-90|"1 VIAL|20200101||N|N',
  "p2|12345-678|12345-678-90|2 VIALS|20200101|20211231|N|N",
  "p3|12345-678|12345-678-90|2 VIALS|20210601|20221231|N|N",
  "p4|12345-6789|12345-6789-0|3 VIALS|20200101||N|N",
  "p5|12345-N789|12345-N789-0|4 VIALS|20200101||N|N",
);
const PRODUCT = tabs("PRODUCTID|PROPRIETARYNAME|NONPROPRIETARYNAME", "p1|Brand|generic", "p2||generic");

const OFFICIAL = {
  "icd-10": CM,
  "icd-10-pcs": PCS,
  "icd-9": DX,
  "icd-9-pcs": SG,
  hcpcs: ANWEB,
  ndc: PACKAGE,
};

describe("an official file", () => {
  test("of ICD-10 gives its valid codes, and is the whole set for the period given", async () => {
    const { records, scope, errors } = await read("icd-10", gzipSync(CM), { ...FY, to: "2026-09-30" });
    const period = { from: "2025-10-01", to: "2026-09-30" };
    expect(errors).toEqual([]);
    expect(Object.keys(records)).toEqual(["A000", "I10", "QA00101", "T1491XA", "Z0000"]);
    expect(records.I10).toEqual([{ set: "icd-10", code: "I10", description: "Long, for I10", ...period }]);
    expect(scope.complete).toEqual(period);
    expect(descriptions(await read("icd-10", lines("A000    One", "T1491XA Two"), FY))).toEqual({
      A000: "One",
      T1491XA: "Two",
    });
  });

  test("of ICD-9 keeps zeros and Latin-1", async () => {
    expect(descriptions(await read("icd-9", DX, FY))).toEqual({
      "0010": "First",
      38600: "Ménière's",
      E8020: "Third",
      V700: "Fourth",
    });
    expect(descriptions(await read("icd-9-pcs", SG, FY))).toEqual({ "0010": "First", "016": "Second" });
  });

  test("of HCPCS has its own dates, modifiers and continuations", async () => {
    const result = await read("hcpcs", ANWEB);
    expect(descriptions(result)).toEqual({
      GP: "A modifier",
      A0021: "A description that goes on",
      T1015: "The last",
    });
    expect(result.records.A0021).toMatchObject([{ from: "1985-01-01", to: "2019-12-31" }]);
    expect(result).toMatchObject({ errors: [], notices: [expect.stringContaining("CPT or CDT: 1 code")] });
    expect(result.scope.complete).toBeUndefined();
  });

  test("of NDCs has 11 digits, and names where the zip has them", async () => {
    const result = await read("ndc", zipOf({ "product.txt": PRODUCT, "package.txt": PACKAGE }));
    expect(descriptions(result)).toEqual({
      "01234567890": 'Brand: "1 VIAL',
      12345067890: "generic: 2 VIALS",
      12345678900: "3 VIALS",
    });
    expect(result.records["12345067890"]).toMatchObject([{ from: "2020-01-01", to: "2022-12-31" }]);
    expect(result.notices.at(-1)).toMatch(/1 package, first on line 6/);
  });

  test("reads the same once an editor or a spreadsheet has saved it again", async () => {
    const padded = CM.replaceAll(" ", "\u00a0").replaceAll("\r", "\0\r");
    expect(await read("icd-10", padded, FY)).toEqual(await read("icd-10", CM, FY));
    const packages = PACKAGE.replace('"', "").replace(/^p5.*/m, "");
    expect((await read("ndc", packages.replaceAll("\t", ";"))).records).toEqual(
      (await read("ndc", packages)).records,
    );
  });

  test("is found among the others in its zip", async () => {
    const zip = zipOf({
      "about.pdf": "%PDF-",
      "addenda.txt": "Add: A000 New",
      "codes.txt": "A000    One",
      "order.txt": CM,
      "SHORT_DX.txt": "0010  Short",
      "LONG_DX.txt": DX,
      "LONG_SG.txt": SG,
    });
    expect(descriptions(await read("icd-10", zip, FY)).A000).toBe("Long, for A000");
    expect(descriptions(await read("icd-9", zip, FY))["0010"]).toBe("First");
    expect((await read("icd-10", zipOf({ "a.txt": CM, "b.txt": CM }), FY)).errors).toEqual(
      error(/both "a.txt" and "b.txt"/),
    );
  });

  test.each(Object.entries(OFFICIAL))(
    "of %s is recognized, and refused as any other set",
    async (set, file) => {
      expect((await detectKind(sourceOf(file))).id).toBe(set);
      for (const other of [...Object.keys(OFFICIAL), "cpt", "revenue", "members"].filter(
        (each) => each !== set,
      )) {
        expect((await read(other, file, FY)).errors).toEqual(
          error(/is laid out as .*, but this import is for/),
        );
      }
    },
  );

  test.each([
    ["icd-10", CM, {}, /no dates of its own/, { option: "from" }],
    ["icd-10", CM, { ...FY, to: "2025-09-30" }, /before the first/, { option: "to" }],
    ["icd-10", `${CM}00007 Z9`, FY, /not a line of CMS's order file/, { line: 7 }],
    ["hcpcs", ANWEB.slice(0, -12), {}, /T1015 is cut short/, { line: 7 }],
    ["hcpcs", ANWEB.replace("A0021002", "A0022002"), {}, /continues A0022/, { line: 5 }],
    ["ndc", PACKAGE.replace("20211231", "2021"), {}, /marketing dates/, { line: 3 }],
    ["ndc", PRODUCT, {}, /Import package.txt/, {}],
  ])("is refused with the reason: %#", async (set, file, options, message, where) => {
    expect((await read(set, file, options)).errors).toEqual(error(message, where));
  });
});

test("a table is not taken for an official file, whatever its rows open with", async () => {
  const members = (id) =>
    `Member ID,Last name,First name,Birth date,Sex\n${`${id},Doe,Jo,1980-01-02,F\n`.repeat(9)}`;
  for (const id of ["250000000031", "A00000000041", "1234 5", "12345 ", "A000    B"]) {
    expect(Object.keys((await read("members", members(id))).records)).toEqual([id.replace(/ +/, " ").trim()]);
  }
  expect(descriptions(await read("cpt", "99998 , One\n99999 , Two\n", FY))).toEqual({
    99998: "One",
    99999: "Two",
  });
});

describe("a plain list", () => {
  test("has its own dates, or those given", async () => {
    const { records, scope } = await read(
      "revenue",
      "Code;Description;From;To\n450;One;2020-01-01;2020-12-31\n0451;;;\n",
      FY,
    );
    expect(records).toEqual({
      "0450": [{ set: "revenue", code: "0450", description: "One", from: "2020-01-01", to: "2020-12-31" }],
      "0451": [{ set: "revenue", code: "0451", description: "", from: "2025-10-01", to: null }],
    });
    expect(scope.complete).toBeUndefined();
  });

  test("is the whole set only if that is said", async () => {
    expect((await read("cpt", "Code\n99999\n", { ...FY, complete: true })).scope.complete).toEqual({
      ...FY,
      to: null,
    });
  });

  test("needs no headings", async () => {
    expect(descriptions(await read("cpt", "00100\n0001F\n", FY))).toEqual({ "00100": "", "0001F": "" });
    expect(descriptions(await read("cdt", "D0001;One, two\nD0002;Three\n", FY))).toEqual({
      D0001: "One, two",
      D0002: "Three",
    });
  });

  test.each([
    ["cpt", "Code\n99999\n", {}, /no From column/, { option: "from" }],
    ["cpt", "Code\n100\n", FY, /lost leading zeros/, { line: 2, column: "Code" }],
    ["cpt", "Code\nD0120\n", FY, /not a CPT code/, { line: 2, column: "Code" }],
    ["icd-9", "Code\n3.1\n", FY, /lost zeros/, { line: 2, column: "Code" }],
  ])("is refused with the reason: %#", async (set, file, options, message, where) => {
    expect((await read(set, file, options)).errors).toEqual(error(message, where));
  });
});
