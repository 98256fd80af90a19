import type { ReactNode } from "react";
import { countOf } from "@/lib/core/values/words";
import type { TableView } from "@/lib/server/mailbox/open-response";
import { addressOf, type ListQuery } from "../lists/address";
import { Pager } from "../lists/pager";
import { formatCount } from "../ui/format";
import { Link } from "../ui/link";
import { Panel } from "../ui/panel";
import { Tabs } from "../ui/tabs";
import { TableRows } from "./table-rows";

/** How much of each table shows while they are all on one page. */
export const FIRST_ROWS = 15;

interface ResponseTablesProps {
  path: string;
  query: ListQuery;
  tables: readonly TableView[];
}

/** The start of every table, or the pages of the one that the address names. */
export function ResponseTables({ path, query, tables }: ResponseTablesProps): ReactNode {
  const tabs = tables.map(({ id, title, count, facts }) => ({
    href: addressOf(path, { table: id }),
    label: facts ? title : `${title} (${formatCount(count)})`,
    current: id === query.table,
  }));
  const shown = tables.filter(({ id }) => !query.table || id === query.table);
  return (
    <>
      <Tabs label="Sections" tabs={[{ href: path, label: "All sections", current: !query.table }, ...tabs]} />
      {shown.map((table) => (
        <Panel key={table.id} title={table.title} note={!table.facts && countOf(table.count, "row")}>
          {(table.count === 0 || table.note) && (
            <p className="px-4 py-2 text-sm text-muted">{table.count === 0 ? "None." : table.note}</p>
          )}
          {table.items.length > 0 && <TableRows table={table} />}
          {query.table ? (
            <Pager path={path} query={query} next={table.next} />
          ) : (
            table.next && (
              <p className="border-t px-4 py-2">
                <Link href={addressOf(path, { table: table.id })}>
                  See all {countOf(table.count, "row")}
                  <span className="sr-only"> of {table.title}</span>
                </Link>
              </p>
            )
          )}
        </Panel>
      ))}
    </>
  );
}
