import { expect, test } from "vitest";
import { SAMPLE_NAMES, SAMPLES } from "../claims/testing/bodies";
import { after, all, dependent, drop, set, swap } from "../edits/testing/changes";
import { fileOf } from "../guides/4010/testing/files";
import { ENROLLMENT_5010 } from "../guides/834";
import { IMPLEMENTATION_ACK_5010 } from "../guides/999";
import { programOf, summary } from "../testing/check";
import {
  BILLING,
  body,
  enveloped,
  group,
  indexOf,
  interchange,
  subscriber,
  transactionSet,
} from "../testing/files";
import { open } from "./testing/files";

const claimsIn = ({ segments }) => segments.flatMap((each) => /^CLM\*(\w+)/.exec(each)?.[1] ?? []).join(" ");
const levelsIn = ({ segments }) => segments.filter((each) => each.startsWith("HL*"));
const spoil = (nth) => set("CLM", 2, "X", nth);

async function split(segments, program) {
  const parts = await (await open(segments, program)).split();
  expect(summary(parts.good.report)).toEqual([]);
  return parts;
}

test.each([
  ["a syntax fault", spoil(2), "C1 C3"],
  ["an unknown segment", after("HI*", "ZZZ*1", 2), "C1 C3"],
  ["a claim with no lines", (segments) => segments.slice(0, indexOf(segments, "LX*1", 3)), "C1 C2"],
  ["a missing CLM", drop("CLM", 2), "C1 C3"],
  ["a misspelled CLM", swap("CLM", "CLN*C2", 2), "C1 C3"],
  ["a faulty subscriber", set("DMG", 2, "X", 2), "C1 C3"],
  ["a subscriber with no payer", drop("NM1*PR*2*STATE", 2), "C1 C3"],
  ["a missing HL", drop("HL*3"), "C1 C3"],
  ["a level of no known kind", set("HL*3", 3, "99"), "C1 C3"],
  ["a misspelled HL", swap("HL*3", "HX*3*1*22*0"), "C3"],
])("%s takes out only what it touches", async (_, change, kept) => {
  const { good, aside } = await split(enveloped(change(body(3))));
  expect(claimsIn(good)).toBe(kept);
  expect(good.report.counts.records + aside.report.counts.records).toBe(3);
});

test.each(SAMPLE_NAMES)("a %s loses its faulty claim and nothing else", async (name) => {
  const { transaction, body: sound } = SAMPLES[name];
  const faulty = spoil(1)(sound);
  const both = [...faulty, ...sound.slice(indexOf(sound, "CLM"))];
  const { good, aside } = await split(fileOf(transaction.guide, both), programOf(transaction));
  expect(good.segments).toEqual(fileOf(transaction.guide, sound));
  expect(aside.segments.slice(3, -3)).toEqual(faulty);
});

test("each part has just its levels", async () => {
  const patient = dependent(body(1));
  const other = patient.slice(indexOf(patient, "HL*3"));
  const sent = [...spoil(1)(patient), ...set("HL", 1, "4")(other), ...set("HL", 1, "5")(subscriber(3))];
  const { good, aside } = await split(enveloped(sent));
  expect(levelsIn(good)).toEqual(["HL*1**20*1", "HL*2*1*22*1", "HL*3*2*23*0", "HL*4*1*22*0"]);
  expect(levelsIn(aside)).toEqual(levelsIn(good).slice(0, 3));
});

test("a faulty billing provider takes its claims, and a faulty header its set, group and interchange", async () => {
  const second = [...set("HL", 1, "3")(BILLING), ...set("HL", 2, "3")(subscriber(3))];
  const billers = set("NM1*85", 9, "1234567890")([...body(1), ...second]);
  const header = set("BHT", 4, "X")(body(2));
  const { good, aside } = await split([
    ...enveloped(billers),
    ...interchange([group([transactionSet(header)])], "000000002"),
  ]);
  expect([claimsIn(good), claimsIn(aside)]).toEqual(["C3", "C1 C1 C2"]);
  expect(levelsIn(good)).toEqual(["HL*1**20*1", "HL*2*1*22*0"]);
  expect(good.segments.filter((each) => each.startsWith("ISA"))).toHaveLength(1);
});

test("a void goes with the original that it cites, and a new original with its void", async () => {
  const voiding = (nth, number) => all(set("CLM", 5, "11:B:8", nth), after("CLM", `REF*F8*${number}`, nth));
  const sent = all(spoil(1), voiding(2, "C1"), voiding(3, "OLD"), set("CLM", 1, "C1", 4))(body(4));
  expect(claimsIn((await split(enveloped(sent))).good)).toBe("C3");
});

test("each split takes control numbers of its own", async () => {
  const first = await split(enveloped(spoil(1)(body(3))));
  const second = await split(spoil(1)(first.good.segments));
  const numbers = [first.good, first.aside, second.aside].map(({ segments }) => segments.at(-1));
  expect(new Set(numbers).size).toBe(3);
});

const MEMBERS = [
  "BGN*00*1*20261207*0900****2",
  "N1*P5*STATE*FI*970000001",
  "N1*IN*PLAN*FI*970000002",
  ...["1", "X"].flatMap((type) => ["INS*Y*18*021*28*A", "REF*0F*M1", `NM1*IL*${type}*FENN*ODA`]),
];
const ANSWERS = ["AK1*HC*1*005010X222A1", "AK2*837*0001", "IK5*A", "AK2*837*0002", "IK5*Z", "AK9*A*2*2*2"];

test("an 834 of changes is split by member", async () => {
  const { good } = await split(fileOf(ENROLLMENT_5010, MEMBERS), programOf(ENROLLMENT_5010));
  expect(good.segments).toEqual(fileOf(ENROLLMENT_5010, MEMBERS.slice(0, -3)));
});

test.each([
  ["full list of members", ENROLLMENT_5010, fileOf(ENROLLMENT_5010, set("BGN", 8, "RX")(MEMBERS))],
  ["how many members", ENROLLMENT_5010, fileOf(ENROLLMENT_5010, after("BGN", "QTY*TO*2")(MEMBERS))],
  ["one verdict", IMPLEMENTATION_ACK_5010, fileOf(IMPLEMENTATION_ACK_5010, ANSWERS)],
  ["cut short", undefined, enveloped(spoil(1)(body(3))).slice(0, -1)],
  ["missing or out of place", undefined, drop("SE*")(enveloped(spoil(1)(body(3))))],
])("a split is refused: %s", async (why, guide, segments) => {
  await expect((await open(segments, guide && programOf(guide))).split()).rejects.toThrow(why);
});
