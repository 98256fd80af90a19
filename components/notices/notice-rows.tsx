import type { ReactNode } from "react";
import { programName } from "@/lib/programs";
import type { NoticeView } from "@/lib/server/notices/notices";
import { type Ordering, Rows } from "../lists/rows";
import { Link } from "../ui/link";
import { Time } from "../ui/time";

export const NOTICE_SUBJECTS: Record<NoticeView["subject"], { label: string }> = {
  edit: { label: "An edit" },
  table: { label: "A table" },
  calendar: { label: "The calendar" },
};

interface NoticeRowsProps {
  notices: readonly NoticeView[];
  withProgram: boolean;
  zoneOf(program: string): string;
  ordering?: Ordering;
}

export function NoticeRows({ notices, withProgram, zoneOf, ordering }: NoticeRowsProps): ReactNode {
  return (
    <Rows
      label="Notices"
      rows={notices}
      keyOf={({ id }) => String(id)}
      ordering={ordering}
      columns={[
        {
          heading: "Notice",
          cell: ({ title, text, href }) => (
            <div className="max-w-3xl min-w-56 wrap-anywhere">
              <p className="font-medium">{href ? <Link href={href}>{title}</Link> : title}</p>
              <p className="text-muted">{text}</p>
            </div>
          ),
        },
        { heading: "Program", hidden: !withProgram, cell: ({ program }) => programName(program) },
        {
          heading: "About",
          cell: ({ subject }) => <span className="whitespace-nowrap">{NOTICE_SUBJECTS[subject].label}</span>,
        },
        {
          heading: "Posted",
          sort: "posted",
          cell: ({ postedAt, program }) => <Time at={postedAt} zone={zoneOf(program)} />,
        },
      ]}
    />
  );
}
