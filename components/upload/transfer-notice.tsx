import type { ReactNode } from "react";
import { countOf } from "@/lib/core/values/words";
import { Button, buttonClass } from "../ui/button";
import { Fact, Facts } from "../ui/facts";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import type { Transfer } from "./outbox";

interface TransferNoticeProps {
  file: File;
  transfer: Transfer;
  onPause(): void;
  onResume(): void;
}

/** What is happening to a submitted file, and in the end its receipt. */
export function TransferNotice({ file, transfer, onPause, onResume }: TransferNoticeProps): ReactNode {
  const pause = <Button onClick={onPause}>Pause</Button>;
  const resume = (
    <Button variant="primary" onClick={onResume}>
      Resume
    </Button>
  );
  switch (transfer.step) {
    case "queued":
    case "sending":
      return (
        <Notice
          role="status"
          tone="active"
          title={`Sending the file${transfer.dryRun ? " for a dry run" : ""}`}
          action={pause}
        >
          Keep this tab open until you have a receipt. You can use the rest of the portal meanwhile.
        </Notice>
      );
    case "reconnecting":
      return (
        <Notice role="status" tone="waiting" title="The connection dropped" action={pause}>
          Portico is trying again, and will continue from where it stopped.
        </Notice>
      );
    case "verifying":
      return (
        <Notice role="status" tone="active" title="Verifying the file">
          The portal is comparing the length and hash of what arrived with those of your file.
        </Notice>
      );
    case "paused":
      return (
        <Notice role="status" tone="waiting" title="Paused" action={resume}>
          The file has not been submitted. Resume to continue from where it stopped.
        </Notice>
      );
    case "failed":
      return (
        <Notice role="status" tone="bad" title="The file has no receipt yet" action={resume}>
          {transfer.reason}
        </Notice>
      );
    case "received": {
      const { id, sha256, duplicate } = transfer.receipt;
      if (transfer.dryRun) {
        const outcome = (
          <Link href={`/files/${id}`} className={buttonClass("primary")}>
            See the outcome
          </Link>
        );
        return (
          <Notice
            role="status"
            tone="waiting"
            title="The dry run has begun. The file is not submitted"
            action={outcome}
          >
            Every edit runs against the state’s records, and nothing is recorded. You can submit the file from
            the dry run’s page, without uploading it again.
          </Notice>
        );
      }
      return (
        <>
          <Notice
            role="status"
            tone={duplicate ? "waiting" : "good"}
            title={duplicate ? "This file was already submitted" : "The portal has your file"}
            action={
              <Link href={`/files/${id}`} className={buttonClass("primary")}>
                {duplicate ? "Open the first submission" : "Follow its progress"}
              </Link>
            }
          >
            {duplicate
              ? "Your plan sent exactly these bytes before, so they were not taken in twice. This is the receipt for the first."
              : "What arrived has the same length and hash as the file on your computer."}
          </Notice>
          <Facts>
            <Fact label="Receipt">
              <span className="font-mono text-sm">{id}</span>
            </Fact>
            <Fact label="Size">{countOf(file.size, "byte")}</Fact>
            <Fact label="SHA-256">
              <span className="font-mono text-sm">{sha256}</span>
            </Fact>
          </Facts>
        </>
      );
    }
  }
}
