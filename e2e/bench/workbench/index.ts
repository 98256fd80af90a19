// Times the queue, the search and a save on a database and on one a hundred times its size, and a bulk correction.
import assert from "node:assert/strict";
import { join } from "node:path";
import type { PendKind } from "@/lib/core/demo";
import { CAUSES, ONE_IN, writeSample } from "../ledger/files";
import type { Portal } from "../ledger/portal";
import { countStored } from "../ledger/years";
import { rounded, step, timed, type Options } from "../part";
import { correctInBulk, saveQuestion } from "./corrections";
import { timeQuestions, TURNS, type Times } from "./question";
import { queueQuestions } from "./queue";
import { searchQuestions } from "./search";

export const PENDED_ONE_IN = 10;

const GROWTH = 100;
const SMALL_FILES = 4;
/** Of the median, in times what the small database took. */
const MOST_SLOWDOWN = 3;
/** At the 95th percentile. */
const MOST_MS = 300;
/** The ledger's files have the seeds before it. */
const FIRST_SEED = 4;

const BIRTH_DATES: PendKind[] = ["birth-date"];

function reportAnswers(small: Times, large: Times): boolean {
  const rows = Object.entries(large).map(([name, { median, p95 }]) => {
    const slowdown = median / small[name].median;
    const row = {
      "small, median ms": rounded(small[name].median),
      "small, 95th": rounded(small[name].p95),
      "large, median ms": rounded(median),
      "large, 95th": rounded(p95),
      "times small": +slowdown.toFixed(2),
      met: slowdown <= MOST_SLOWDOWN && p95 < MOST_MS,
    };
    return [name, row] as const;
  });
  console.table(Object.fromEntries(rows));
  return rows.every(([, { met }]) => met);
}

/** Measures the small database. Before it grows to `stored`, call `sendBacklog`, and afterwards `finish`. */
export async function beginWorkbench(portal: Portal, stored: number, { claims, folder }: Options) {
  let nextSeed = FIRST_SEED;

  async function send(
    records: number,
    pends: number,
    pendKinds: PendKind[],
  ): Promise<{ id: string; ms: number }> {
    const seed = nextSeed++;
    const path = join(folder, `week-${seed}.837`);
    await writeSample(path, { seed, records, pends, pendKinds });
    const { result, ms } = await timed(() => portal.send(path));
    assert.deepEqual(result.counts, {
      records,
      accepted: records - pends,
      pended: pends,
      denied: 0,
      rejected: 0,
    });
    return { id: result.id, ms };
  }

  async function timeAnswers(): Promise<Times> {
    const { encounters, pends } = await countStored(portal);
    const toSave = await send(TURNS, TURNS, BIRTH_DATES);
    const [{ plan }] = await portal.sql("SELECT partner_id AS plan FROM submission WHERE id = $1", toSave.id);
    await step("Vacuum", portal.settle);
    return step(`Answers with ${encounters} encounters and ${pends} pends`, async () => ({
      ...(await timeQuestions({
        ...(await queueQuestions(portal, plan)),
        ...(await searchQuestions(portal, plan)),
      })),
      // Saves come last, since they change what the queue holds.
      ...(await timeQuestions({ Save: await saveQuestion(portal, toSave.id) })),
    }));
  }

  const records = Math.ceil(stored / GROWTH / SMALL_FILES);
  await step(`${SMALL_FILES} files of ${records} claims`, async () => {
    for (let file = 0; file < SMALL_FILES; file++)
      await send(records, Math.ceil(records / PENDED_ONE_IN), CAUSES);
  });
  const small = await timeAnswers();

  const [bulkPends, fileClaims] = [claims / 10, claims / 5];
  let backlogId: string;
  return {
    /** The pends for the bulk correction. They are copied too, which spreads the large queue over many members. */
    async sendBacklog(): Promise<void> {
      backlogId = (await step(`${bulkPends} pends`, () => send(bulkPends, bulkPends, BIRTH_DATES))).id;
    },

    /** Says whether every target was met. */
    async finish(): Promise<boolean> {
      const answersMet = reportAnswers(small, await timeAnswers());
      const file = await send(fileClaims, Math.ceil(fileClaims / ONE_IN), CAUSES);
      await portal.settle();
      const bulk = await timed(() => correctInBulk(portal, backlogId, bulkPends));
      const met = bulk.ms <= file.ms;
      console.table({
        [`A file of ${fileClaims} claims, to Final`]: { seconds: rounded(file.ms / 1000) },
        [`A bulk correction of ${bulkPends} pends`]: {
          seconds: rounded(bulk.ms / 1000),
          cleared: bulk.result,
          met,
        },
      });
      return answersMet && met;
    },
  };
}
