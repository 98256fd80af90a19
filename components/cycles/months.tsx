import type { ReactNode } from "react";
import { WEEKDAYS } from "@/lib/core/calendar/calendar";
import { daysFrom } from "@/lib/core/calendar/days";
import { addDays, type Day } from "@/lib/core/values/day";
import type { CalendarView } from "@/lib/server/cycles/calendar-view";

const CUT_OFF = "bg-accent font-semibold text-on-accent";
const HOLIDAY = "bg-waiting-soft text-waiting underline decoration-dotted underline-offset-2";
const TODAY = "ring-2 ring-ink ring-offset-1 ring-offset-surface";

function firstOfMonth(day: Day): Day {
  return `${day.slice(0, 8)}01`;
}

function nextMonth(first: Day): Day {
  return firstOfMonth(addDays(first, 31));
}

/** This month and the two after it. */
export function Months({ view }: { view: CalendarView }): ReactNode {
  const first = firstOfMonth(view.today);
  return (
    <div className="space-y-3 px-4 py-3">
      <div className="grid items-start gap-x-10 gap-y-4 md:grid-cols-3">
        {[first, nextMonth(first), nextMonth(nextMonth(first))].map((each) => (
          <Month key={each} first={each} view={view} />
        ))}
      </div>
      <p aria-hidden className="flex flex-wrap gap-3 text-xs *:rounded *:px-1.5 *:py-px">
        <span className={CUT_OFF}>Cut-off</span>
        <span className={HOLIDAY}>Holiday</span>
        <span className={TODAY}>Today</span>
      </p>
    </div>
  );
}

function Month({ first, view }: { first: Day; view: CalendarView }): ReactNode {
  const days = [
    ...Array<null>(new Date(first).getUTCDay()).fill(null),
    ...daysFrom(first, addDays(nextMonth(first), -1)),
  ];
  const weeks = Array.from({ length: Math.ceil(days.length / 7) }, (_, week) =>
    days.slice(7 * week, 7 * week + 7),
  );
  return (
    <table className="w-full table-fixed text-center text-sm">
      <caption className="pb-1 font-medium">
        {new Date(first).toLocaleDateString("en-US", { timeZone: "UTC", month: "long", year: "numeric" })}
      </caption>
      <thead>
        <tr>
          {WEEKDAYS.map((weekday) => (
            <th key={weekday} scope="col" abbr={weekday} className="text-xs font-medium text-muted">
              {weekday.slice(0, 3)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {weeks.map((week, place) => (
          <tr key={place}>
            {WEEKDAYS.map((weekday, column) => (
              <td key={weekday} className="p-0.5">
                {week[column] && <DayOfMonth day={week[column]} view={view} />}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function DayOfMonth({
  day,
  view: { today, cycleDays, holidays },
}: {
  day: Day;
  view: CalendarView;
}): ReactNode {
  const holiday = holidays.find((each) => each.day === day);
  const isCutOff = cycleDays.includes(day);
  const look = isCutOff ? CUT_OFF : holiday ? HOLIDAY : day < today ? "text-muted" : "";
  const remarks = [isCutOff && "cut-off", holiday?.name].filter(Boolean).join(", ");
  return (
    <span
      title={holiday?.name}
      aria-current={day === today ? "date" : undefined}
      className={`relative block rounded py-0.5 ${look} ${day === today ? TODAY : ""}`}
    >
      {Number(day.slice(8))}
      {remarks && <span className="sr-only">, {remarks}</span>}
    </span>
  );
}
