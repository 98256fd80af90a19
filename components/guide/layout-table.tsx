import type { ReactNode } from "react";
import { fieldsOf, type LayoutField, type LayoutSection } from "@/lib/core/guide/layout";
import { countOf } from "@/lib/core/values/words";
import { Table } from "../ui/table";
import { Folded } from "./folded";
import { type Reading, ShownEdits } from "./shown-edits";

const FACTS = [
  ["columns", "Columns", "w-24"],
  ["usage", "Usage", "w-32"],
  ["form", "Type", "w-28"],
  ["length", "Length", "w-18"],
] as const;

/** A guide has over a thousand rows, so they are styled from here and carry no classes of their own. */
const ROWS = [
  "[&_table]:min-w-2xl [&_table]:table-fixed print:[&_table]:min-w-0",
  "[&_td]:py-1.5 [&_tbody_th]:py-1.5 [&_tr]:scroll-mt-48 [&_tr]:break-inside-avoid",
  "[&_tr:target]:bg-accent-soft [&_tr:target]:shadow-[inset_3px_0_var(--color-accent)]",
  "[&_th>a]:font-mono [&_th>a:hover]:underline",
  "[&_code]:mr-1 [&_code]:inline-block [&_code]:rounded [&_code]:bg-ink/8 [&_code]:px-1 [&_code]:text-xs",
].join(" ");

/** More codes than this wait behind their number. */
const CODES_IN_VIEW = 12;

export function LayoutTable({ section, ...reading }: Reading & { section: LayoutSection }): ReactNode {
  const all = fieldsOf(section);
  const facts = FACTS.filter(([key]) => all.some((field) => field[key]));
  const widest = Math.max(...all.map(({ reference }) => reference.length));
  return (
    <Table label={`${section.reference} ${section.name}`} className={ROWS}>
      <thead>
        <tr>
          <th className={widest > 11 ? "w-44" : "w-32"}>Field</th>
          <th>Name and rules</th>
          {facts.map(([key, heading, width]) => (
            <th key={key} className={width}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      {section.parts.map(({ anchor, reference, name, usage, note, edits, fields }) => (
        <tbody key={anchor}>
          {name && (
            <tr id={anchor} className="break-after-avoid bg-sunken">
              <th scope="rowgroup" className="font-semibold">
                <a href={`#${anchor}`}>{reference}</a>
              </th>
              <td colSpan={facts.length + 1}>
                <span className="mr-2 font-semibold">{name}</span> <span className="text-muted">{usage}</span>
                {note && <p className="text-xs text-muted">{note}</p>}
                <ShownEdits codes={edits} {...reading} />
              </td>
            </tr>
          )}
          {fields.map((field) => (
            <tr key={field.anchor} id={field.anchor}>
              <th scope="row" className={field.within && "pl-7"}>
                <a href={`#${field.anchor}`}>{field.reference}</a>
              </th>
              <td>
                {field.name}
                {field.note && <p className="text-xs text-muted">{field.note}</p>}
                {field.codes && <Codes codes={field.codes} />}
                {field.edits.length > 0 && <ShownEdits codes={field.edits} {...reading} />}
              </td>
              {facts.map(([key]) => (
                <td key={key} className={field[key]?.startsWith("Situational") ? "text-muted" : undefined}>
                  {field[key]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      ))}
    </Table>
  );
}

function Codes({ codes }: Required<Pick<LayoutField, "codes">>): ReactNode {
  if (codes.every(([, meaning]) => !meaning))
    return (
      <p>
        {codes.map(([code]) => (
          <code key={code}>{code}</code>
        ))}
      </p>
    );
  const list = (
    <ul className="flex flex-wrap gap-x-4 gap-y-0.5 pt-0.5 text-xs">
      {codes.map(([code, meaning]) => (
        <li key={code}>
          <code>{code}</code>
          {meaning}
        </li>
      ))}
    </ul>
  );
  return codes.length > CODES_IN_VIEW ? (
    <Folded summary={countOf(codes.length, "code")}>{list}</Folded>
  ) : (
    list
  );
}
