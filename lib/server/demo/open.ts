import type { ListName } from "@/lib/core/encounter/reference";
import { addDays } from "@/lib/core/values/day";
import { PORTAL_PROGRAM_IDS } from "@/lib/programs";
import { db } from "../db/client";
import { log } from "../log";
import { asOf } from "./clock";
import { forgetProgress, readProgress, saveProgress } from "./progress";
import { type DemoAccount, seedDemo } from "./seed";
import { seedPostponed } from "./seed-program";

/** Its plans and lists are older than anything in its history. */
const DAYS_SINCE_FOUNDING = 220;

/** The samples' thousands of members come after the history, whose 834s and 820s would otherwise take seconds each. */
const ROSTERS: readonly ListName[] = ["members", "assignments"];

/** Seeds the demo and, if it is new, gives it a history. Call it before any worker starts. */
export async function openDemo(programs: readonly string[] = PORTAL_PROGRAM_IDS): Promise<DemoAccount[]> {
  const isNew = (await db().partner.count()) === 0;
  const today = new Date().toISOString().slice(0, 10);
  const progress = isNew ? await saveProgress({ today, doneUntil: 0 }) : await readProgress();
  if (!progress) return seedDemo(programs);

  const founding = new Date(`${addDays(progress.today, -DAYS_SINCE_FOUNDING)}T18:00Z`);
  const accounts = await asOf(founding, () => seedDemo(programs, ROSTERS));
  // It brings in every job, which no later start needs in this process.
  const { makeHistory } = await import("./history");
  await makeHistory(accounts, progress).catch((err: unknown) =>
    log.error({ err }, "The demo's history could not be finished. The demo starts with what there is of it."),
  );
  for (const program of programs) await seedPostponed(program, ROSTERS);
  await forgetProgress();
  return accounts;
}
