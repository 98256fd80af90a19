import type { ReactNode } from "react";
import type { EditRow } from "@/lib/server/edits/edits";
import { type Column, type Ordering, Rows } from "../lists/rows";
import { DATA_NAMES } from "../precheck/awaiting-edits";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { formatDay } from "../ui/format";
import { Link } from "../ui/link";
import { editHref } from "./edit-href";
import { EFFECT_STATUS } from "./effects";
import { LoadedSets } from "./loaded-sets";

export const CHECKS = { encounter: { label: "The encounter" }, file: { label: "The file" } };

export function EditRows({ edits, ordering }: { edits: readonly EditRow[]; ordering: Ordering }): ReactNode {
  const columns: Column<EditRow>[] = [
    {
      heading: "Code",
      sort: "code",
      cell: ({ code, ours }) => (
        <>
          <Link href={editHref(code, ordering.query.program)} className="link font-mono whitespace-nowrap">
            {code}
          </Link>
          <Aside>{ours ? "Portico’s code" : "The state’s code"}</Aside>
        </>
      ),
    },
    {
      heading: "Fault and fix",
      sort: "title",
      cell: ({ title, fix }) => (
        <span className="block min-w-64">
          {title}
          <Aside>{fix}</Aside>
        </span>
      ),
    },
    {
      heading: "Effect today",
      sort: "effect",
      cell: ({ effect, coming, changed }) => (
        <span className="whitespace-nowrap">
          <Badge {...EFFECT_STATUS[effect]} />
          {coming.map((period) => (
            <Aside key={period.from}>
              From {formatDay(period.from!)}: {EFFECT_STATUS[period.effect].label}
            </Aside>
          ))}
          {changed && coming.length === 0 && <Aside>Set by the operator</Aside>}
        </span>
      ),
    },
    {
      heading: "Checks",
      sort: "checks",
      cell: ({ checks }) => <span className="whitespace-nowrap">{CHECKS[checks].label}</span>,
    },
    {
      heading: "Needs",
      cell: ({ needs, loaded, codeSets }) =>
        needs && (
          <>
            <span className="block">{DATA_NAMES[needs]}</span>
            <LoadedSets sets={codeSets} />
            {!loaded && <Badge label="Not loaded" tone="waiting" />}
          </>
        ),
    },
  ];
  return <Rows label="Edits" columns={columns} rows={edits} keyOf={({ code }) => code} ordering={ordering} />;
}
