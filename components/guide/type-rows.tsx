import type { ReactNode } from "react";
import { guideHref, responseHref, typeHref } from "@/lib/core/guide/addresses";
import type { CompanionGuide, TypeChapter } from "@/lib/core/guide/guide";
import { countOf } from "@/lib/core/values/words";
import { addressOf } from "../lists/address";
import { Rows } from "../lists/rows";
import { Link } from "../ui/link";

interface TypeProps {
  guide: CompanionGuide;
  type: TypeChapter;
}

export function EditsOfType({ guide: { program, entries }, type }: TypeProps): ReactNode {
  const count = [...entries.values()].filter(({ types }) => types.includes(type.id)).length;
  return (
    <Link
      href={addressOf(guideHref(program.id, "edits"), { type: type.id })}
      className="link whitespace-nowrap"
    >
      {countOf(count, "edit")}
    </Link>
  );
}

export function FirstResponses({ guide: { program, responses }, type }: TypeProps): ReactNode {
  return responses
    .filter(({ kind }) => type.firstResponses.includes(kind))
    .map(({ kind, title }, place) => (
      <span key={kind}>
        {place > 0 && ", "}
        <Link href={responseHref(program.id, kind)}>{title}</Link>
      </span>
    ));
}

export function TypeRows({ guide }: { guide: CompanionGuide }): ReactNode {
  return (
    <Rows
      label="File types"
      rows={guide.types}
      keyOf={({ id }) => id}
      columns={[
        {
          heading: "Type",
          cell: ({ id, title }) => (
            <Link href={typeHref(guide.program.id, id)} className="link text-base font-medium">
              {title}
            </Link>
          ),
        },
        {
          heading: "Format",
          cell: ({ layouts }) =>
            [...new Set(layouts.map(({ format, version }) => `${format} ${version}`))].join(", "),
        },
        { heading: "Edits", align: "right", cell: (type) => <EditsOfType guide={guide} type={type} /> },
      ]}
    />
  );
}
