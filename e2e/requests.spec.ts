import { expect } from "@playwright/test";
import { addDays, clockIn } from "@/lib/core/values/day";
import { loadDemo } from "@/lib/programs";
import { account, download, expectAccessible, open, panel, signIn, test } from "./testing/portal";
import { sample } from "./testing/samples";

const today = clockIn("America/Phoenix", new Date()).day;

/** Sends a plan's file, and gives the CRNs of its claims once they are processed. */
async function send(request, options, plan = 0) {
  const headers = { Authorization: `Bearer ${(await account("submitter", plan)).token}` };
  const get = async (path) => (await request.get(`/api/v1${path}`, { headers })).json();
  const { name, buffer } = await sample("requests.edi", { ...options, plan });
  const { id } = await (
    await request.post("/api/v1/submissions", { headers, params: { name }, data: buffer })
  ).json();
  await expect.poll(async () => (await get(`/submissions/${id}`)).stage).toBe("final");
  return (await get(`/encounters?submission=${id}`)).items.map(({ crn }) => crn);
}

const claims = (...list) => ({ records: list.length, choose: (index) => list[index] });

async function operatorAt(browser, address) {
  const page = await (await browser.newContext()).newPage();
  await signIn(page, address, "operator");
  return page;
}

test("a plan asks for a table update, and the operator's approval clears its pends", async ({
  page,
  request,
  browser,
}) => {
  // No sample has family therapy at a school (03) or in a shelter (04).
  const therapy = (placeOfService, ago) => ({
    lines: [{ procedure: "90847" }],
    placeOfService,
    day: addDays(today, -ago),
  });
  const [crn, earlier, inShelter] = await send(
    request,
    claims(therapy("03", 20), therapy("03", 40), therapy("04", 20)),
  );
  const title = "Allow place of service 03 for 90847";

  async function ask(explanation) {
    await page.getByLabel("Explanation").fill(explanation);
    await page.getByRole("button", { name: "Send the request" }).press("Enter");
    await expect(panel(page, "The request")).toContainText("30 days left");
  }

  await test.step("the form is filled in from the pend", async () => {
    await signIn(page, `/encounters/${crn}`);
    await page.getByRole("link", { name: "request a table update" }).press("Enter");
    await expect(panel(page, title)).toContainText("among the 2 pends of your plan");
    await expect(page.getByLabel("Needed from")).toHaveValue(addDays(today, -40));
    await expectAccessible(page);
    await page
      .getByLabel("Attachment")
      .setInputFiles({ name: "study.txt", mimeType: "text/plain", buffer: Buffer.from("Study") });
    await ask("Schools host family sessions.");
    await open(page, `/encounters/${earlier}`);
    await page.getByRole("link", { name: title }).click();
    await expect(page.getByRole("button", { name: "Withdraw" })).toBeVisible();
  });

  const operator = await operatorAt(browser, "/");
  async function decide(button, feedback) {
    await operator.getByLabel("Feedback").fill(feedback);
    await operator.getByRole("button", { name: button }).click();
  }

  await test.step("the operator sees what it would do, and approves", async () => {
    await operator.getByRole("link", { name: /^Open table requests/ }).click();
    await expect(operator.getByRole("row", { name: title })).toContainText("30 days left");
    await expectAccessible(operator);
    await operator.getByRole("link", { name: title }).click();
    const file = await download(operator, operator.getByRole("link", { name: "study.txt" }));
    expect(file.bytes.toString()).toBe("Study");

    const { name } = (await loadDemo("arizona")).plans[0];
    const cleared = operator.getByRole("row", { name }).getByRole("cell").nth(1);
    await operator.getByLabel("Starts on").fill(addDays(today, -30));
    await expect(cleared).toHaveText("1");
    await operator.getByLabel("Starts on").fill(addDays(today, -50));
    await expect(cleared).toHaveText("2");
    await expectAccessible(operator);
    await decide("Approve", "Agreed, on medical review.");
    await expect(operator.getByText("Cleared 2 of the plan's 2 pends")).toBeVisible();

    await page.reload();
    await expect(page.getByText("Agreed, on medical review.")).toBeVisible();
  });

  await test.step("a declined request gives its feedback, and leaves the pend", async () => {
    await open(page, `/encounters/${inShelter}`);
    await page.getByRole("link", { name: "request a table update" }).click();
    await ask("Shelters do too.");
    await open(operator, page.url());
    await decide("Decline", "Not a covered setting.");
    await expect(operator.getByRole("status").filter({ hasText: "Declined" })).toBeVisible();

    await open(page, `/encounters/${inShelter}`);
    await page.getByRole("link", { name: "An earlier request" }).click();
    await expect(page.getByText("Not a covered setting.")).toBeVisible();
  });
  await operator.context().close();
});

test("P353 points to provider registration instead", async ({ page, request, browser }) => {
  const operator = await operatorAt(browser, "/pends/requests");
  await operator.getByRole("button", { name: "Change the contact" }).click();
  await operator.getByLabel("Contact", { exact: true }).fill("registration@state.example");
  await operator.getByRole("button", { name: "Save" }).click();
  await expect(operator.getByText("Contact: registration@state.example")).toBeVisible();

  const [p353] = await send(request, { records: 1, pends: 1, pendKinds: ["service-not-allowed"] });
  await signIn(page, `/encounters/${p353}`);
  await expect(page.getByText("provider registration: registration@state.example")).toBeVisible();
  await expect(page.getByRole("link", { name: "request a table update" })).toHaveCount(0);
  await operator.context().close();
});

test("the operator settles duplicates across plans, both ways", async ({ page, request, browser }) => {
  const { members, plans } = await loadDemo("arizona");
  const firstPlan = [...members()][0].enrollments[0].planId;
  // Someone who has moved to the first plan, which then pays for days that were still the second's.
  const { id: memberId, enrollments } = [...members()].findLast(
    ({ enrollments: [, next] }) => next?.planId === firstPlan && next.from < addDays(today, -30),
  );
  const visits = (prefix) =>
    [1, 2].map((back) => ({
      memberId,
      claimId: `${prefix}${back}`,
      lines: [{ procedure: "99213" }],
      day: addDays(enrollments[0].to, -back),
    }));
  const [twin] = await send(request, claims(...visits("THEIRS")), 1);
  const [setAside, upheld] = await send(request, claims(...visits("OURS")));

  await signIn(page, `/encounters/${upheld}`);
  await expect(page.getByText("This pend is with the state")).toBeVisible();

  const operator = await operatorAt(browser, "/pends/state");
  async function save(comment) {
    await operator.getByRole("textbox", { name: "Comment" }).fill(comment);
    await operator.getByRole("button", { name: "Save the decision" }).click();
  }
  await expectAccessible(operator);
  await operator.getByRole("link", { name: setAside }).click();
  await expect(panel(operator, "Line 1")).toContainText(
    new RegExp(`${plans[1].name}.*${twin}.*OURS1.*THEIRS1`),
  );
  await operator.getByLabel("Set the edit aside").check();
  await operator.getByLabel("Reason").selectOption("60");
  await save(`Differs from ${twin}.`);
  await expect(operator.getByText(`leave out “${twin}”`)).toBeVisible();
  await expectAccessible(operator);
  await save("A separate visit.");
  await expect(operator.getByText("The edit is set aside")).toBeVisible();

  await open(operator, `/pends/state/${upheld}`);
  await operator.getByLabel("Uphold the pend").check();
  await save("Recoup this payment.");
  await expect(operator.getByText("The plan has been told to void it")).toBeVisible();
  await open(operator, "/pends/state");
  await expect(operator.getByRole("link", { name: new RegExp(`${setAside}|${upheld}`) })).toHaveCount(0);
  await operator.context().close();

  await open(page, "/");
  await page.getByRole("link", { name: /^Pends that the state upheld/ }).click();
  await page.getByRole("link", { name: upheld }).click();
  await expect(page.getByText("Void this encounter.Recoup this payment.")).toBeVisible();
  expect(await (await page.request.get(page.url())).text()).not.toMatch(
    new RegExp(`THEIRS|${plans[1].name}`),
  );
});
