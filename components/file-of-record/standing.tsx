import type { ReactNode } from "react";
import { countOf } from "@/lib/core/values/words";
import type { SubmissionView } from "@/lib/server/intake/submissions";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { Time } from "../ui/time";

interface StandingProps {
  file: SubmissionView;
  zone: string;
}

export function RecordBadge({ file: { fileOfRecord } }: Pick<StandingProps, "file">): ReactNode {
  return fileOfRecord?.current && <Badge label="File of record" tone="active" />;
}

/** Under a file's name in a list. */
export function RecordUntil({ file: { fileOfRecord }, zone }: StandingProps): ReactNode {
  if (!fileOfRecord?.until) return null;
  return (
    <Aside>
      Can be replaced until <Time at={fileOfRecord.until} zone={zone} />
    </Aside>
  );
}

/** For the file of record while it waits for its cycle. */
export function WaitingNotice({ file: { fileOfRecord }, zone }: StandingProps): ReactNode {
  if (!fileOfRecord) return null;
  const { until, supersedes, dropped } = fileOfRecord;
  return (
    <Notice tone="active" title="This is the file of record">
      {until ? (
        <p>
          The state processes it after the <Link href="/cycles">cut-off</Link> of{" "}
          <Time at={until} zone={zone} />, or sooner if the operator runs the cycle. Until then a later file
          takes its place, so send the whole file each time, not just the corrected lines.
        </p>
      ) : (
        <p>Its cut-off has passed, so no later file takes its place. The next cycle to start processes it.</p>
      )}
      {supersedes && (
        <p>
          It superseded <Link href={`/files/${supersedes}`}>an earlier file</Link>, and{" "}
          {dropped > 0 ? (
            <a href="#dropped" className="link font-semibold">
              dropped {countOf(dropped, "record")}
            </a>
          ) : (
            "dropped none of its records"
          )}
          .
        </p>
      )}
    </Notice>
  );
}

export function SupersededNotice({ by }: { by: string }): ReactNode {
  return (
    <Notice tone="neutral" title="This file was superseded">
      <Link href={`/files/${by}`}>A later file</Link> took its place as the file of record, so none of this
      one’s records were processed. It can be sent again.
    </Notice>
  );
}
