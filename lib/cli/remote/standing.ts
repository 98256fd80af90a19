import { setTimeout as sleep } from "node:timers/promises";
import type { z } from "zod";
import { countOf, withCommas } from "@/lib/core/values/words";
import type * as schemas from "@/lib/server/api/schemas";
import { line } from "../check-report";
import { wholeNumber } from "../options";
import { UsageError } from "../usage-error";
import { type Portal, PortalError } from "./portal";

export type Submission = z.output<typeof schemas.submission>;

export const WAIT_OPTIONS = { wait: { type: "boolean" }, timeout: { type: "string" } } as const;

const NOT_YET = 4;
const LONGEST_PAUSE_MS = 10_000;

/** These can take days, and the verdict is known by then. */
const LONG_WAITS: readonly Submission["waitingFor"][] = ["cycle", "signature", "operator"];

/** In milliseconds. Undefined without --wait. */
export function patienceOf({ wait, timeout }: { wait?: boolean; timeout?: string }): number | undefined {
  if (!wait && timeout !== undefined) throw new UsageError("--timeout goes with --wait.");
  return wait ? wholeNumber("--timeout", timeout ?? "3600", { min: 1, max: 604_800 }) * 1000 : undefined;
}

export function modeOption(mode: string | undefined): string | undefined {
  if (mode === undefined || mode === "test" || mode === "production") return mode;
  throw new UsageError(`--mode takes test or production, not "${mode}".`);
}

function isAtRest({ stage, waitingFor }: Submission): boolean {
  return stage === "final" || LONG_WAITS.includes(waitingFor);
}

/** With patience, asks until the file is at rest, and through an outage once the portal has answered. */
export async function standingOf(portal: Portal, id: string, patience?: number): Promise<Submission> {
  const ask = (): Promise<Submission> => portal.get(`submissions/${encodeURIComponent(id)}`);
  const until = Date.now() + (patience ?? 0);
  let file = await ask();
  for (
    let pause = 200;
    !isAtRest(file) && Date.now() < until;
    pause = Math.min(pause * 1.5, LONGEST_PAUSE_MS)
  ) {
    await sleep(Math.min(pause, until - Date.now()));
    try {
      file = await ask();
    } catch (error) {
      if (!(error instanceof PortalError) || !error.isPassing || Date.now() >= until) throw error;
    }
  }
  return file;
}

export function exitCodeOf(file: Submission, waited: boolean): number {
  if (file.disposition) return 1;
  if (!file.verdict || (waited && !isAtRest(file))) return NOT_YET;
  return file.verdict === "accepted" ? 0 : 1;
}

export function* describe(file: Submission): Generator<string> {
  const { id, name, type, mode, stage, waitingFor, disposition, verdict, currentCounts } = file;
  yield line(`${name}: ${disposition ?? verdict ?? "no verdict yet"}`);
  yield line(
    [`Receipt ${id}`, type, mode, stage, waitingFor && `waiting for ${waitingFor}`]
      .filter(Boolean)
      .join(", "),
  );
  if (currentCounts) {
    const { records, ...outcomes } = currentCounts;
    const counts = Object.entries(outcomes).map(([outcome, count]) => `${withCommas(count)} ${outcome}`);
    yield line(`${countOf(records, "record")}: ${counts.join(", ")}`);
  }
  for (const note of [file.reason, file.failure?.message]) if (note) yield line(note);
}

const FINDINGS_SHOWN = 5;

/** A file that nothing could read has no response, so its findings are all that says why. */
export async function firstFindings(portal: Portal, { id, verdict }: Submission): Promise<string[]> {
  if (verdict !== "rejected" && verdict !== "partial") return [];
  const { items, next } = await portal.get<{
    items: z.output<typeof schemas.finding>[];
    next: string | null;
  }>(`submissions/${encodeURIComponent(id)}/findings`, { limit: String(FINDINGS_SHOWN) });
  const lines = items.map((finding) => `  line ${finding.line}: ${finding.message} ${finding.fix}`);
  return [...lines, ...(next ? ["  The file's page in the portal has the other findings."] : [])].map(line);
}
