import type { ReactNode } from "react";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { formatSize } from "../ui/format";
import { Link } from "../ui/link";
import type { Transfer } from "./outbox";

/** How far a file has been sent, in a table's cell. */
export function TransferStatus({ file, transfer }: { file: File; transfer: Transfer }): ReactNode {
  switch (transfer.step) {
    case "queued":
      return <span className="text-muted">Waiting to be sent</span>;
    case "sending":
    case "reconnecting":
      return (
        <>
          <progress aria-label={`Sending ${file.name}`} max={file.size} value={transfer.bytes} />
          <Aside>
            {transfer.step === "sending" ? "Sent" : "Reconnecting at"} {formatSize(transfer.bytes)} of{" "}
            {formatSize(file.size)}
          </Aside>
        </>
      );
    case "verifying":
      return <span className="text-muted">Verifying</span>;
    case "paused":
      return <Badge label="Paused" tone="waiting" />;
    case "failed":
      return <Badge label="Not submitted" tone="bad" />;
    case "received":
      return (
        <span className="flex flex-wrap items-center gap-x-2">
          {transfer.dryRun ? (
            <Badge label="Dry run only" tone="waiting" />
          ) : transfer.receipt.duplicate ? (
            <Badge label="Sent before" tone="waiting" />
          ) : (
            <Badge label="Submitted" tone="good" />
          )}
          <Link href={`/files/${transfer.receipt.id}`}>
            Open<span className="sr-only"> {file.name}</span>
          </Link>
        </span>
      );
  }
}
