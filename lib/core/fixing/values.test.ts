import { expect, test } from "vitest";
import { Layout } from "../flat/layout";
import { choicesOf, fixedWidthFields } from "./fixed-width";
import { plainText } from "./plain";
import { rewordingsOf } from "./rewordings";

const date = { kind: "date", width: 8 };
const monthFirst = { ...date, dateForm: "MMDDCCYY" };
const amount = { kind: "amount", width: 18 };
const clinical = { kind: "clinical", width: 30 };

test.each([
  ["X", {}, "18", { expected: "18" }],
  ["110", amount, "100.10", { expected: "100.10" }],
  ["19800103", date, "1980-01-02", { expected: "19800102" }],
  ["E11.9", clinical, "E119", { expected: "E119" }],
  ["188.00", { kind: "amount" }, "1889E", { expected: "188.95" }],
  ["1.00", { kind: "amount", width: 8 }, "0043000", { expected: "430.00" }],
  ["1.00", amount, "$1,430.00", { expected: "1430.00" }],
  ["T", {}, "|", {}],
  ["20261001-20261332", {}, undefined, {}],
  ["X", { width: 2 }, "123", {}],
  ["2", {}, "1, 7 or 8", {}],
  ["1980", date, "CCYYMMDD", {}],
  ["2500", {}, "HHMM", {}],
  ["Y", {}, "nothing", { empty: "" }],
  ["00000000", date, undefined, { empty: "" }],
  ["0", amount, undefined, {}],
  ["1980-01-02", date, "CCYYMMDD", { date: "19800102" }],
  ["19800102", monthFirst, undefined, { date: "01021980" }],
  ["2-Jan-1980", date, undefined, { date: "19800102" }],
  ["1/2/1980", date, undefined, { "month-first": "19800102" }],
  ["01/02/80", date, undefined, {}],
  ["1980-02-30", date, undefined, {}],
  ["3091971", monthFirst, undefined, { zeros: "03091971" }],
  ["410002", { digits: 8 }, undefined, { zeros: "00410002" }],
  ["1", { choices: choicesOf(new Set(["01", "10"])) }, undefined, { zeros: "01" }],
  ["9987111003", clinical, "11 digits", {}],
  ["99871-1100-30", clinical, "11 digits", { punctuation: "99871110030" }],
  ["12-3", {}, "9 digits", {}],
  ["12 OAK ST.", {}, undefined, {}],
  ["f", {}, "F or M", { capitals: "F" }],
  ["u", {}, "F or M", {}],
  [" AB", {}, undefined, { trim: "AB" }],
  ["PEÑA", {}, undefined, { plain: "PENA" }],
  ["$1,200.5", amount, undefined, { amount: "1200.50" }],
  ["1,200", amount, undefined, {}],
  ["    1250", amount, undefined, { zeros: "00001250" }],
  ["LINNET MESA", { width: 7 }, undefined, { cut: "LINNET" }],
  ["123456789", { width: 7 }, undefined, {}],
])("%j in %j, where %j is expected, may become %j", (value, traits, expected, offered) => {
  const found = rewordingsOf({ reference: "1", name: "Field", value, ...traits }, expected);
  expect(Object.fromEntries(found.map(({ id, value }) => [id, value]))).toEqual(offered);
});

test("plain text guesses at nothing", () => {
  expect(plainText("O’Peña\u00a0\u200bStraße\tn\u0303 ½ 李\n")).toBe("O'Pena Strasse n ½ 李\n");
  expect(plainText("é’", (spelling) => spelling !== "'")).toBe("e’");
});

const layout = new Layout(
  { id: "T", name: "Test" },
  { name: ["Name", 4], count: ["Count", 3, "number"], paid: ["Paid amount", 6, "number"], day: ["Day", 8] },
);
const traits = { "3-T": { kind: "amount" }, "4-T": monthFirst };
const { set } = fixedWidthFields({ layoutOf: () => layout, traitsOf: ({ reference }) => traits[reference] });
const row = { row: 1, line: 1, column: 1, text: "ANNE00100125001021980" };

test.each([
  ["1-T", " Jo ", "Jo  00100125001021980"],
  ["2-T", "7", "ANNE00700125001021980"],
  ["3-T", "$1,200", "ANNE00112000001021980"],
  ["3-T", "", "ANNE001      01021980"],
  ["4-T", "March 9, 1971", "ANNE00100125003091971"],
])("fixed-width %s takes %j", (reference, typed, text) => {
  expect(set(row, row, reference, typed)).toBe(text);
});

test.each([
  ["1-T", "ANNIE", "holds 4 characters"],
  ["1-T", "A\nB", "line break"],
  ["2-T", "-1", "only digits"],
  ["3-T", "1250", "dollars and cents"],
  ["3-T", "-1.00", "no sign"],
  ["3-T", "10000.00", "at most 9999.99"],
  ["4-T", "02301980", "real date"],
])("fixed-width %s refuses %j", (reference, typed, why) => {
  expect(() => set(row, row, reference, typed)).toThrow(why);
});
