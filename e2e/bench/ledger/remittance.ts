// Times Ohio's 835 of a large file, beside the time that the file took to reach Final.
import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import type { Mode } from "@/lib/core/plan";
import { inventDemo } from "@/lib/core/synthetic/demo";
import { clockIn } from "@/lib/core/values/day";
import { DESIGN } from "@/lib/programs/ohio/demo";
import { type Database, type Options, rounded, step, timed } from "../part";
import { MEMBERS } from "./files";
import { MOST_MEGABYTES, reportLedger } from "./index";
import { loadMembers } from "./members";
import { watchMemory } from "./memory";
import { POLL_MS, type Portal, startPortal } from "./portal";

/** The worker's peak, in times that for a tenth of the claims. */
const MOST_GROWTH = 1.5;

async function remittances(portal: Portal): Promise<{ id: string }[]> {
  return (await portal.call("/responses?kind=835")).items;
}

async function sendRemittance(portal: Portal): Promise<void> {
  const { id } = await portal.call("/mailings?kind=835", { method: "POST" }, "operator");
  for (;;) {
    const { status } = await portal.call(`/mailings/${id}`, {}, "operator");
    assert.notEqual(status, "failing");
    if (status === "sent") return;
    await sleep(POLL_MS);
  }
}

/** Those of the one file that has come after the `known` ones, so that one which the calendar sent is not taken for it. */
async function countClaims(portal: Portal, known: number): Promise<number> {
  const items = await remittances(portal);
  assert.equal(items.length, known + 1);
  const { body } = await portal.request(`/responses/${items[0].id}`);
  let claims = 0;
  for await (const line of createInterface(Readable.from(body!))) if (line.startsWith("CLP*")) claims++;
  return claims;
}

async function benchOn(database: Database, { claims, folder }: Options, url = "") {
  console.log(`\nThe 835 on ${database}`);
  const world = inventDemo({ ...DESIGN, members: MEMBERS });
  const start = () => startPortal(join(folder, `remittance-${database}`), url, "ohio");
  let portal = await step("First start", start);

  async function writeFileOf(records: number, seed: number, mode: Mode): Promise<string> {
    const asOf = clockIn("America/New_York", new Date()).day;
    const sample = { records, seed, pends: 0, rejects: 0, asOf, mode };
    const path = join(folder, world.sampleName("837p", sample));
    await writeFile(path, world.samples["837p"](sample));
    return path;
  }

  async function timeFile(records: number, seed: number) {
    const path = await writeFileOf(records, seed, "production");
    const final = await timed(() => step(`${records} claims`, () => portal.send(path)));
    assert.equal(final.result.counts.accepted, records);

    // A process's peak counts from its start, and would otherwise be that of processing the file.
    await portal.stop();
    portal = await start();
    // The portal is ready before its worker is, whose start is no part of the 835's time.
    await portal.send(await writeFileOf(1, seed + 10, "test"));
    const known = (await remittances(portal)).length;
    const peaks = watchMemory(portal.pids());
    const written = await timed(() => step("Their 835", () => sendRemittance(portal)));
    const { worker } = peaks();
    assert.equal(await countClaims(portal, known), records);
    return { final: final.ms / 1000, written: written.ms / 1000, worker };
  }

  try {
    await step(`${MEMBERS} members`, () => loadMembers(portal, world, folder));
    const tenth = await timeFile(claims / 10, 1);
    const { final, written, worker } = await timeFile(claims, 2);
    return {
      "to Final, s": rounded(final),
      "the 835, s": rounded(written),
      "worker, peak MB": worker,
      "for a tenth, MB": tenth.worker,
      met: written <= final && worker <= Math.min(MOST_MEGABYTES, MOST_GROWTH * tenth.worker),
    };
  } finally {
    await portal.stop();
  }
}

/** Says whether every target was met. */
export async function benchRemittance(options: Options): Promise<boolean> {
  const runs: Record<string, { met: boolean }> = {};
  for (const database of options.databases) {
    runs[`${database}, 835 of ${options.claims}`] = await (database === "embedded"
      ? benchOn(database, options)
      : options.withPostgres((url) => benchOn(database, options, url), { durable: true }));
  }
  return reportLedger(runs);
}
