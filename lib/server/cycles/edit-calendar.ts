import { z } from "zod";
import { HOLIDAY_EFFECTS, WEEKDAYS, WEEKS_OF_MONTH } from "@/lib/core/calendar/calendar";
import { changeCalendar, type CalendarChange } from "@/lib/core/calendar/changes";
import { nextCutOffs } from "@/lib/core/calendar/cut-offs";
import { calendarInWords, dayInWords, hourInWords, NTH_WORDS } from "@/lib/core/calendar/words";
import { audit } from "../audit/audit";
import type { Actor } from "../auth/actor";
import { transaction, type Tx } from "../db/client";
import type { Prisma } from "../db/generated/client";
import { postNotice } from "../notices/post";
import { currentProgram } from "../partners/programs";
import { notFound, parseInput, Refusal } from "../refusal";
import { settings } from "../settings";
import { day, storable } from "../text";
import { DEMO_WAITS_SETTING } from "./demo-waits";
import { operatedProgram } from "./operator";
import { currentCalendar, hasCalendar, startOwedCycle } from "./schedule";
import { startCycle } from "./start";

const weekday = z.enum(WEEKDAYS);

const calendarChange: z.ZodType<CalendarChange> = z.discriminatedUnion("change", [
  z.object({
    change: z.literal("rule"),
    rule: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("weekly"), weekday }),
      z.object({
        kind: z.literal("monthly"),
        weekday,
        weeks: z.array(z.enum(WEEKS_OF_MONTH)).min(1, "Choose at least one week").max(WEEKS_OF_MONTH.length),
      }),
      z.object({ kind: z.literal("business-day-of-week"), nth: z.int().min(1).max(NTH_WORDS.length) }),
      z.object({ kind: z.literal("every-business-day") }),
    ]),
    cutOff: z.iso.time({ precision: -1, error: "Give the cut-off as HH:MM" }),
    onHoliday: z.enum(HOLIDAY_EFFECTS),
  }),
  z.object({ change: z.enum(["add-day", "skip-day", "remove-holiday"]), day }),
  z.object({
    change: z.literal("add-holiday"),
    day,
    name: z.string().trim().min(1, "Give the holiday a name").max(80).overwrite(storable),
  }),
]);

/** Takes effect from now on. */
export async function editCalendar(
  actor: Actor,
  programId: string,
  request: unknown,
  now = new Date(),
): Promise<void> {
  const program = await currentProgram(operatedProgram(actor, programId));
  if (!hasCalendar(program)) throw notFound("calendar");
  const change = parseInput(calendarChange, request, 422);

  await transaction(async (tx) => {
    // The past is settled by the calendar that held then, so the new one can neither owe nor forgive a cycle.
    await startOwedCycle(tx, program, now);
    const result = changeCalendar(await currentCalendar(tx, program), program.timeZone, now, change);
    if ("problem" in result) throw new Refusal(422, result.problem);

    const where = { program: program.id };
    const { changes } = await tx.cycleSchedule.findUniqueOrThrow({ where });
    const changed = { ...(changes as object), ...result.parts } as Prisma.InputJsonObject;
    await tx.cycleSchedule.update({ where, data: { changes: changed } });

    const calendar = await currentCalendar(tx, program);
    const next = nextCutOffs(calendar, program.timeZone, now, 1)[0]!;
    const rule = change.change === "rule" ? `${calendarInWords(calendar)} ` : "";
    const text = `${rule}The next cut-off is ${dayInWords(next.day)}, at ${hourInWords(calendar.cutOff)}.`;
    await announce(tx, actor, program.id, result.title, text);
  });
}

/** In the demo alone. Files that are waiting when it is switched off are processed in a last cycle. */
export async function setDemoWaits(actor: Actor, programId: string, waits: boolean): Promise<void> {
  const program = operatedProgram(actor, programId);
  if (!settings().demo)
    throw new Refusal(409, "Outside the demo, production files always wait for the cycle.");
  const setting = { program, name: DEMO_WAITS_SETTING };
  await transaction(async (tx) => {
    const { count } = waits
      ? await tx.programSetting.createMany({ data: { ...setting, value: "true" }, skipDuplicates: true })
      : await tx.programSetting.deleteMany({ where: setting });
    if (count === 0) return;
    const text = waits
      ? "They stay at Validated until it runs."
      : "They are processed as soon as they are validated.";
    await announce(
      tx,
      actor,
      program,
      `Production files ${waits ? "now" : "no longer"} wait for the cycle`,
      text,
    );
    if (!waits && (await tx.submission.count({ where: { program, waitingFor: "cycle" } })) > 0) {
      await startCycle(tx, program, { actor });
    }
  });
}

async function announce(tx: Tx, actor: Actor, program: string, title: string, text: string): Promise<void> {
  const owner = { program, partnerId: null };
  await audit(tx, actor, { action: "change-calendar", owner, detail: `${title}. ${text}` });
  await postNotice(tx, { program, subject: "calendar", title, text, href: "/cycles" });
}
