// The ledger and the workbench are each measured on a small database and a large one, which is grown once for both.
import { join } from "node:path";
import { MEMBERS, world } from "./ledger/files";
import { beginLedger, reportLedger, type LedgerRuns } from "./ledger/index";
import { loadMembers } from "./ledger/members";
import { startPortal } from "./ledger/portal";
import { benchRemittance } from "./ledger/remittance";
import { addEarlierYears } from "./ledger/years";
import { step, type Database, type Options } from "./part";
import { beginWorkbench, PENDED_ONE_IN } from "./workbench/index";

/** Gives the ledger's runs, and whether the workbench met its targets. */
async function benchOn(database: Database, options: Options, url = "", ...others: number[]) {
  const { parts, claims, folder, stored = database === "postgresql" ? 10 * claims : 0 } = options;
  const withLedger = parts.includes("ledger");
  const withWorkbench = parts.includes("workbench") && database === "postgresql" && stored > 0;
  if (!withLedger && !withWorkbench) return { runs: {}, met: true };

  console.log(`\nThe portal on ${database}`);
  const portal = await step("First start", () => startPortal(join(folder, database), url));
  try {
    await step(`${MEMBERS} members`, () => loadMembers(portal, world, folder));
    const workbench = withWorkbench ? await beginWorkbench(portal, stored, options) : undefined;
    const ledger = withLedger ? await beginLedger(portal, database, others, options) : undefined;
    if (stored > 0) {
      await workbench?.sendBacklog();
      const pends = workbench ? stored / PENDED_ONE_IN : 0;
      await step("Earlier years", () => addEarlierYears(portal, { encounters: stored, pends }));
      // The ledger goes first, since its peaks of memory count from the portal's start.
      await ledger?.finish();
    }
    return { runs: ledger?.runs ?? {}, met: (await workbench?.finish()) ?? true };
  } finally {
    await portal.stop();
  }
}

/** Says whether every target was met. */
export async function benchServed(options: Options): Promise<boolean> {
  const runs: LedgerRuns = {};
  let met = true;
  const onArizona = options.parts.some((name) => name === "ledger" || name === "workbench");
  for (const database of onArizona ? options.databases : []) {
    const outcome = await (database === "embedded"
      ? benchOn(database, options)
      : options.withPostgres((url, pid) => benchOn(database, options, url, pid), { durable: true }));
    Object.assign(runs, outcome.runs);
    met &&= outcome.met;
  }
  if (options.parts.includes("ledger")) met = reportLedger(runs) && met;
  if (options.parts.includes("remittance")) met = (await benchRemittance(options)) && met;
  return met;
}
