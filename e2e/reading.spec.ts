import { expect } from "@playwright/test";
import { choose, expectAccessible, open, panel, test } from "./testing/portal";

const ACKNOWLEDGMENT = [
  "ISA|00|          |00|          |ZZ|ELSEWHERE      |ZZ|PLAN           |260101|1200|^|00501|000000001|0|P|>",
  "GS|HN|A1|B1|20260101|1200|1|X|005010X214",
  "ST|277|0001|005010X214",
  "HL|4|3|PT",
  ...Array.from(
    { length: 1200 },
    (_, at) => `TRN|2|C${at + 1}~STC|${at === 1100 ? "A7>999" : "A2>20"}|20260101|WQ|10`,
  ),
  "SE|2403|0001~GE|1|1~IEA|1|000000001~",
].join("~");

const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

test("a renamed response is read in plain words and by the page, and so is another program's report", async ({
  page,
}) => {
  await open(page, "/check?program=arizona");
  await choose(page, file("answer.txt", ACKNOWLEDGMENT));
  const reading = panel(page, "answer.txt");
  await expect(reading).toContainText("Rejected: 1 claim for $10.00");
  await expect(reading.getByRole("rowheader")).toHaveText(["Claim C1101"]);
  await reading.getByRole("button", { name: "All (1,200)" }).click();
  await reading.getByRole("button", { name: "Last page" }).click();
  await expect(reading.getByRole("rowheader").last()).toHaveText("Claim C1200");
  await reading.getByRole("button", { name: "Problem (1)" }).click();
  await expect(reading.getByRole("row").last()).toContainText(/Claim C1101.*status code 999/);
  await expectAccessible(page);

  await reading.getByRole("button", { name: "Check its syntax" }).click();
  await expect(panel(page, "Findings")).toBeVisible();

  const error = `ZZ${"R1".padEnd(20)}00000    NOT PROCESSED: It has no details.`;
  await choose(page, file("report.txt", `TESTHP20260305EN\n${error}\nZZZZZZ20260305000003`));
  await expect(panel(page, "report.txt")).toContainText(
    /This is a report of Hawaii.*Encounter R1.*It has no details/,
  );
});
