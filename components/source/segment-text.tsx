import type { ReactNode } from "react";
import type { Finding } from "@/lib/core/edits/finding";
import { markIn, type SourceRow } from "@/lib/core/source";
import { showControls } from "../ui/format";
import { SEVERITY_STATUS } from "../ui/statuses";
import { TONE_TEXT } from "../ui/tone";
import { fieldLabel, revealSideways } from "./mark";

export function SegmentText({ row, finding }: { row: SourceRow; finding: Finding | undefined }): ReactNode {
  return finding ? <MarkedText row={row} finding={finding} /> : <PlainText text={row.text} />;
}

/** With the segment's ID picked out, which is how the eye finds its way through a claim. */
function PlainText({ text }: { text: string }): ReactNode {
  const id = /^[A-Z][A-Z\d]{1,2}\b/.exec(text)?.[0] ?? "";
  return (
    <>
      <b className="font-semibold">{id}</b>
      {showControls(text.slice(id.length))}
    </>
  );
}

function MarkedText({ row, finding }: { row: SourceRow; finding: Finding }): ReactNode {
  const { start, end } = markIn(row, finding) ?? { start: 0, end: row.text.length };
  const colour = TONE_TEXT[SEVERITY_STATUS[finding.severity].tone];
  return (
    <>
      <PlainText text={row.text.slice(0, start)} />
      <mark
        key={start}
        ref={revealSideways}
        className={`mx-px rounded-xs bg-surface px-0.5 py-px font-bold outline-[1.5px] outline-current ${colour} ${start === end ? "font-sans font-normal italic outline-dashed" : ""}`}
      >
        {start === end ? "empty" : showControls(row.text.slice(start, end))}
      </mark>
      {showControls(row.text.slice(end))}
      {finding.field && (
        <span className={`ml-4 font-sans font-medium select-none ${colour}`}>
          <span aria-hidden>← </span>
          {fieldLabel(finding)}
        </span>
      )}
    </>
  );
}
