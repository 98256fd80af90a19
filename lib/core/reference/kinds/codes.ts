import type { CodeSet, ListedCode } from "../../encounter/reference";
import type { Span } from "../../values/day";
import type { ImportOptions, Row, Scope } from "../kind";
import { day } from "../table/dates";
import { Fault, type Fields } from "../table/field";
import { Unreadable } from "../table/sheet";
import { words } from "../table/words";
import { CODE_SET_FACTS } from "./code-sets";
import { ENDS, STARTS } from "./common-fields";
import { joined, spanOf, without } from "./spans";
import { type TableKind, tableKind } from "./table-kind";

/** FDA's headings are among the aliases, for a package file that a spreadsheet has saved again. */
const PLAIN_LIST = {
  description: {
    heading: "Description",
    aliases: ["Long description", "Desc", "Name", "Package description"],
    read: words,
    meaning: "Shown when the code is looked up.",
  },
  from: {
    heading: "From",
    aliases: [...STARTS, "Valid from", "Start marketing date"],
    read: day,
    meaning: "The first day that it is valid. If empty, the first day given with the import.",
  },
  to: {
    heading: "To",
    aliases: [...ENDS, "Valid to", "End marketing date"],
    read: day,
    meaning: "The last. If empty, the last day given with the import, if any.",
  },
} as const satisfies Fields;

/** The period that the operator gave for a file that cannot do without one. */
export function givenPeriod({ from, to }: ImportOptions, why: string): Span {
  if (!from) throw new Unreadable(`${why} Give the first day that its codes are valid.`, { option: "from" });
  if (to && to < from)
    throw new Unreadable(`The last day, ${to}, is before the first, ${from}.`, { option: "to" });
  return spanOf(from, to, PLAIN_LIST.to);
}

/** A file speaks for a code from the first day that it gives it. Periods outside that stay as they are. */
function merge(
  stored: ListedCode[] = [],
  incoming: ListedCode[] = [],
  scope: Scope,
): ListedCode[] | undefined {
  const spoken: Span[] = [...incoming];
  const [from, to] = [incoming[0]?.from, scope.through ?? null];
  if (from && (to === null || to >= from)) spoken.push({ from, to });
  if (scope.complete) spoken.push(scope.complete);
  const known = stored.at(-1)?.description ?? "";
  const described = incoming.map((code) => (code.description ? code : { ...code, description: known }));
  const periods = joined([...spoken.reduce(without<ListedCode>, stored), ...described]);
  return periods.length > 0 ? periods : undefined;
}

export function codesKind(set: CodeSet): TableKind<ListedCode[]> {
  const { title, official, read, example } = CODE_SET_FACTS[set];
  const aliases = [
    "Procedure code",
    "Diagnosis code",
    "CPT",
    "CPT code",
    "CDT code",
    "HCPCS",
    "HCPCS code",
    "NDC",
    "NDC package code",
    "Revenue code",
    "Place of service",
    "POS",
  ];
  const code = {
    heading: "Code",
    aliases,
    required: true,
    filled: true,
    read,
    meaning: "One code of the set.",
  } as const;
  return tableKind({
    id: set,
    title,
    about: `${official ? `${official} as published, in its zip or out of it, or a plain list` : "A plain list of the codes"}. Releases add up: load the oldest first.`,
    noun: ["code", "codes"],
    fields: { code, ...PLAIN_LIST },
    options: ["from", "to", "complete"],
    toRow({ code, description = "", from, to }, _context, options): Omit<Row<ListedCode>, "line"> {
      const first = from ?? options.from;
      if (!first)
        throw new Fault(
          "From is empty. Fill it in, or give a first day for the whole file.",
          PLAIN_LIST.from.heading,
        );
      return {
        key: code,
        value: { set, code, description, ...spanOf(first, to ?? options.to, PLAIN_LIST.to) },
      };
    },
    combine: (rows: readonly Row<ListedCode>[]) => ({ record: joined(rows.map(({ value }) => value)) }),
    merge,
    examples: () => [{ code: example, description: "An example: replace this row", from: "2025-10-01" }],
  });
}
