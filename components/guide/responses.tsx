import type { ReactNode } from "react";
import { dayInWords } from "@/lib/core/calendar/words";
import { responseHref } from "@/lib/core/guide/addresses";
import type { CompanionGuide, ResponseChapter } from "@/lib/core/guide/guide";
import { kindOfMailing, nextMailingDay, titleOfMailing } from "@/lib/core/mailing";
import { typeLabel } from "@/lib/core/record-kinds";
import { addDays } from "@/lib/core/values/day";
import { listOf } from "@/lib/core/values/words";
import type { CalendarView } from "@/lib/server/cycles/calendar-view";
import { Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Link } from "../ui/link";
import { Panel } from "../ui/panel";

/** Empty for one whose purpose alone says when. */
export function whenSent({ types }: CompanionGuide, { kind, mailing }: ResponseChapter): string {
  if (mailing)
    return `Sent ${mailing.schedule.words}${mailing.elective ? ", to partners that ask for it" : ""}.`;
  const answered = types
    .filter(({ firstResponses }) => firstResponses.includes(kind))
    .map(({ id }) => typeLabel(id));
  return answered.length > 0 ? `A first response to ${listOf(answered, "and")} files.` : "";
}

interface ResponseRowsProps {
  guide: CompanionGuide;
  responses: readonly ResponseChapter[];
  label: string;
}

export function ResponseRows({ guide, responses, label }: ResponseRowsProps): ReactNode {
  return (
    <Rows
      label={label}
      rows={responses}
      keyOf={({ kind }) => kind}
      columns={[
        {
          heading: "Response",
          cell: ({ kind, title }) => (
            <Link href={responseHref(guide.program.id, kind)} className="link block font-medium sm:w-64">
              {title}
            </Link>
          ),
        },
        {
          heading: "What it says",
          cell: (response) => (
            <div className="min-w-52">
              {response.purpose}
              <Aside>{whenSent(guide, response)}</Aside>
            </div>
          ),
        },
      ]}
    />
  );
}

export function NextMailings({
  guide: { program },
  view,
}: {
  guide: CompanionGuide;
  view: CalendarView;
}): ReactNode {
  if (!program.mailings?.length) return null;
  return (
    <Panel title="Scheduled files">
      <Rows
        label="Scheduled files"
        rows={program.mailings}
        keyOf={kindOfMailing}
        columns={[
          {
            heading: "File",
            cell: (mailing) => (
              <Link href={responseHref(program.id, kindOfMailing(mailing))}>{titleOfMailing(mailing)}</Link>
            ),
          },
          { heading: "Sent", cell: ({ schedule }) => schedule.words },
          {
            heading: "Next",
            cell: (mailing) => dayInWords(nextMailingDay(mailing, addDays(view.today, -1), view.calendar)),
          },
        ]}
      />
    </Panel>
  );
}
