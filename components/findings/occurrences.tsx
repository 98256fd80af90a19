import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { formatCount, showControls } from "../ui/format";
import type { ShownFinding } from "./checked-file";

interface OccurrencesProps {
  findings: readonly ShownFinding[];
  type: string | null;
  offset: number;
  listed: number;
  pageSize: number;
  position: number;
  onChoose(position: number): void;
}

/** One page of a cause's findings. */
export function Occurrences(props: OccurrencesProps): ReactNode {
  const { findings, type, offset, listed, pageSize, position, onChoose } = props;
  const end = offset + findings.length;
  // In a file with no line breaks every finding is on line 1, and only its segment tells it from the next.
  const unit = findings.some(({ line, segment = line }) => segment > line) ? "segment" : "line";
  // X12's types are numbers. In any other, a finding's `segment` counts records.
  const noun = unit === "segment" && !/^\d/.test(type ?? "837") ? "record" : unit;
  const ofClaims = findings.some(({ claimId }) => claimId);
  const ofRows = findings.some(({ cell }) => cell?.row);
  return (
    <div className="py-1.5 pr-2 pl-3">
      <table className="w-full table-fixed text-left text-xs [&_:is(td,th)]:truncate [&_:is(td,th)]:px-1">
        <caption className="sr-only">Findings of this cause</caption>
        <thead className="text-muted">
          <tr className="h-6 *:font-medium">
            <th className="w-20 capitalize">{noun}</th>
            <th>{ofClaims ? "Claim" : ofRows ? "Spreadsheet row" : "Record"}</th>
            <th className="w-24">Sent</th>
          </tr>
        </thead>
        <tbody>
          {findings.map(({ claimId, record, value, cell, ...at }, place) => {
            const where = formatCount(at[unit] ?? at.line);
            const isOpen = offset + place === position;
            return (
              <tr
                key={place}
                onClick={() => onChoose(offset + place)}
                className={`cursor-pointer ${isOpen ? "bg-accent-soft" : "hover:bg-sunken"}`}
              >
                <td>
                  {/* The row takes the click; the button is how the keyboard makes one. */}
                  <button
                    type="button"
                    aria-label={`Finding ${offset + place + 1}, ${noun} ${where}`}
                    aria-current={isOpen || undefined}
                    className="block h-6 w-full text-left text-accent -outline-offset-2"
                  >
                    {where}
                  </button>
                </td>
                <td className="font-mono">{ofClaims ? claimId : (cell?.row ?? record)}</td>
                <td className="font-mono">{showControls(value ?? "")}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {listed > pageSize && (
        <div className="mt-1 flex items-center pl-1 text-xs text-muted">
          <span className="mr-auto">
            {formatCount(offset + 1)} to {formatCount(end)} of {formatCount(listed)}
          </span>
          <Button variant="quiet" disabled={offset === 0} onClick={() => onChoose(offset - pageSize)}>
            Earlier
          </Button>
          <Button variant="quiet" disabled={end >= listed} onClick={() => onChoose(end)}>
            Later
          </Button>
        </div>
      )}
    </div>
  );
}
