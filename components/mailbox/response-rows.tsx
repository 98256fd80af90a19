import type { ReactNode } from "react";
import type { ResponseView } from "@/lib/server/mailbox/responses";
import { type Column, type Ordering, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { formatSize } from "../ui/format";
import { Link } from "../ui/link";
import { MODE_STATUS } from "../ui/statuses";
import { Time } from "../ui/time";

interface ResponseRowsProps {
  label: string;
  responses: readonly ResponseView[];
  /** Left out on the page of the file that they answer. */
  withFile?: boolean;
  withPlan?: boolean;
  zoneOf(program: string): string;
  ordering?: Ordering;
}

export function ResponseRows({
  label,
  responses,
  withFile,
  withPlan,
  zoneOf,
  ordering,
}: ResponseRowsProps): ReactNode {
  const columns: Column<ResponseView>[] = [
    {
      heading: "Response",
      sort: "name",
      cell: ({ id, title, name, unread, mode }) => (
        <div className="min-w-48">
          <Link href={`/mailbox/${id}`} className={`link ${unread ? "font-semibold" : ""}`}>
            {title}
          </Link>{" "}
          {unread && <Badge label="New" tone="active" />}{" "}
          {withFile && mode === "test" && <Badge {...MODE_STATUS.test} />}
          <Aside>
            <span className="wrap-anywhere">{name}</span>
          </Aside>
        </div>
      ),
    },
    {
      heading: "In answer to",
      hidden: !withFile,
      cell: ({ submissionId, submissionName, occasion }) =>
        submissionId ? (
          <Link href={`/files/${submissionId}`} className="link block min-w-40 wrap-anywhere">
            {submissionName}
          </Link>
        ) : (
          <span className="text-muted">{occasion}</span>
        ),
    },
    { heading: "Plan", hidden: !withPlan, cell: ({ partnerName }) => partnerName },
    {
      heading: "Sent",
      sort: "created",
      cell: ({ createdAt, program }) => <Time at={createdAt} zone={zoneOf(program)} />,
    },
    {
      heading: "Kept until",
      hidden: !responses.some(({ keptUntil }) => keptUntil),
      cell: ({ keptUntil, program }) =>
        keptUntil ? (
          <Time at={keptUntil} zone={zoneOf(program)} />
        ) : (
          <span className="text-muted">No limit</span>
        ),
    },
    {
      heading: "File",
      align: "right",
      cell: ({ id, title, size, available }) => (
        <>
          {available ? (
            <a href={`/api/portal/responses/${id}`} download className="link">
              Download<span className="sr-only"> {title}</span>
            </a>
          ) : (
            <span className="text-muted">Purged</span>
          )}
          <Aside>{formatSize(size)}</Aside>
        </>
      ),
    },
  ];
  return <Rows label={label} columns={columns} rows={responses} keyOf={({ id }) => id} ordering={ordering} />;
}
