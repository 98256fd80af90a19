"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { recordNoun } from "@/lib/core/record-kinds";
import { countOf } from "@/lib/core/values/words";
import type { SubmissionView } from "@/lib/server/intake/submissions";
import type { ActionResult } from "../shell/action-result";
import { buttonClass } from "../ui/button";
import { ConfirmButton } from "../ui/confirm-button";
import { formatCount } from "../ui/format";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";

interface DryRunNoticeProps {
  file: SubmissionView;
  /** The ID of the submission that has the same bytes. */
  submittedAs: string | undefined;
  /** Given to those who may submit it. */
  submit?(): Promise<ActionResult<{ id: string }>>;
}

function forecastOf({ stage, verdict, counts, type }: SubmissionView): string {
  if (stage !== "final" || !counts) return "The edits are running.";
  if (verdict === "rejected") return "The file would be rejected whole.";
  const others = (["pended", "denied", "rejected"] as const)
    .filter((outcome) => counts[outcome] > 0)
    .map((outcome) => `${formatCount(counts[outcome])} ${outcome}`);
  const outcomes = new Intl.ListFormat("en-US").format([
    `${formatCount(counts.accepted)} would be accepted`,
    ...others,
  ]);
  return `Of ${countOf(counts.records, recordNoun(type))}, ${outcomes}.`;
}

export function DryRunNotice({ file, submittedAs, submit }: DryRunNoticeProps): ReactNode {
  const router = useRouter();
  const action = submittedAs ? (
    <Link href={`/files/${submittedAs}`} className={buttonClass("primary")}>
      Open the submission
    </Link>
  ) : (
    submit &&
    file.stage === "final" && (
      <ConfirmButton
        label="Submit this file"
        title={`Submit ${file.name}?`}
        confirm={`Submit it as a ${file.mode} file`}
        action={async () => {
          const result = await submit();
          if ("value" in result) router.push(`/files/${result.value.id}`);
          return result;
        }}
      >
        <p>
          The same bytes go to the state, with no need to upload them again. {forecastOf(file)} That can
          change if the state’s records or the ledger change before the file’s turn.
        </p>
        {file.fileOfRecord && (
          <p className="font-medium">
            It will supersede any file of record that is waiting.
            {file.fileOfRecord.dropped > 0 &&
              ` At the time of the dry run, that would have dropped ${countOf(file.fileOfRecord.dropped, "accepted record")}.`}
          </p>
        )}
      </ConfirmButton>
    )
  );
  return (
    <Notice tone="waiting" title="This is a dry run: nothing was recorded" action={action}>
      <p>{forecastOf(file)}</p>
      <p>
        {file.tracked
          ? "A dry run changes no member’s record, and gets no responses."
          : "A dry run gets no CRNs, encounters or responses."}{" "}
        {submittedAs
          ? "The same file has been submitted, and has a page of its own."
          : "The file has not been submitted."}
      </p>
    </Notice>
  );
}
