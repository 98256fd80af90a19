import type { ReactNode } from "react";
import { countOf } from "@/lib/core/values/words";
import type { ImportView } from "@/lib/server/reference/imports/view";
import { type Column, type Ordering, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { formatCount } from "../ui/format";
import { Link } from "../ui/link";
import { Time } from "../ui/time";
import { IMPORT_STATUS } from "./import-status";
import { importHref } from "./paths";

function resultWords({ preview }: ImportView): string {
  if (!preview) return "";
  if (preview.errors > 0) return countOf(preview.errors, "error");
  const counted = Object.entries(preview.counts).filter(([, count]) => count > 0);
  return counted.map(([change, count]) => `${formatCount(count)} ${change}`).join(", ");
}

interface ImportRowsProps {
  imports: readonly ImportView[];
  zone: string;
  ordering: Ordering;
}

export function ImportRows({ imports, zone, ordering }: ImportRowsProps): ReactNode {
  const columns: Column<ImportView>[] = [
    {
      heading: "File",
      cell: ({ id, name }) => (
        <span className="block min-w-32 wrap-anywhere">
          <Link href={importHref(id)}>{name}</Link>
        </span>
      ),
    },
    { heading: "List", cell: ({ title }) => title },
    { heading: "Status", cell: ({ status }) => <Badge {...IMPORT_STATUS[status]} /> },
    { heading: "Result", cell: resultWords },
    {
      heading: "Sent",
      sort: "sent",
      cell: ({ sentAt, sentBy }) => (
        <>
          <Time at={sentAt} zone={zone} />
          <Aside>{sentBy}</Aside>
        </>
      ),
    },
  ];
  return <Rows label="Imports" columns={columns} rows={imports} keyOf={({ id }) => id} ordering={ordering} />;
}
