import { expect, test } from "vitest";
import { runFile } from "@/lib/core/tracking/testing/run-file";
import { explain } from "@/lib/core/x12/acks/testing/responses";
import { ERROR_REPORT_KIND } from "./error-report";
import { add, AS_OF, change, HOME, newState, program, rejection, remove } from "./testing/records";

const linesOf = ([{ text }]) => text.split("\n").slice(0, -1);
const padded = (...lines) => lines.map((line) => line.padEnd(38));
const acknowledged = async (text) =>
  (await runFile(program, text, { plan: HOME, asOf: AS_OF })).acknowledgments;

test("the later errors are appended to the same file", async () => {
  const { acknowledgments, responses } = await newState().send([
    change({ begin: "03012026" }),
    add({ gender: "U", begin: "05152026", state: "1", zip: "1" }),
    "",
    remove({ agencyId: "" }),
    rejection({ reason: "" }),
    add(),
  ]);
  const early = padded(
    "000002AZA10001B05152026011015027",
    "000004DZA10001B05012026021",
    "000005RZA10001B        027",
  );
  expect(linesOf(acknowledgments)).toEqual(early);
  expect(linesOf(responses)).toEqual([...early, ...padded("000001CZA10001B03012026028")]);
  for (const files of [acknowledgments, responses]) {
    expect(files).toMatchObject([{ kind: "error-report", name: "file.txt.errors.txt" }]);
  }
});

test("a line has five codes at most, and the warning is the first to go", async () => {
  const faults = { gender: "U", status: "X", referral: "X", slot: "X", zip: "1" };
  const { acknowledgments } = await newState().send([add(faults), add(faults, { billingId: "" })], {
    member: { eligibility: [] },
  });
  expect(linesOf(acknowledgments).map((line) => line.slice(23))).toEqual([
    "014015017019027",
    "010014015017019",
  ]);
});

test("a warning and its later rejection are a line each, and each is explained", async () => {
  const { responses } = await newState().send([add()], { member: { eligibility: [] } });
  const subject = "Line 1, Add record, member ZA10001B";
  expect(await explain(ERROR_REPORT_KIND, responses[0].text)).toMatchObject([
    { subject, codes: "024", tone: "waiting" },
    { subject, codes: "002", tone: "bad", text: expect.stringContaining("not eligible for Medicaid") },
  ]);
});

test("a clean file's report is empty, and a refused file's is not", async () => {
  expect(await acknowledged(add())).toMatchObject([{ text: "" }]);
  expect(await explain(ERROR_REPORT_KIND, "")).toMatchObject([{ tone: "good" }]);
  expect(linesOf(await acknowledged(add() + add()))).toEqual(padded("000001                 025"));
});

test("what it echoes is ASCII", async () => {
  expect(linesOf(await acknowledged(add({ memberId: "ZÑ10001B" })))).toEqual(
    padded("000001AZ?10001B05012026001"),
  );
});

test("a line past 999,999 is written as zeros", async () => {
  const faulty = `${add({ gender: "U" })}\n`;
  const files = await acknowledged(`${add()}${"\n".repeat(999_998)}${faulty}${faulty}`);
  expect(linesOf(files).map((line) => line.slice(0, 6))).toEqual(["999999", "000000"]);
  expect((await explain(ERROR_REPORT_KIND, files[0].text))[1].subject).toMatch(/^A line past 999999/);
});
