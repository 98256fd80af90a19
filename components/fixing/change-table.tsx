import type { ReactNode } from "react";
import { Aside } from "../ui/aside";
import { formatCount, showControls } from "../ui/format";
import { Table } from "../ui/table";
import type { ShownChange } from "./requests";

interface ChangeTableProps {
  label: string;
  /** What a row of the file is called. */
  noun: string;
  changes: readonly ShownChange[];
}

interface Difference {
  name: string;
  reference?: string;
  before: string | null;
  after: string | null;
}

/** A row that was added, removed or only padded has no one field to show. */
function differencesIn({ before, after, fields }: ShownChange, noun: string): Difference[] {
  if (before === null) return [{ name: `Added ${noun}`, before, after }];
  if (after === null) return [{ name: `Deleted ${noun}`, before, after }];
  if (fields.length > 0) return fields;
  if (before.trimEnd() !== after.trimEnd()) return [{ name: `Whole ${noun}`, before, after }];
  return [{ name: "Length", before: String(before.length), after: String(after.length) }];
}

export function ChangeTable({ label, noun, changes }: ChangeTableProps): ReactNode {
  return (
    <Table label={label} className="rounded-md border">
      <thead>
        <tr>
          <th className="w-36 capitalize">{noun}</th>
          <th>Field</th>
          <th className="w-1/4">Before</th>
          <th className="w-1/4">After</th>
        </tr>
      </thead>
      <tbody>
        {changes.flatMap((change, place) =>
          differencesIn(change, noun).map(({ name, reference, before, after }, field) => (
            <tr key={`${place} ${field}`} className="*:py-1.5!">
              <th scope="row">
                {formatCount(change.row)}
                {change.claimId && <Aside>Claim {showControls(change.claimId)}</Aside>}
              </th>
              <td>
                {name}{" "}
                {reference !== name && <span className="font-mono text-xs text-muted">{reference}</span>}
              </td>
              <Value text={before} tint="bg-bad-soft" />
              <Value text={after} tint="bg-good-soft" />
            </tr>
          )),
        )}
      </tbody>
    </Table>
  );
}

const MOST_SHOWN = 120;

function Value({ text, tint }: { text: string | null; tint: string }): ReactNode {
  if (!text) return <td className="text-muted">Nothing</td>;
  const shown = text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN).trimEnd()}…` : text;
  return (
    <td className="min-w-20">
      <span className={`rounded-xs px-1 font-mono wrap-anywhere whitespace-pre-wrap ${tint}`}>
        {showControls(shown)}
      </span>
    </td>
  );
}
