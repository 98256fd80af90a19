import { expect } from "@playwright/test";
import { choose, expectAccessible, open, panel, signIn, submitByApi, test } from "./testing/portal";
import { sample } from "./testing/samples";

test("a file that is sent again shows what was fixed: on the public page, before sending and after", async ({
  page,
  request,
}) => {
  const seed = 200_000 + (Date.now() % 100_000);
  const first = await sample("first.edi", { seed, rejects: 2, pends: 1 });
  const renumbered = (text) => text.replaceAll(/\*\d(\d{8})(?=\*\d\*P\*|~\s*$)/g, "*9$1");
  const second = await sample("second.edi", { seed }, renumbered);
  const changes = panel(page, "Since the last version");

  await open(page, "/check?program=arizona");
  await choose(page, first);
  await expect(panel(page, "first.edi")).toContainText("would be rejected");
  await choose(page, second);
  await expect(changes).toContainText(/Compared with first\.edi.*2 fixed0 remaining0 new/);

  await submitByApi(request, first);
  await signIn(page, "/upload");
  const sent: string[] = [];
  page.context().on("request", (each) => each.postData() && sent.push(each.url()));
  await choose(page, second);
  await expect(changes).toContainText(/Compared with first\.edi.*2 fixed0 remaining0 new1 not known/);
  await expect(changes).toContainText("already taken in 10 claims");
  expect(sent).toEqual([]);
  await expectAccessible(page);

  await open(page, `/files/${await submitByApi(request, second)}`);
  await expect(changes).toContainText(/Compared with first\.edi.*3 fixed0 remaining/);
});
