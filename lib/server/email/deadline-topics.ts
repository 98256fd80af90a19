import { cutOffsBetween } from "@/lib/core/calendar/cut-offs";
import { dueOn, pendedIfDueSoon, SOON_DAYS } from "@/lib/core/encounter/pend-deadline";
import { addDays, type Day, DAY_MS, formatDay } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";
import { type Actor, can, scope } from "../auth/actor";
import { type ResolutionFile, resolutionFiles } from "../compliance/resolution/files";
import { currentCalendar, hasCalendar } from "../cycles/schedule";
import { db } from "../db/client";
import { visiblePartners } from "../partners/partners";
import { dayIn } from "../partners/programs";
import type { Topic } from "./topic";

export const PENDS: Topic = {
  title: "Pends falling due",
  about: `${SOON_DAYS} days before the last day to clear a production pend.`,
  suits: (_, { pendDeadline }) => pendDeadline !== undefined,
  async find({ actor, program, now }) {
    const deadline = program.pendDeadline!;
    const { from, to } = pendedIfDueSoon(deadline, dayIn(program, now));
    const plans = (await visiblePartners(actor)).map((plan) => [plan.id, plan.name] as const);
    const names = new Map(plans);
    const ofProgram = await db().partner.findMany({ where: { program: program.id }, select: { id: true } });
    const groups = await db().pendTally.groupBy({
      by: ["partnerId", "pendedOn"],
      where: {
        partnerId: { in: ofProgram.map(({ id }) => id).filter((id) => names.has(id)) },
        ...{ mode: "production", code: "", forState: false, count: { gt: 0 } },
        pendedOn: { gte: from, lte: to },
      },
      _sum: { count: true },
      orderBy: { pendedOn: "asc" },
    });
    return groups.map(({ partnerId, pendedOn, _sum }) => ({
      key: `${partnerId} ${pendedOn}`,
      text: `${names.get(partnerId)}: ${countOf(_sum.count ?? 0, "pend")} must be cleared by ${formatDay(dueOn(deadline, pendedOn))}.`,
      path: "/pends",
    }));
  },
};

export const CUT_OFFS: Topic = {
  title: "Cut-offs",
  about: "24 hours before each cycle’s cut-off.",
  suits: (_, program) => hasCalendar(program),
  async find({ program, now }) {
    if (!hasCalendar(program)) return [];
    const { id, name, timeZone } = program;
    const calendar = await currentCalendar(db(), program);
    return cutOffsBetween(calendar, timeZone, now, new Date(now.getTime() + DAY_MS)).map(({ day, at }) => {
      const time = at.toLocaleTimeString("en-US", {
        timeZone,
        hour: "numeric",
        minute: "2-digit",
        timeZoneName: "short",
      });
      const text = `${name}: the next cycle takes the files sent by ${time} on ${formatDay(day)}.`;
      return { key: `${id} ${at.toISOString()}`, text, path: "/cycles" };
    });
  },
};

/** The last day for the next step in a file's case, and what that step is. */
function nextStep(actor: Actor, file: ResolutionFile): [lastDay: Day, step: string] | undefined {
  const { standing, sanction, toClear } = file;
  if (standing === "at-risk")
    return [file.dueOn, `faces a sanction unless ${countOf(toClear, "more pend")} can be cleared`];
  if (standing === "sanctioned") return [sanction!.challengeBy, "has a sanction, which can be challenged"];
  if (standing === "challenged" && can(actor, "operate", file))
    return [sanction!.decideBy!, "has a challenge that must be decided"];
}

export const SANCTIONS: Topic = {
  title: "Sanctions’ deadlines",
  about: `${SOON_DAYS} days before the last day to avoid a sanction, to challenge one, or to decide a challenge.`,
  suits: (_, { scorecards }) => scorecards?.resolution !== undefined,
  async find({ actor, program, now }) {
    const today = dayIn(program, now);
    const open = await db().resolutionSanction.findMany({ where: { decision: null } });
    const inTime = new Date(addDays(today, -program.scorecards!.resolution!.days - 1));
    const live = [{ finalAt: { gte: inTime } }, { id: { in: open.map(({ submissionId }) => submissionId) } }];
    const files = await resolutionFiles(program, today, {
      AND: [scope(actor), { program: program.id, OR: live }],
    });
    return files.flatMap((file) => {
      const [lastDay, step] = nextStep(actor, file) ?? [];
      if (!lastDay || lastDay < today || lastDay > addDays(today, SOON_DAYS)) return [];
      return {
        key: `${file.id} ${file.standing}`,
        text: `${file.partnerName}: the file sent on ${formatDay(file.receivedOn)} ${step} by ${formatDay(lastDay)}.`,
        path: `/scorecards/resolution/${file.id}`,
      };
    });
  },
};
