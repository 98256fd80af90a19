import type { ReactNode } from "react";
import { calendarInWords, dayInWords } from "@/lib/core/calendar/words";
import type { Day } from "@/lib/core/values/day";
import type { CalendarView } from "@/lib/server/cycles/calendar-view";
import { Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { Panel } from "../ui/panel";
import { AddToCalendar, ChangeDay, ChangeRule, type EditCalendar } from "./calendar-editor";
import { Months } from "./months";
import { hourOf, howSoon } from "./next-cut-off";

interface CalendarProps {
  view: CalendarView;
  /** For the operator. */
  edit?: EditCalendar;
}

export function CycleCalendar({ view, edit }: CalendarProps): ReactNode {
  const { calendar, holidays, today } = view;
  return (
    <>
      <Panel
        title={`${view.programName}’s calendar`}
        actions={edit && <ChangeRule calendar={calendar} edit={edit} />}
      >
        <p className="px-4 pt-3">
          {calendarInWords(calendar)} Days and hours are those of {view.timeZone.replace("_", " ")}.
        </p>
        <Months view={view} />
      </Panel>
      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-2">
        <CutOffs view={view} edit={edit} />
        <Panel title="Holidays" actions={edit && <AddToCalendar what="holiday" today={today} edit={edit} />}>
          <Rows
            label="Holidays in the next year"
            rows={holidays}
            keyOf={({ day }) => day}
            columns={[
              { heading: "Day", cell: ({ day }) => dayInWords(day) },
              { heading: "Holiday", cell: ({ name }) => <span className="wrap-anywhere">{name}</span> },
              {
                heading: "Change",
                align: "right",
                hidden: !edit,
                cell: ({ day }) => edit && <ChangeDay change="remove-holiday" day={day} edit={edit} />,
              },
            ]}
          />
        </Panel>
      </div>
    </>
  );
}

type CutOffRow = Partial<CalendarView["cutOffs"][number]> & { day: Day };

function CutOffs({ view, edit }: CalendarProps): ReactNode {
  const { today, cutOffs, calendar } = view;
  const skipped = (calendar.skippedDays ?? []).filter((day) => day >= today).map((day) => ({ day }));
  const rows: CutOffRow[] = [...cutOffs, ...skipped].sort((a, b) => a.day.localeCompare(b.day));
  return (
    <Panel title="Cut-offs" actions={edit && <AddToCalendar what="day" today={today} edit={edit} />}>
      <Rows
        label="Next cut-offs"
        rows={rows}
        keyOf={({ day }) => day}
        columns={[
          {
            heading: "Day",
            cell: ({ day, added, movedFrom }) => (
              <>
                {dayInWords(day)}
                {added && <Aside>An extra cycle</Aside>}
                {movedFrom && <Aside>Moved from {movedFrom.name}</Aside>}
              </>
            ),
          },
          {
            heading: "Cut-off",
            cell: ({ at }) => (at ? hourOf(view, at) : <Badge label="Skipped" tone="neutral" />),
          },
          { heading: "When", cell: ({ day }) => <span className="text-muted">{howSoon(today, day)}</span> },
          {
            heading: "Change",
            align: "right",
            hidden: !edit,
            cell: ({ day, at }) =>
              edit && <ChangeDay change={at ? "skip-day" : "add-day"} day={day} edit={edit} />,
          },
        ]}
      />
    </Panel>
  );
}
