import { describe, expect, test } from "vitest";
import {
  assessed,
  cellsOf,
  interview,
  managed,
  MEMBER,
  member,
  pcp,
  scenario,
  screened,
  THEIRS,
} from "./testing/scenario";

/** Sends one file a month, each of which must pass without a finding. */
async function sendAll(state, files, plan?) {
  for (const [month, records] of Object.entries(files)) {
    expect((await state.send(month, records, plan)).codes, month).toEqual([]);
  }
}

const results = (state) => cellsOf(state.timeline("2025-01").screening, "Step", "Date", "Result");
const spans = (state) => cellsOf(state.timeline("2025-01").caseManagement, "Condition", "Begins", "Ends");
const pcpIn = (state, month) => state.timeline(month).primaryCare.answer;

describe("primary care", () => {
  test("a new member is sent once, and then only changes", async () => {
    const state = scenario();
    await sendAll(state, {
      "2025-03": pcp("01/2025", "5550001"),
      "2025-06": pcp("04/2025", "5550002", { status: "1" }),
      "2025-08": pcp("06/2025", "5550002", { payment: "3" }),
      "2025-11": pcp("09/2025", "", { status: "0" }),
    });
    expect(
      ["2024-12", "2025-01", "2025-03", "2025-05", "2026-08"].map((month) => pcpIn(state, month)),
    ).toEqual([
      "No enrollment is shown for 12/2024.",
      "In 01/2025 the PCP is 5550001, as sent for that month.",
      "In 03/2025 the PCP is 5550001, carried forward from 01/2025.",
      "In 05/2025 the PCP is 5550002, carried forward from 04/2025.",
      "In 08/2026 the member has no PCP, carried forward from 09/2025.",
    ]);
    expect(cellsOf(state.timeline("2025-01").primaryCare, "Payment", "Holds")).toEqual([
      ["Fee for service", "01/01/2025 to 03/31/2025"],
      ["Fee for service", "04/01/2025 to 05/31/2025"],
      ["Full capitation", "06/01/2025 to 08/31/2025"],
      ["Fee for service", "09/01/2025 onward"],
    ]);
  });

  test("a correction overlays the whole of each month that it names", async () => {
    const state = scenario();
    const months = ["02", "03", "04", "05", "06", "07", "08"];
    await sendAll(state, {
      "2025-04": [pcp("01/2025", "5550001"), pcp("02/2025", "5550001", { payment: "2" })],
      "2025-11": pcp("09/2025", "5550003"),
      "2026-01": months.map((month) => pcp(`${month}/2025`, "5550002")),
    });
    expect(cellsOf(state.timeline("2025-01").primaryCare, "Month sent for", "PCP", "Payment")).toEqual([
      ["01/2025", "5550001", "Fee for service"],
      ...months.map((month) => [`${month}/2025`, "5550002", "Fee for service"]),
      ["09/2025", "5550003", "Fee for service"],
    ]);
  });

  test("a rejected record is sent again the next month", async () => {
    const state = scenario();
    expect((await state.send("2025-03", pcp("01/2025", "555"))).counts.rejected).toBe(1);
    expect(pcpIn(state, "2025-01")).toBe("No PCP has been reported for 01/2025.");
    await sendAll(state, { "2025-04": pcp("01/2025", "5550001") });
    expect(pcpIn(state, "2025-02")).toContain("5550001");
  });

  test("it carries across consecutive months, but over no gap and to no other plan", async () => {
    const state = scenario();
    await sendAll(state, { "2025-03": pcp("01/2025", "5550001") });
    state.loadMembers(
      member(
        MEMBER,
        ["2025-01-01", "2025-02-28"],
        ["2025-03-01", "2025-04-30", "9620418"],
        ["2025-06-01", "2025-06-30"],
        ["2025-07-01", null, "9620538"],
      ),
    );
    expect(["2025-04", "2025-05", "2025-06", "2025-07"].map((month) => pcpIn(state, month))).toEqual([
      "In 04/2025 the PCP is 5550001, carried forward from 01/2025.",
      "No enrollment is shown for 05/2025.",
      "No PCP has been reported for 06/2025.",
      "No PCP has been reported for 07/2025.",
    ]);
  });

  test("without a member file, the answer says what it assumes", async () => {
    const state = scenario(null);
    await state.send("2025-03", pcp("01/2025", "5550001"));
    expect(pcpIn(state, "2025-05")).toMatch(/5550001.*if the member was still enrolled/);
  });
});

describe("screening and assessment", () => {
  test("one tracking ID serves the screening, the assessment and case management", async () => {
    const state = scenario();
    await sendAll(state, {
      "2025-03": interview(screened("01/03/2025", "24")),
      "2025-04": interview(assessed("01/24/2025", "24")),
      "2025-05": managed("410022,A,24,,02/19/2025,"),
    });
    expect(results(state)).toEqual([
      ["Screening", "01/03/2025", "Asthma (24)"],
      ["Assessment", "01/24/2025", "Asthma (24)"],
    ]);
    expect(spans(state)).toEqual([["Asthma (24)", "02/19/2025", "Open"]]);
  });

  test("a changed screening leaves the assessment alone, even with another enrollment date", async () => {
    const state = scenario();
    await sendAll(state, {
      "2025-03": interview(screened("01/12/2025", "07,24"), assessed("01/30/2025", "24")),
    });
    const changed = await state.send(
      "2025-04",
      interview(screened("01/02/2025", "24"), { enrolledOn: "01/08/2025" }),
    );
    expect(changed.findings).toMatchObject([{ code: "38", expected: "01/01/2025" }]);
    expect(results(state)).toEqual([
      ["Screening", "01/02/2025", "Asthma (24)"],
      ["Assessment", "01/30/2025", "Asthma (24)"],
    ]);
  });

  test("a negative assessment is corrected to a positive one, and the screening stays", async () => {
    const state = scenario();
    await sendAll(state, {
      "2025-03": interview(screened("01/02/2025", "07"), { assistance: "01" }),
      "2025-04": interview(assessed("02/09/2025", "")),
    });
    const screening = ["Screening", "01/02/2025", "Diabetes (07); Supplemental Security Income"];
    expect(results(state)).toEqual([screening, ["Assessment", "02/09/2025", "Negative"]]);
    await sendAll(state, { "2025-05": interview(assessed("02/09/2025", "07")) });
    expect(results(state)).toEqual([screening, ["Assessment", "02/09/2025", "Diabetes (07)"]]);
  });

  test("a member who moves county and returns has a new ID, and keeps the screening", async () => {
    const state = scenario([member(MEMBER, ["2025-01-01", "2025-02-28"], ["2025-04-01", null, "9620418"])]);
    await sendAll(state, {
      "2025-03": interview(screened("01/02/2025", "07")),
      "2025-04": interview(assessed("02/06/2025", "07")),
      "2025-06": managed("520033,A,07,,04/22/2025,", {
        trackingId: "CASE2",
        planId: "9620418",
        enrolledOn: "04/01/2025",
      }),
    });
    const { screening, caseManagement } = state.timeline("2025-05");
    expect(cellsOf(screening, "Plan", "Step")).toEqual([
      ["9620417", "Screening"],
      ["9620417", "Assessment"],
      ["9620418", "Screening, carried over"],
    ]);
    expect(screening.answer).toMatch(/screening of 01\/02\/2025, carried over .* and no assessment/);
    expect(cellsOf(caseManagement, "Case tracking ID")).toEqual([["CASE2"]]);
  });

  test.each([
    ["six months to the day", ["2025-07-10"], true],
    ["a day later", ["2025-07-11"], false],
    ["with another plan", ["2025-04-01", null, "9620538"], false],
  ])("a screening is carried over only within six months: %s", async (_, again, carried) => {
    const state = scenario([member(MEMBER, ["2025-01-01", "2025-01-31"], again)]);
    await sendAll(state, { "2025-03": interview(screened("01/10/2025", "24")) });
    expect(results(state)).toHaveLength(carried ? 2 : 1);
  });

  test("what is carried follows a correction, counts from its own date, and gives way to a new screening", async () => {
    const state = scenario([
      member(MEMBER, ["2025-01-01", "2025-01-31"], ["2025-05-01", "2025-05-31"], ["2025-09-01"]),
    ]);
    await sendAll(state, {
      "2025-03": interview(screened("01/10/2025", "24")),
      "2025-06": interview(screened("01/10/2025", "07")),
    });
    const original = ["Screening", "01/10/2025", "Diabetes (07)"];
    expect(results(state)).toEqual([original, ["Screening, carried over", "01/10/2025", "Diabetes (07)"]]);

    const second = { trackingId: "CASE2", enrolledOn: "05/01/2025" };
    await sendAll(state, { "2025-07": interview(screened("05/05/2025", "24"), second) });
    expect(results(state)).toEqual([
      original,
      ["Screening", "05/05/2025", "Asthma (24)"],
      ["Screening, carried over", "05/05/2025", "Asthma (24)"],
    ]);
  });

  test("an attempt that failed is not carried over", async () => {
    const state = scenario([member(MEMBER, ["2025-01-01", "2025-01-31"], ["2025-04-01"])]);
    const failed = { ...screened("01/10/2025", ""), screeningCompleted: "F", screeningReason: "02" };
    await sendAll(state, { "2025-03": interview(failed) });
    expect(results(state)).toEqual([["Screening", "01/10/2025", "Not completed: Wrong address"]]);
  });

  test("a record that came a month too soon is taken the month after", async () => {
    const state = scenario();
    const record = interview(screened("01/10/2025", "24"));
    expect((await state.send("2025-02", record)).codes).toEqual(["74"]);
    await sendAll(state, { "2025-03": record });
    expect(results(state)).toHaveLength(1);
  });
});

describe("case management", () => {
  test("two conditions come in one record, and one has its date changed", async () => {
    const state = scenario();
    await sendAll(state, {
      "2025-04": managed(["61,A,07,,03/12/2025,", "62,A,16,,02/12/2025,"]),
      "2025-05": managed("62,C,16,,03/14/2025,"),
    });
    expect(spans(state)).toEqual([
      ["Diabetes (07)", "03/12/2025", "Open"],
      ["Cerebral palsy (16)", "03/14/2025", "Open"],
    ]);
  });

  test("a member leaves, the span is ended, and another plan begins its own", async () => {
    const state = scenario();
    await sendAll(state, { "2025-04": managed("71,A,07,,03/04/2025,") });
    state.loadMembers(member(MEMBER, ["2025-01-01", "2025-05-15"], ["2025-08-01", null, "9620538"]));
    expect(spans(state)).toEqual([
      ["Diabetes (07)", "03/04/2025", "Open, though the member left on 05/15/2025"],
    ]);
    expect(state.timeline("2025-06").caseManagement.answer).toBe(
      "In 06/2025 the member is not case managed.",
    );

    await sendAll(state, {
      "2025-06": managed("71,C,07,,03/04/2025,05/15/2025", { disenrolledOn: "05/15/2025" }),
    });
    const theirs = { trackingId: "NEW7", planId: "9620538", enrolledOn: "08/01/2025" };
    await sendAll(state, { "2025-10": managed("5,A,07,,09/26/2025,", theirs) }, THEIRS);
    expect(spans(state)).toEqual([
      ["Diabetes (07)", "03/04/2025", "05/15/2025"],
      ["Diabetes (07)", "09/26/2025", "Open"],
    ]);
  });

  test("a span beside a described condition is moved earlier, and then ended", async () => {
    const state = scenario();
    await sendAll(state, {
      "2025-04": managed(["81,A,30,,03/17/2025,", "82,A,99,Migraine, with aura,03/17/2025,"]),
      "2025-05": managed("81,C,30,,02/11/2025,"),
      "2025-09": managed("81,C,30,,02/11/2025,08/08/2025"),
    });
    expect(spans(state)).toEqual([
      [expect.stringContaining("(30)"), "02/11/2025", "08/08/2025"],
      ["Migraine, with aura (99)", "03/17/2025", "Open"],
    ]);
  });

  test("a second condition begins five months on, and the first ends after a year", async () => {
    const state = scenario();
    await sendAll(state, {
      "2025-03": interview(screened("01/11/2025", "35"), assessed("02/08/2025", "35")),
      "2025-04": managed("91,A,35,,02/18/2025,"),
      "2025-08": managed("92,A,16,,07/18/2025,"),
      "2026-03": managed("91,C,35,,02/18/2025,02/27/2026"),
    });
    const answers = ["2025-01", "2025-08", "2026-03"].map(
      (month) => state.timeline(month).caseManagement.answer,
    );
    expect(answers).toEqual([
      "In 01/2025 the member is not case managed.",
      "In 08/2025 the member is case managed for Cleft palate (35) and Cerebral palsy (16).",
      "In 03/2026 the member is case managed for Cerebral palsy (16).",
    ]);
  });
});
