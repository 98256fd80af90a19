/** Which pends a change to a table would cover, found by running the edits with the change made. */
import type { Finding } from "@/lib/core/edits/finding";
import type { Mode } from "@/lib/core/plan";
import type { Program } from "@/lib/core/program";
import { withChange } from "@/lib/core/reference/table-change/apply";
import { recordOf, type TableChange } from "@/lib/core/reference/table-change/change";
import { dayOf } from "@/lib/core/reference/table-change/need";
import type { Day } from "@/lib/core/values/day";
import { batchesOf } from "../batches";
import { queryByIndex } from "../db/by-index";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import { joinVersion, readEntries, withIds } from "../ledger/entries";
import { readLastEvents } from "../ledger/last-events";
import { rehearsal } from "../ledger/open-posting";
import { rulesFor } from "../ledger/rules";
import { pends } from "../pends/store";

export interface Trial {
  program: Program;
  /** The edit that reads the table. */
  code: string;
  change: TableChange;
  start: Day;
}

interface Whose {
  partnerId: string;
  mode: Mode;
}

interface CoveredPend {
  lastEvent: bigint;
  /** The earliest date of service at which the change helps it. */
  day: Day;
  /** Nothing else would hold it. */
  clears: boolean;
}

/** The pends of the edit whose claims name the code at all, earliest service first. */
async function candidates({ code, change }: Trial, whose: Whose, most: number | null): Promise<bigint[]> {
  // A claim may leave out a revenue code's leading zero.
  const named = `${recordOf(change).key.replace(/^0/, "")}"`;
  const rows = await queryByIndex<{ id: bigint }>(Prisma.sql`
    SELECT encounter_id AS id FROM pend, ${joinVersion(Prisma.sql`pend.encounter_id`, Prisma.sql`pend.version`)}
    WHERE partner_id = ${whose.partnerId} AND mode = ${whose.mode}::mode AND code = ${code}
      AND strpos(json, ${named}) > 0
    ORDER BY service_from, encounter_id LIMIT ${most}::int`);
  return rows.map(({ id }) => id);
}

async function coveredAmong(trial: Trial, ids: readonly bigint[]): Promise<CoveredPend[]> {
  const { program, code, change, start } = trial;
  const covered: CoveredPend[] = [];
  for (const batch of batchesOf(ids)) {
    const entries = (await readEntries(db(), withIds(batch))).filter(({ status }) => status === "pended");
    const subjects = entries.map((entry) => ({ entry }));
    const lastEvents = await readLastEvents(db(), entries);
    const rules = await rulesFor({ program }, subjects);
    const reference = withChange(rules.reference, change, start);
    const posting = await rehearsal({ ...rules, reference }, subjects);
    for (const entry of entries) {
      const last = lastEvents.get(entry.id)!;
      const result = posting.judge(entry);
      // So that of two pends for one service, the second is seen to be a duplicate.
      posting.post(entry, "rechecked", result);
      const remains = ({ pointer }: Finding): boolean =>
        result.findings.some((each) => each.code === code && each.pointer === pointer);
      const [day] = (JSON.parse(last.findings) as Finding[])
        .filter((finding) => finding.code === code && pends(finding) && !remains(finding))
        .map((finding) => dayOf(entry.encounter, finding))
        .sort();
      if (day) covered.push({ lastEvent: last.id, day, clears: result.status === "approved" });
    }
  }
  return covered;
}

export async function coveredPends(trial: Trial, whose: Whose): Promise<CoveredPend[]> {
  return coveredAmong(trial, await candidates(trial, whose, null));
}

export interface Reach {
  covered: number;
  /** Those of them that nothing else would hold. */
  cleared: number;
  earliest: Day | null;
  /** There were too many to try, so the counts are the least that they can be. */
  partial: boolean;
}

/** For each plan, while someone waits for a page. */
const MOST_TRIED = 2000;

export async function reachOf(trial: Trial, whose: Whose): Promise<Reach> {
  const ids = await candidates(trial, whose, MOST_TRIED + 1);
  const covered = await coveredAmong(trial, ids.slice(0, MOST_TRIED));
  return {
    covered: covered.length,
    cleared: covered.filter(({ clears }) => clears).length,
    earliest: covered.map(({ day }) => day).sort()[0] ?? null,
    partial: ids.length > MOST_TRIED,
  };
}
