import pg from "pg";
import { withCommas } from "@/lib/core/values/words";
import type { Who } from "@/lib/server/audit/audit";
import type { Totals } from "@/lib/server/backup/archive";
import { describeError } from "@/lib/server/log";
import type { Portal } from "@/lib/server/open-portal";
import { StartError } from "@/lib/server/start-error";
import { StoreFailure } from "@/lib/server/storage/backend";
import { whoRunsThis } from "./who";

/** Runs one of the commands that look after the store, as whoever is at this machine, and closes the portal. */
export async function upkeep(portal: Portal, work: (who: Who) => Promise<number>): Promise<number> {
  try {
    return await work(whoRunsThis());
  } catch (error) {
    // Printed whole, the database's error would quote the row that it refused.
    if (error instanceof pg.DatabaseError)
      throw new StartError(`The database refused: ${describeError(error).message}.`);
    throw error instanceof StoreFailure ? new StartError(error.reason) : error;
  } finally {
    await portal.close();
  }
}

export function describeTotals({ rows, jobs, files, bytes }: Totals): string {
  const figures = { Rows: rows, "Waiting jobs": jobs, Files: files, "Their bytes": bytes };
  return describeFigures(figures);
}

export function describeFigures(figures: Record<string, number>): string {
  return Object.entries(figures)
    .map(([name, count]) => `  ${name.padEnd(22)}${withCommas(count).padStart(15)}`)
    .join("\n");
}
