import type { ReactNode } from "react";
import { dayInWords, hourInWords } from "@/lib/core/calendar/words";
import { type Day, daysBetween } from "@/lib/core/values/day";
import type { CalendarView } from "@/lib/server/cycles/calendar-view";
import { formatTime } from "../ui/format";
import { Notice } from "../ui/notice";

export function howSoon(today: Day, day: Day): string {
  const days = daysBetween(today, day);
  return ["today", "tomorrow"][days] ?? `in ${days} days`;
}

/** "5:00 PM MST". */
export function hourOf({ calendar, timeZone }: CalendarView, at: string): string {
  return `${hourInWords(calendar.cutOff)} ${formatTime(at, timeZone).split(" ").at(-1)}`;
}

interface NextCutOffProps {
  view: CalendarView;
  withProgram: boolean;
  action?: ReactNode;
}

export function NextCutOff({ view, withProgram, action }: NextCutOffProps): ReactNode {
  const { day, at } = view.cutOffs[0]!;
  const whose = withProgram ? `${view.programName}’s next` : "Next";
  return (
    <Notice
      tone="active"
      title={
        <>
          {whose} cut-off: <time dateTime={at}>{`${dayInWords(day)}, ${hourOf(view, at)}`}</time> (
          {howSoon(view.today, day)})
        </>
      }
      action={action}
    >
      {view.demoWaits === false
        ? "In this demo, production files do not wait for the cycle: each is processed as it arrives."
        : "The cycle takes the production files that are received by then."}
    </Notice>
  );
}
