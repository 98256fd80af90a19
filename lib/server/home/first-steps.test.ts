import { expect, test } from "vitest";
import { Client } from "../api/testing/client";
import { useTestPortal } from "../testing/portal";
import { seedMembersOf } from "../tracking/testing/seed";
import { firstStepsLeft } from "./first-steps";

useTestPortal();

test("an operator is told what a new program lacks, and not what it has", async () => {
  const { accounts } = await seedMembersOf("new-york", "");
  const account = accounts.find(({ role }) => role === "operator");
  const actor = await Object.assign(new Client(), { account }).actor();
  expect(await firstStepsLeft(actor, "new-york")).toEqual(["members"]);

  const grants = actor.grants.map((grant) => ({ ...grant, program: "ohio" }));
  expect(await firstStepsLeft({ ...actor, grants }, "ohio")).toEqual(["partner", "members", "providers"]);
});
