import type { ReactNode } from "react";
import type { Finding } from "@/lib/core/edits/finding";
import type { SourceFormat, SourceRow } from "@/lib/core/source";
import { formatCount } from "../ui/format";
import { SEVERITY_STATUS } from "../ui/statuses";
import { TONE_TEXT, TONE_TINT } from "../ui/tone";
import { FlatText } from "./flat-text";
import { fieldLabel } from "./mark";
import { SegmentText } from "./segment-text";

const NUMBER_CELL = "px-3 py-0 text-right text-muted select-none";
/** A finding is often far to the right, so the row's number stays in view. A border would scroll away from it. */
export const PINNED = "sticky left-0 bg-inherit shadow-[inset_-1px_0_var(--color-line)]";

interface SourceLineProps {
  format: SourceFormat;
  /** From 1, among all that the viewer shows. */
  place: number;
  number: number;
  /** Absent until it has been read. */
  row: SourceRow | undefined;
  finding: Finding | undefined;
  sought: boolean;
  /** A click shows the row's fields. The keyboard does the same by going to the row. */
  onOpen?(): void;
}

export function SourceLine(props: SourceLineProps): ReactNode {
  const { format, place, number, row, finding, sought, onOpen } = props;
  const tint = finding ? TONE_TINT[SEVERITY_STATUS[finding.severity].tone] : sought ? TONE_TINT.active : "";
  return (
    <tr
      aria-rowindex={place + 1}
      aria-current={finding || sought ? "location" : undefined}
      className={`${tint || "bg-surface"} ${onOpen ? "cursor-pointer" : ""}`}
      onClick={onOpen}
    >
      {format.format !== "fixed" && <td className={NUMBER_CELL}>{row && formatCount(row.line)}</td>}
      <td className={`${NUMBER_CELL} ${PINNED}`}>{formatCount(number)}</td>
      <td className="px-3 py-0">
        {row &&
          (format.format === "x12" ? (
            <SegmentText row={row} finding={finding} />
          ) : (
            <FlatText format={format} row={row} finding={finding} />
          ))}
      </td>
    </tr>
  );
}

export function MissingLine({
  format,
  place,
  finding,
}: Pick<SourceLineProps, "format" | "place"> & { finding: Finding }): ReactNode {
  const { tone } = SEVERITY_STATUS[finding.severity];
  return (
    <tr aria-rowindex={place + 1} aria-current="location" className={TONE_TINT[tone]}>
      <td
        colSpan={format.format === "fixed" ? 1 : 2}
        className={`border-r px-3 py-0 text-right font-sans font-medium ${TONE_TEXT[tone]}`}
      >
        Missing
      </td>
      <td className={`px-3 py-0 font-sans font-medium ${TONE_TEXT[tone]}`}>
        {fieldLabel(finding)} belongs here
      </td>
    </tr>
  );
}
