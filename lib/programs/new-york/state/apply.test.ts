import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SEEDED } from "@/lib/core/testing/bytes";
import { firstDayOf, lastDayOf, monthNumber } from "@/lib/core/values/month";
import { loadProgram } from "../..";
import { rejectionOf, segmentsIn } from "../entries";
import {
  add,
  AGENCY_ID,
  change,
  ended,
  HOME,
  HOME_ID,
  MEMBER_ID,
  newState,
  OF_OTHER_HOME,
  OTHER_AGENCY_ID,
  OTHER_HOME,
  OTHER_HOME_ID,
  OUTREACH,
  program,
  REFERRED,
  rejection,
  remove,
  TRANSFERRED_IN,
} from "../testing/records";
import { writeDay } from "../write-day";

const [JUNE, JULY] = [{ begin: "06012026" }, { begin: "07012026" }];
const NEW_AGENCY = { agencyId: OTHER_AGENCY_ID };
const FROM_OTHER_HOME = { plan: OTHER_HOME };

async function stateWith(...lines) {
  const state = newState();
  expect((await state.send(lines)).codes).toEqual([]);
  return state;
}

describe("the document's examples", () => {
  test("outreach in May, enrollment in June, and another agency in July", async () => {
    const state = newState();
    await state.send([add(OUTREACH)], { asOf: "2026-06-02" });
    expect(state.segments()).toEqual(["O 2026-05-01 open"]);
    await state.send([add(JUNE)], { asOf: "2026-07-07" });
    expect(state.segments()).toEqual(["O 2026-05-01 2026-05-31", "E 2026-06-01 open"]);
    // The Add stands first, and is applied last.
    await state.send([add(JULY, NEW_AGENCY), change(JUNE, ended("06302026", "03"))], { asOf: "2026-08-04" });
    expect(state.segments()).toEqual([
      "O 2026-05-01 2026-05-31",
      "E 2026-06-01 2026-06-30",
      "E 2026-07-01 open",
    ]);

    const entries = state.book.entriesOf(MEMBER_ID);
    const timelineOf = (month) => program.timeline({ entries, month, today: "2026-08-04" });
    const [{ answer, rows }] = timelineOf("2026-08");
    expect(answer).toContain(
      `In August 2026 the member was enrolled with Health Home ${HOME_ID}, through agency ${OTHER_AGENCY_ID}`,
    );
    expect(rows.map(({ cells }) => [cells[2], cells.at(-1)])).toEqual([
      ["05/31/2026", "Enrolled"],
      ["06/30/2026", "03 Moved to another care management agency"],
      ["Open", ""],
    ]);
    expect(timelineOf("2026-05")[0].answer).toContain("in outreach");
    expect(timelineOf("2026-04")[0].answer).toBe("No segment shown here covers April 2026.");
  });

  test("services that never happened are deleted the next month", async () => {
    const state = newState();
    await state.send([add()], { asOf: "2026-06-02" });
    expect((await state.send([remove()], { asOf: "2026-07-07" })).codes).toEqual([]);
    expect(state.segments()).toEqual([]);
    expect((await state.send([remove()], { asOf: "2026-08-04" })).codes).toEqual(["028"]);
  });

  test("a member who has left the county is rejected, and the assignment is void", async () => {
    const state = newState();
    await state.send([rejection({ suggestedId: OTHER_HOME_ID })], { asOf: "2026-06-02" });
    const entries = state.book.entriesOf(MEMBER_ID);
    expect(rejectionOf(entries, HOME_ID)).toMatchObject({ reason: "02" });
    expect(rejectionOf(entries, OTHER_HOME_ID)).toBeUndefined();
    expect(program.timeline({ entries, month: "2026-06" })[1].rows).toEqual([
      { cells: ["06/02/2026", HOME_ID, "02 Left the service county", OTHER_HOME_ID] },
    ]);
    expect((await state.send([add()], { assignment: { assignedOn: "2026-03-03" } })).codes).toEqual(["005"]);
    expect((await state.send([rejection()])).codes).toEqual([]);
    expect((await state.send([add(OF_OTHER_HOME, REFERRED)], FROM_OTHER_HOME)).codes).toEqual([]);
  });

  test("a transfer: one Health Home ends its segment, and the other then begins one", async () => {
    const state = await stateWith(add());
    const arrival = [add(JULY, OF_OTHER_HOME, TRANSFERRED_IN)];
    const early = await state.send(arrival, FROM_OTHER_HOME);
    expect(early.codes).toEqual(["026"]);
    expect(JSON.stringify(early.findings)).not.toMatch(new RegExp(`2026-05|${HOME_ID}|Birch`));
    await state.send([change(ended("06302026", "01"), { transferId: OTHER_HOME_ID })]);
    expect((await state.send(arrival, FROM_OTHER_HOME)).codes).toEqual([]);
  });

  test("a converting slot becomes a new one", async () => {
    const existing = { converting: "Y", slot: "E", billingId: AGENCY_ID };
    const state = await stateWith(add(existing));
    await state.send([change(existing, ended("06302026", "06")), add(existing, JULY, { slot: "N" })]);
    expect(state.segments()).toEqual(["E 2026-05-01 2026-06-30", "E 2026-07-01 open"]);
  });
});

const MAY_OUTREACH = add(OUTREACH, ended("05312026"));

test.each([
  ["026", "the same Add again", [add()], [add()]],
  ["026", "an Add within an open segment", [add()], [add(JULY)]],
  ["026", "an open Add before an enrollment", [add(JULY)], [add()]],
  ["026", "an enrollment in the outreach's own month", [add(OUTREACH)], [add()]],
  ["026", "an enrollment during another agency's outreach", [add(OUTREACH)], [add(JUNE, NEW_AGENCY)]],
  ["026", "an enrollment before the outreach's stated end", [add(OUTREACH, ended("07312026"))], [add(JUNE)]],
  ["026", "an enrollment in outreach that a later one has ended", [add(OUTREACH), add(JULY)], [add(JUNE)]],
  ["026", "a Change that reopens a segment", [add(ended("05312026")), add(JULY)], [change()]],
  ["026", "a Rejection after outreach", [MAY_OUTREACH], [rejection()]],
  ["028", "a Change of nothing", [add()], [change(JUNE)]],
  ["028", "a Change of the key", [add()], [change(NEW_AGENCY)]],
  ["028", "a Delete with another slot", [add()], [remove({ converting: "Y", slot: "N" })]],
  ["029", "outreach two months after the last", [MAY_OUTREACH], [add(OUTREACH, { begin: "08012026" })]],
  ["029", "outreach just before the next", [add(OUTREACH, JULY)], [MAY_OUTREACH]],
  ["029", "a Change into outreach", [MAY_OUTREACH, add(JULY)], [change(JULY, OUTREACH)]],
  ["031", "an enrollment before the outreach", [add(OUTREACH, JUNE)], [add()]],
])("%s rejects %s in the cycle, and nothing changes", async (code, _, before, lines) => {
  const state = await stateWith(...before);
  const entries = state.book.entriesOf(MEMBER_ID);
  const { validated, codes, verdict } = await state.send(lines);
  expect([validated.verdict, verdict, codes]).toEqual(["accepted", "rejected", [code]]);
  expect(state.book.entriesOf(MEMBER_ID)).toEqual(entries);
});

test.each([
  ["outreach after three months' rest", [MAY_OUTREACH], [add(OUTREACH, { begin: "09012026" })]],
  ["enrollment straight after outreach", [MAY_OUTREACH], [add(JUNE)]],
  ["an enrollment that ended before later outreach", [add(OUTREACH, JULY)], [add(ended("05312026"))]],
  ["a key put right by Add and Delete", [add()], [add(NEW_AGENCY), remove()]],
  ["a Change that lengthens outreach", [MAY_OUTREACH], [change(OUTREACH, ended("06302026"))]],
  ["a Rejection with the Delete of its segment", [add()], [rejection(), remove()]],
])("%s is accepted", async (_, before, lines) => {
  expect((await (await stateWith(...before)).send(lines)).codes).toEqual([]);
});

test.each([
  [[add(), add()], "026", 2],
  [[add(), change(ended("05312026"))], "028", 2],
  [[rejection(), add()], "026", 1],
])("within a file, the order is D, C, A, R and then that of the lines (%#)", async (lines, code, line) => {
  expect((await newState().send(lines)).findings).toMatchObject([{ code, line }]);
});

test("028 points at the field of the key that differs", async () => {
  const { findings } = await (await stateWith(add())).send([remove(NEW_AGENCY)]);
  expect(findings).toMatchObject([{ column: 34, value: OTHER_AGENCY_ID, expected: AGENCY_ID }]);
});

test("another partner's segment can be neither changed nor learned of", async () => {
  const state = await stateWith(MAY_OUTREACH);
  const theirs = [OF_OTHER_HOME, TRANSFERRED_IN];
  const { codes, findings } = await state.send(
    [remove(...theirs), add(...theirs, OUTREACH, JULY)],
    FROM_OTHER_HOME,
  );
  expect(codes).toEqual(["028", "029"]);
  expect(findings.map(({ message }) => message).join()).not.toMatch(new RegExp(`2026-05|${HOME_ID}`));
});

test("deleting an enrollment leaves the outreach ended", async () => {
  const state = await stateWith(add(OUTREACH), add(JUNE));
  await state.send([remove(JUNE)]);
  expect(state.segments()).toEqual(["O 2026-05-01 2026-05-31"]);
});

test("a member who is not eligible has 024 at once and 002 in the cycle", async () => {
  const state = newState();
  const run = await state.send([add()], { member: { eligibility: [] } });
  expect(run.validated).toMatchObject({
    verdict: "accepted",
    findings: [{ code: "024", severity: "warning" }],
  });
  expect([run.codes, run.verdict, state.segments()]).toEqual([["024", "002"], "rejected", []]);
});

test("the months of rest are a setting", async () => {
  const state = newState(await loadProgram("new-york", { monthsBetweenOutreach: "1" }));
  expect((await state.send([MAY_OUTREACH, add(OUTREACH, JULY)])).codes).toEqual([]);
});

test("whatever two partners send, no segments overlap and outreach has its rest", async () => {
  const record = fc
    .tuple(
      fc.constantFrom(add, add, change, remove),
      fc.nat(9),
      fc.option(fc.nat(3), { freq: 2 }),
      fc.constantFrom("O", "E"),
    )
    .map(([write, start, months, status]) => (whose) => {
      const month = monthNumber("2026-02-01") + start;
      const ending = months === null ? {} : ended(writeDay(lastDayOf(month + months)));
      return write(whose, TRANSFERRED_IN, { begin: writeDay(firstDayOf(month)), status }, ending);
    });
  const files = fc.array(fc.tuple(fc.boolean(), fc.array(record, { minLength: 1, maxLength: 6 })), {
    size: "small",
  });
  const property = fc.asyncProperty(files, async (sent) => {
    const state = newState();
    for (const [other, records] of sent) {
      await state.send(
        records.map((write) => write(other ? OF_OTHER_HOME : {})),
        { plan: other ? OTHER_HOME : HOME },
      );
    }
    const segments = segmentsIn(state.book.entriesOf(MEMBER_ID)).map(({ value }) => value);
    const gaps = (some) =>
      some.slice(1).map(({ from }, at) => monthNumber(from) - monthNumber(some[at].to ?? "9999-12") - 1);
    expect(Math.min(...gaps(segments))).toBeGreaterThanOrEqual(0);
    expect(Math.min(...gaps(segments.filter(({ status }) => status === "O")))).toBeGreaterThanOrEqual(3);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 80 });
});
