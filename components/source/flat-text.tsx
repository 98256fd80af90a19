import type { ReactNode } from "react";
import type { Finding } from "@/lib/core/edits/finding";
import { anatomyOf, type FlatFormat, partAt } from "@/lib/core/flat/rows";
import type { SourceRow } from "@/lib/core/source";
import { showControls } from "../ui/format";
import { SEVERITY_STATUS } from "../ui/statuses";
import { TONE_TEXT } from "../ui/tone";
import { revealSideways } from "./mark";
import { Separators } from "./separators";

interface FlatTextProps {
  format: FlatFormat;
  row: SourceRow;
  finding: Finding | undefined;
}

/** A line or a record, with every other field shaded. Shading takes no room, so columns stay under a ruler. */
export function FlatText({ format, row, finding }: FlatTextProps): ReactNode {
  const { parts } = anatomyOf(format, row.text, finding?.field);
  const marked = finding && partAt(parts, row, finding);
  // A field that a short line does not reach is marked where it would be.
  const text = showControls(row.text).padEnd(marked?.end ?? 0);
  const colour = finding ? TONE_TEXT[SEVERITY_STATUS[finding.severity].tone] : "";
  const between = (piece: string): ReactNode =>
    format.format === "ncpdp" ? <Separators text={piece} /> : piece;
  return (
    <>
      {parts.map((part, index) => {
        const before = text.slice(parts[index - 1]?.end ?? 0, part.start);
        const own = text.slice(part.start, part.end);
        return (
          <span key={part.start} title={part.name}>
            {between(before)}
            {part === marked ? (
              <mark
                ref={revealSideways}
                className={`bg-surface font-bold outline-[1.5px] outline-current ${colour}`}
              >
                {own}
              </mark>
            ) : (
              <span className={index % 2 ? "bg-line" : undefined}>{own}</span>
            )}
          </span>
        );
      })}
      {between(text.slice(parts.at(-1)?.end ?? 0))}
    </>
  );
}
