import { describe, expect, test } from "vitest";
import {
  assessed,
  interview,
  managed,
  MEMBER,
  member,
  OTHER_MEMBER,
  OURS,
  pcp,
  scenario,
  screened,
  sectionsOf,
} from "../state/testing/scenario";
import { MOST_HELD } from "./lists";

const idOf = (number) => String(920000000000 + number);
const summaryOf = (report) => Object.fromEntries(report.Summary);
const numbersIn = (rows) => rows.map(([id]) => Number(id) - 920000000000);

describe("the summary and the rejected list", () => {
  const records = [
    managed("1,A,07,,02/01/2025,"),
    managed("1,A,07,,02/01/2025,"),
    managed("1,X,77,,02/01/2025,", { memberId: OTHER_MEMBER, trackingId: "CASE2" }),
    managed("1,A,07,,02/01/2025,", { memberId: OTHER_MEMBER, trackingId: "CASE2", enrolledOn: "01/02/2025" }),
  ];

  test("count records, and list every fault with its code in the second column", async () => {
    const { report, responses } = await scenario().send("2025-03", records);
    expect(responses).toMatchObject([{ kind: "activity", name: "c9000325.t00.activity.txt" }]);
    expect(summaryOf(report)).toMatchObject({
      Stage: "Final",
      "Records received": "4",
      "Records accepted": "2",
      "Records rejected": "2",
      Warnings: "1",
    });
    expect(report["Rejected list"].map((row) => row.slice(0, 6))).toEqual([
      ["2", "75", "2", MEMBER, "CMDATA", "A"],
      ["3", "49", "3", OTHER_MEMBER, "CMDATA", "X"],
      ["3", "51", "3", OTHER_MEMBER, "CMDATA", "77"],
    ]);
    expect(report.Warnings.map((row) => row.slice(0, 2))).toEqual([["4", "38"]]);
  });

  test("are written at validation too, as a response of the same kind and name", async () => {
    const { acknowledgments, responses } = await scenario().send("2025-03", records);
    expect(acknowledgments).toMatchObject([{ kind: responses[0].kind, name: responses[0].name }]);
    const early = await sectionsOf(acknowledgments[0].text);
    expect(Object.keys(early)).toEqual(["Summary", "Rejected list", "Warnings"]);
    expect(summaryOf(early)).toMatchObject({ "Records accepted": "3", "Records rejected": "1" });
  });

  test("are all that a PCP file gets, and all that a rejected file gets", async () => {
    const accepted = await scenario().send("2025-03", pcp("01/2025", "5550001"));
    expect(Object.keys(accepted.report)).toEqual(["Summary", "Rejected list", "Warnings"]);
    const { report } = await scenario().send("2025-03", interview(screened("13/01/2025", "24")));
    expect(Object.keys(report)).toEqual(["Summary", "Rejected list", "Warnings"]);
    expect(summaryOf(report)).toMatchObject({
      Stage: expect.stringMatching(/^Rejected/),
      "Records accepted": "0",
    });
  });
});

describe("the outstanding lists", () => {
  const of = (number, ...parts) =>
    interview({ memberId: idOf(number), trackingId: `CASE${number}` }, ...parts);
  const POSITIVE = screened("01/10/2025", "24");

  test("part what was not sent from what was sent with no results", async () => {
    const state = scenario([
      ...[1, 2, 3, 4, 5, 6, 7, 8].map((number) => member(idOf(number), ["2025-01-01"])),
      member(idOf(9), ["2025-01-01", "2025-01-31"], ["2025-04-01"]),
    ]);
    const { report } = await state.send("2025-06", [
      of(2, screened("01/10/2025", ""), { screeningCompleted: "F", screeningReason: "05" }),
      of(3, screened("01/10/2025", "")),
      of(4, POSITIVE),
      of(5, screened("01/10/2025", ""), { assistance: "02" }),
      of(6, POSITIVE, assessed("02/10/2025", ""), { assessmentCompleted: "F", assessmentReason: "01" }),
      of(7, POSITIVE, assessed("02/10/2025", "")),
      of(8, POSITIVE, { screenedBy: "9" }),
      of(9, POSITIVE, assessed("01/20/2025", "24")),
    ]);
    expect(numbersIn(report["Outstanding screenings: not sent"])).toEqual([1, 8]);
    expect(report["Outstanding screenings: no results"]).toEqual([
      [idOf(2), "9620417", "01/01/2025", "04/17/2010"],
    ]);
    expect(numbersIn(report["Outstanding assessments: not sent"])).toEqual([4, 5, 9]);
    expect(numbersIn(report["Outstanding assessments: no results"])).toEqual([6]);
    expect(summaryOf(report)["Outstanding assessments: not sent"]).toBe("3");

    const next = await state.send("2025-07", [of(1, POSITIVE), of(4, assessed("06/10/2025", "24"))]);
    expect(numbersIn(next.report["Outstanding screenings: not sent"])).toEqual([8]);
    expect(numbersIn(next.report["Outstanding assessments: not sent"])).toEqual([1, 5, 9]);
  });

  test("expect only the plan's present members, whose records the file could have held", async () => {
    const state = scenario([
      member(idOf(1), ["2025-01-01"]),
      member(idOf(2), ["2025-04-30"]),
      member(idOf(3), ["2025-05-01"]),
      member(idOf(4), ["2025-01-01", "2025-05-31"]),
      member(idOf(5), ["2025-01-01", null, "9620538"]),
      member(idOf(6), ["2001-06-30"]),
      member(idOf(7), ["2001-07-01", null, "9620418"]),
    ]);
    const owed = async (...sending) =>
      numbersIn((await state.send(...sending)).report["Outstanding screenings: not sent"]);
    expect(await owed("2025-06", of(1, POSITIVE))).toEqual([2, 7]);
    expect(await owed("2025-07", of(1, POSITIVE), OURS, "2025-06")).toEqual([2, 7]);
    expect(await owed("2025-07", of(1, POSITIVE))).toEqual([2, 3, 7]);
  });

  test("are whole when one is too long to hold", async () => {
    const numbers = Array.from({ length: MOST_HELD + 2 }, (_, number) => number);
    const state = scenario(numbers.map((number) => member(idOf(number), ["2025-01-01"])));
    const { report } = await state.send("2025-06", of(0, POSITIVE));
    expect(numbersIn(report["Outstanding screenings: not sent"])).toEqual(numbers.slice(1));
    expect(summaryOf(report)["Outstanding screenings: not sent"]).toBe(String(MOST_HELD + 1));
    expect(numbersIn(report["Outstanding assessments: not sent"])).toEqual([0]);
  });
});

describe("disenrolled members with open spans", () => {
  const LIST = "Disenrolled members with open spans";
  const other = (spans, more) => managed(spans, { memberId: OTHER_MEMBER, trackingId: "CASE2", ...more });

  test("are listed from the day after the state's date, until the span is ended", async () => {
    const state = scenario([
      member(MEMBER, ["2025-01-01", "2025-05-01"], ["2025-07-01"]),
      member(OTHER_MEMBER, ["2025-01-01"]),
    ]);
    const spans = ["1,A,07,,02/01/2025,", "2,A,24,,02/01/2025,03/01/2025"];
    expect((await state.send("2025-05", managed(spans))).report[LIST]).toEqual([]);
    expect((await state.send("2025-08", other(spans))).report[LIST]).toEqual([
      [MEMBER, "9620417", "01/01/2025", "05/01/2025", "CASE1", "1", "07", "02/01/2025"],
    ]);
    expect((await state.send("2025-09", managed("1,C,07,,02/01/2025,05/01/2025"))).report[LIST]).toEqual([]);
  });

  test("include one whose disenrollment only the plan has told of", async () => {
    const { report } = await scenario().send(
      "2025-06",
      other("1,A,07,,02/01/2025,", { disenrolledOn: "04/30/2025" }),
    );
    expect(report[LIST].map((row) => row[3])).toEqual(["04/30/2025"]);
  });
});
