import { nextCutOffs } from "@/lib/core/calendar/cut-offs";
import type { Program } from "@/lib/core/program";
import { currentCalendar, hasCalendar } from "../cycles/schedule";
import type { Tx } from "../db/client";

/** The first cut-off at or after a receipt, whether or not its cycle has started. Null without a calendar. */
export async function cutOffFor(tx: Tx, program: Program, receivedAt: Date): Promise<Date | null> {
  if (!hasCalendar(program)) return null;
  const calendar = await currentCalendar(tx, program);
  const firstAfter = (instant: number): Date =>
    nextCutOffs(calendar, program.timeZone, new Date(instant), 1)[0]!.at;
  const justBefore = receivedAt.getTime() - 1;
  // Read before the cycles, so that one which starts meanwhile is seen in one or the other.
  const schedule = await tx.cycleSchedule.findUnique({ where: { program: program.id } });
  const kept = await tx.cycle.findFirst({
    where: { program: program.id, cutOff: { gte: receivedAt } },
    orderBy: { cutOff: "asc" },
  });
  // After an outage one cycle answers several cut-offs, and bears the last.
  if (kept) return new Date(Math.min(kept.cutOff!.getTime(), firstAfter(justBefore).getTime()));
  // A calendar that has been changed may show cut-offs in the past that never were.
  return firstAfter(Math.max(justBefore, schedule?.settledUntil.getTime() ?? 0));
}
