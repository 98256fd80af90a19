import type { ReactNode } from "react";
import { recordNoun } from "@/lib/core/record-kinds";
import { countOf } from "@/lib/core/values/words";
import type { SubmissionView } from "@/lib/server/intake/submissions";
import { Notice } from "../ui/notice";

/** What a file still asks of its plan. */
export function NextStep({
  file: { type, verdict, stage, currentCounts, times, fileOfRecord },
  fix,
}: {
  file: SubmissionView;
  /** Opens the file for fixing, where the user may send another. */
  fix?: ReactNode;
}): ReactNode {
  if (!currentCounts) return null;
  const { rejected, denied } = currentCounts;
  // Until the file is processed, its pends are only foreseen, and there is nothing to correct.
  const pended = times.processed ? currentCounts.pended : 0;
  if (verdict === "rejected") {
    return (
      <Notice tone="bad" title="This file was rejected" action={type && fix}>
        Nothing in it was taken in. Fix the findings below, and send it again.
      </Notice>
    );
  }
  if (rejected + pended === 0) {
    return (
      stage === "final" &&
      denied === 0 &&
      !fileOfRecord?.dropped && <Notice tone="good" title="Nothing in this file needs your attention" />
    );
  }
  const rejections = countOf(rejected, `rejected ${recordNoun(type)}`);
  return (
    <Notice tone="waiting" title="Left to do" action={rejected > 0 && fix}>
      {pended > 0 && (
        <p>
          <a href="#pends" className="link">
            Clear {countOf(pended, "pended encounter")}
          </a>
          . Most can be corrected online.
        </p>
      )}
      {rejected > 0 && (
        <p>
          {fileOfRecord?.until
            ? `Fix ${rejections}, and send the whole file again before the cut-off.`
            : `Send ${rejections} again in ${fileOfRecord ? "your next" : "a new"} file, once fixed.`}{" "}
          The{" "}
          <a href="#findings" className="link">
            findings
          </a>{" "}
          say what is wrong.
        </p>
      )}
    </Notice>
  );
}
