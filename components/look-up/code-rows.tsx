import type { ReactNode } from "react";
import { CODE_SET_NAMES, procedureSetOf } from "@/lib/core/encounter/code-lists";
import type { CodePage, CodeRow } from "@/lib/server/look-up/codes";
import { type Column, type Ordering, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { formatDay } from "../ui/format";
import { Dated, Spans } from "./spans";
import { limitWords, ruleWords } from "./words";

export function CodeRows({
  page: { items, on, sets },
  ordering,
}: {
  page: CodePage;
  ordering: Ordering;
}): ReactNode {
  const columns: Column<CodeRow>[] = [
    {
      heading: "Code",
      sort: "code",
      cell: ({ code, set }) => (
        <span className="whitespace-nowrap">
          <span className="font-mono">{code}</span>
          <Aside>{set ? CODE_SET_NAMES[set] : "Procedure"}</Aside>
        </span>
      ),
    },
    {
      heading: "Description",
      sort: "description",
      cell: ({ code, set, description }) => (
        <span className={`block min-w-48 ${set ? "" : "text-muted"}`}>
          {set ? description : whyUnlisted(code, sets)}
        </span>
      ),
    },
    {
      heading: `On ${formatDay(on)}`,
      hidden: items.every(({ valid }) => valid === null),
      cell: ({ valid, periods }) => valid !== null && <Spans spans={periods} within={valid} word="Valid" />,
    },
    {
      heading: "Rules",
      hidden: items.every(({ rules }) => rules.length === 0),
      cell: ({ rules }) =>
        rules.map((rule) => (
          <Dated key={rule.from} span={rule}>
            {ruleWords(rule)}
          </Dated>
        )),
    },
    {
      heading: "Benefit limits",
      hidden: items.every(({ limits }) => limits.length === 0),
      cell: ({ limits }) =>
        limits.map((limit) => (
          <Dated key={`${limit.name} ${limit.from}`} span={limit}>
            {limitWords(limit)}
          </Dated>
        )),
    },
  ];
  return (
    <Rows
      label="Codes"
      columns={columns}
      rows={items}
      keyOf={({ set, code }) => `${set} ${code}`}
      ordering={ordering}
    />
  );
}

/** A code that its list lacks pends a claim. One whose list is not loaded does not. */
function whyUnlisted(procedure: string, loaded: CodePage["sets"]): string {
  const set = procedureSetOf(procedure);
  return loaded.includes(set)
    ? `Not in the ${CODE_SET_NAMES[set]} list`
    : `No ${CODE_SET_NAMES[set]} list is loaded`;
}
