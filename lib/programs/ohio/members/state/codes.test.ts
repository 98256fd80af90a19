import { describe, expect, test } from "vitest";
import { CODES } from "../codes";
import {
  assessed,
  interview,
  managed,
  MEMBER,
  member,
  OTHER_MEMBER,
  pcp,
  scenario,
  screened,
  THEIRS,
} from "./testing/scenario";

const LEFT = "910000000003";
const ELSEWHERE = "910000000004";
const RETURNED = { memberId: LEFT, trackingId: "CASE4", enrolledOn: "09/01/2025" };
const FIRST_TIME = { memberId: LEFT, trackingId: "CASE3" };
const SCREENED = screened("01/20/2025", "24");

async function stateWithHistory() {
  const state = scenario([
    member(MEMBER, ["2025-01-01"]),
    member(OTHER_MEMBER, ["2025-01-01"]),
    member(LEFT, ["2025-01-01", "2025-07-31"], ["2025-09-01"]),
    member(ELSEWHERE, ["2025-01-01", null, "9620538"]),
  ]);
  const earlier = [
    await state.send(
      "2025-10",
      interview(FIRST_TIME, screened("07/28/2025", "24"), assessed("07/30/2025", "24")),
    ),
    await state.send("2025-10", managed(["1,A,07,,03/01/2025,04/30/2025", "2,A,07,,08/01/2025,"])),
  ];
  expect(earlier.flatMap(({ codes }) => codes)).toEqual([]);
  return state;
}

const screening = (more) => interview(SCREENED, more);
const ASTHMA = "3,A,24,,05/01/2025,";

/** A code, a sound record, the same with one thing broken, and the value that is marked. */
// prettier-ignore
const CASES = [
  ["04", screening(), screening({ memberId: "910000000099" }), "910000000099"],
  ["04", managed(ASTHMA), managed(ASTHMA, { memberId: "910000000099" }), "910000000099"],
  ["04", pcp("03/2025", "5550001"), pcp("03/2025", "5550001", { memberId: "910000000099" }), "910000000099"],
  ["28", managed("3,A,16,,09/01/2025,"), managed("3,A,07,,09/01/2025,"), "09/01/2025"],
  ["28", managed("2,C,07,,05/01/2025,"), managed("2,C,07,,04/30/2025,"), "04/30/2025"],
  ["28", managed("1,C,07,,03/01/2025,07/31/2025"), managed("1,C,07,,03/01/2025,"), "03/01/2025"],
  ["28", managed("3,A,16,,06/01/2025,06/30/2025"), managed("3,A,07,,06/01/2025,06/30/2025"), "06/01/2025"],
  ["28", managed([ASTHMA, "4,A,16,,06/01/2025,"]), managed([ASTHMA, "4,A,24,,06/01/2025,"]), "06/01/2025"],
  ["29", managed("3,A,16,,08/01/2025,"), managed("3,A,07,,08/01/2025,"), "08/01/2025"],
  ["29", managed(["3,A,99,Gout,05/01/2025,", "4,A,99,Lupus,05/01/2025,"]), managed(["3,A,99,Gout,05/01/2025,", "4,A,99,GOUT,05/01/2025,"]), "05/01/2025"],
  ["38", screening(), screening({ enrolledOn: "01/07/2025" }), "01/07/2025"],
  ["38", managed(ASTHMA), managed(ASTHMA, { enrolledOn: "03/01/2025" }), "03/01/2025"],
  ["58", interview(FIRST_TIME, screened("07/31/2025", "24")), interview(FIRST_TIME, screened("08/01/2025", "24")), "08/01/2025"],
  ["60", interview(FIRST_TIME, assessed("07/31/2025", "24")), interview(FIRST_TIME, assessed("08/01/2025", "24")), "08/01/2025"],
  ["62", managed("1,A,24,,07/31/2025,", FIRST_TIME), managed("1,A,24,,08/01/2025,", FIRST_TIME), "08/01/2025"],
  ["63", interview(RETURNED, screened("07/28/2025", "24")), interview(RETURNED, screened("07/28/2025", "07")), "07"],
  ["64", interview(RETURNED, assessed("07/30/2025", "24")), interview(RETURNED, assessed("07/30/2025", "07,24")), "07,24"],
  ["66", screening(), screening({ memberId: ELSEWHERE }), ELSEWHERE],
  ["66", screening(), screening({ planId: "9620418" }), MEMBER],
  ["66", pcp("03/2025", "5550001"), pcp("03/2025", "5550001", { memberId: ELSEWHERE }), ELSEWHERE],
  ["67", screening(), screening({ enrolledOn: "12/31/2024" }), "12/31/2024"],
  ["67", pcp("07/2025", "5550001", { memberId: LEFT }), pcp("08/2025", "5550001", { memberId: LEFT }), "08/2025"],
  ["70", managed("1,A,24,,09/15/2025,", RETURNED), managed("1,A,24,,09/15/2025,", { ...RETURNED, trackingId: "CASE3" }), "CASE3"],
  ["71", screening({ memberId: OTHER_MEMBER, trackingId: "CASE2" }), screening({ memberId: OTHER_MEMBER }), "CASE1"],
  ["72", screening(), screening({ trackingId: "CASE9" }), "CASE9"],
  ["75", managed("2,C,07,,08/01/2025,"), managed("2,A,07,,08/01/2025,"), "A"],
  ["76", managed(ASTHMA), managed("2,A,24,,05/01/2025,"), "2"],
  ["77", managed(ASTHMA), managed("3,C,24,,05/01/2025,"), "3"],
];

describe("an edit against what the state holds", () => {
  test.each(CASES)("%s fires alone, on its value (case %#)", async (code, sound, broken, value) => {
    expect((await (await stateWithHistory()).send("2025-12", sound)).codes).toEqual([]);

    const state = await stateWithHistory();
    const kept = () => state.book.memberIds().map((id) => state.book.entriesOf(id));
    const before = kept();
    const { findings, counts, report } = await state.send("2025-12", broken);
    expect(findings).toMatchObject([{ code, record: 1, line: 1, value }]);
    expect(broken.slice(findings[0].column - 1).startsWith(value)).toBe(true);

    const rejected = code !== "38";
    expect(counts.rejected).toBe(Number(rejected));
    expect(report[rejected ? "Rejected list" : "Warnings"].map((row) => row[1])).toEqual([code]);
    if (rejected) expect(kept()).toEqual(before);
  });

  test("every code that needs the member file or the history is tested", () => {
    const needed = Object.values(CODES).filter(({ needs }) => needs === "members" || needs === "history");
    const tested = [...CASES.map(([code]) => code), "78"];
    expect(needed.map(({ code }) => code).filter((code) => !tested.includes(code))).toEqual([]);
  });

  test("without a member file, 78 warns once and the records are kept", async () => {
    const state = scenario(null);
    const { findings, counts } = await state.send("2025-03", [
      screening(),
      screening({ memberId: OTHER_MEMBER, trackingId: "CASE2" }),
    ]);
    expect(findings).toMatchObject([{ code: "78", severity: "warning" }]);
    expect(counts.accepted).toBe(2);

    const later = await state.send("2025-12", [
      screening({ enrolledOn: "01/07/2025" }),
      interview(screened("09/02/2025", "24"), { enrolledOn: "09/01/2025" }),
      screening({ trackingId: "CASE9" }),
    ]);
    expect(later.findings.map(({ record, code }) => `${record}:${code}`)).toEqual(["1:78", "2:70", "3:72"]);
  });

  test("a malformed ID is one fault, and an unknown one is found beside another", async () => {
    expect((await scenario().send("2025-03", screening({ memberId: "91X" }))).codes).toEqual(["04"]);
    const both = screening({ memberId: "910000000099", screenedBy: "7" });
    expect((await scenario().send("2025-03", both)).codes).toEqual(["04", "06"]);
  });

  test("a file's records see those above them", async () => {
    const { findings } = await scenario().send("2025-06", [
      managed(ASTHMA),
      managed("3,C,24,,05/02/2025,"),
      managed(ASTHMA, { memberId: OTHER_MEMBER }),
    ]);
    expect(findings).toMatchObject([{ record: 3, code: "71" }]);
  });

  test("one bad set keeps the whole record out", async () => {
    const state = scenario();
    expect((await state.send("2025-06", managed([ASTHMA, "4,C,07,,05/01/2025,"]))).codes).toEqual(["77"]);
    expect(state.book.memberIds()).toEqual([]);
  });

  test("a record can end a span and begin the next, in either order", async () => {
    const sets = ["2,C,07,,08/01/2025,09/30/2025", "3,A,07,,10/01/2025,"];
    for (const spans of [sets, sets.toReversed()]) {
      expect((await (await stateWithHistory()).send("2025-12", managed(spans))).codes).toEqual([]);
    }
  });

  test("consecutive months are one enrollment, though another county may have its own ID", async () => {
    const state = scenario([
      member(
        MEMBER,
        ["2025-01-01", "2025-03-15"],
        ["2025-04-01", "2025-05-31"],
        ["2025-06-01", null, "9620418"],
      ),
    ]);
    await state.send("2025-03", managed("1,A,07,,02/01/2025,"));
    const april = { enrolledOn: "04/01/2025" };
    expect((await state.send("2025-06", managed(ASTHMA, { ...april, trackingId: "CASE2" }))).codes).toEqual([
      "72",
    ]);
    expect((await state.send("2025-06", managed(ASTHMA, april))).codes).toEqual([]);

    const moved = { planId: "9620418", enrolledOn: "06/01/2025", trackingId: "CASE2" };
    expect((await state.send("2025-08", managed("1,A,07,,06/10/2025,", moved))).codes).toEqual(["28"]);
    expect((await state.send("2025-08", managed("1,A,16,,06/10/2025,", moved))).codes).toEqual([]);
    expect(state.timeline("2025-06").caseManagement.rows.at(-1).cells).toContain("9620418");
  });
});

describe("two plans", () => {
  const theirs = { planId: "9620538", enrolledOn: "02/01/2025" };
  const shared = () => [
    member(MEMBER, ["2025-01-01", "2025-02-14"], ["2025-02-01", null, "9620538"]),
    member(OTHER_MEMBER, ["2025-02-01", null, "9620538"]),
  ];

  test("can use the same IDs, dates and months, and neither overlays the other", async () => {
    const state = scenario(shared());
    const ours = [interview(SCREENED), managed("1,A,07,,02/01/2025,"), pcp("02/2025", "5550001")];
    for (const record of ours) await state.send("2025-04", record);
    const before = state.book.entriesOf(MEMBER);

    for (const record of [
      interview(screened("01/20/2025", "07"), theirs),
      managed("1,A,07,,02/01/2025,", theirs),
      pcp("02/2025", "5550002", theirs),
    ]) {
      expect((await state.send("2025-04", record, THEIRS)).codes).toEqual([]);
    }
    expect(state.book.entriesOf(MEMBER)).toEqual(expect.arrayContaining(before));
    expect(state.book.entriesOf(MEMBER)).toHaveLength(before.length * 2);
  });

  test("learn nothing of each other from a finding or a report", async () => {
    const state = scenario(shared());
    await state.send("2025-04", managed("1,A,07,,02/01/2025,"));
    const { codes, responses } = await state.send(
      "2025-04",
      [
        managed("1,A,07,,02/01/2025,", { ...theirs, memberId: OTHER_MEMBER }),
        managed("1,C,07,,02/02/2025,", { ...theirs, trackingId: "CASE2" }),
        managed("2,A,07,,02/02/2025,", { ...theirs, trackingId: "CASE2", enrolledOn: "01/02/2025" }),
      ],
      THEIRS,
    );
    expect(codes).toEqual(["77", "67"]);
    expect(responses[0].text).not.toMatch(/9620417|CASE1|01\/01\/2025|02\/14\/2025/);
  });
});
