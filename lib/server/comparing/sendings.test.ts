import { expect, test } from "vitest";
import { compare, countOfFate } from "@/lib/core/comparing/compare";
import { matchRecords } from "@/lib/core/comparing/match";
import { MOST_RECORDS, readSending } from "@/lib/core/comparing/sending";
import { sample, useDemoUsers } from "../api/testing/client";
import { db } from "../db/client";
import { currentProgram, dayIn } from "../partners/programs";
import { compareStored, getSending, listEarlierSendings } from "./sendings";

const { submitter, otherPlan } = useDemoUsers();

const FAULTY = sample({ records: 8, rejects: 1, pends: 1, seed: 900 });
const MENDED = sample({ records: 8, seed: 900 }).replaceAll(/\*\d{9}(?=\*\d\*[PT]\*|~\s*$)/g, "*000000777");

test("a file is compared with the plan's last sending of its claims, and with no one else's", async () => {
  const first = await submitter.send(FAULTY, "name=first.837");
  const between = await submitter.send(sample({ records: 3, rejects: 1 }));
  const actor = await submitter.actor();
  expect(await compareStored(actor, between.id)).toBeNull();

  const program = await currentProgram("arizona");
  const local = await readSending(program, [Buffer.from(MENDED)], { asOf: dayIn(program, new Date()) });
  const earlier = await getSending(actor, first.id);
  const foreseen = compare(earlier, local, matchRecords(earlier, local)).causes;
  expect(foreseen.map(({ code, fates }) => [code, fates])).toEqual([
    ["claim-total", { fixed: 1 }],
    ["birth-date-mismatch", { portal: 1 }],
  ]);

  const second = await submitter.send(MENDED, "name=renamed.837");
  const { earlier: file, comparison } = await compareStored(actor, second.id);
  expect(file).toMatchObject({ id: first.id, name: "first.837" });
  expect(comparison.records).toEqual({ before: 8, now: 8, shared: 8, taken: 7 });
  expect(countOfFate(comparison.causes, "fixed")).toBe(2);

  const { partnerId } = actor.grants[0];
  expect((await listEarlierSendings(actor, partnerId)).map(({ file }) => file.id)).toEqual([
    second.id,
    between.id,
    first.id,
  ]);
  await db().submission.update({ where: { id: between.id }, data: { records: MOST_RECORDS + 1 } });
  await expect(getSending(actor, between.id)).rejects.toMatchObject({ status: 409 });
  expect(await listEarlierSendings(actor, partnerId)).toHaveLength(2);

  const stranger = await otherPlan.actor();
  await expect(listEarlierSendings(stranger, partnerId)).rejects.toMatchObject({ status: 404 });
  await expect(getSending(stranger, first.id)).rejects.toMatchObject({ status: 404 });
  expect(await compareStored(stranger, (await otherPlan.send(FAULTY)).id)).toBeNull();
});
