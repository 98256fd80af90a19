import type { ReactNode } from "react";
import { typeLabel } from "@/lib/core/record-kinds";
import { countOf } from "@/lib/core/values/words";
import { RemoveButton } from "../fixing/remove-button";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { formatCount, formatSize } from "../ui/format";
import { MODE_STATUS, VERDICT_STATUS } from "../ui/statuses";
import { Table } from "../ui/table";
import { type CheckQueue, isInHand, type QueuedFile, resultOf, shownFile } from "./check-queue";
import { findingCount } from "./messages";

interface QueueTableProps {
  queue: CheckQueue;
  files: readonly QueuedFile[];
  open: QueuedFile;
  onOpen(id: number): void;
  /** What has become of a file since its check, in place of the verdict and of Remove. */
  sequel?(file: QueuedFile): { status: ReactNode; removable: boolean } | undefined;
}

export function QueueTable({ queue, files, open, onOpen, sequel }: QueueTableProps): ReactNode {
  return (
    <Table label="Chosen files">
      <thead>
        <tr>
          <th>File</th>
          <th className="w-64">Result</th>
          <th>Type and version</th>
          <th>Sender named in the file</th>
          <th>Mode</th>
          <th className="text-right">Records</th>
          <th className="w-24">
            <span className="sr-only">Actions</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {files.map((entry) => {
          const { id, check, history } = entry;
          const file = shownFile(entry);
          const { report, encrypted } = resultOf(entry) ?? {};
          const progress = check.step === "checking" ? check.progress : null;
          const heading = report ?? progress;
          const records = encrypted ? undefined : (report?.counts.records ?? progress?.records);
          const after = sequel?.(entry);
          const isOpen = id === open.id;
          const inHand = isInHand(check);
          return (
            <tr
              key={id}
              className={`*:align-middle ${isOpen && files.length > 1 ? "bg-accent/8 shadow-[inset_3px_0_var(--color-accent)]" : ""}`}
            >
              <th scope="row" className="max-w-80 min-w-48">
                <button
                  type="button"
                  aria-current={isOpen || undefined}
                  onClick={() => onOpen(id)}
                  className={`block min-h-6 text-left font-medium wrap-anywhere ${isOpen ? "" : "link"}`}
                >
                  {file.name}
                </button>
                <Aside>
                  {formatSize(file.size)}
                  {history?.done ? `, with ${countOf(history.done, "change")}` : ""}
                </Aside>
              </th>
              <td className="min-w-48">{after?.status ?? <CheckStatus {...entry} />}</td>
              <td>
                {heading?.type
                  ? typeLabel(heading.type)
                  : report && (encrypted ? "Encrypted with PGP" : "Not recognized")}
                <Aside>{heading?.version}</Aside>
              </td>
              <td className="max-w-64">
                {heading?.senderName}
                <Aside>{heading?.senderId}</Aside>
              </td>
              <td>{heading?.mode && <Badge {...MODE_STATUS[heading.mode]} />}</td>
              <td className="text-right">{records !== undefined && formatCount(records)}</td>
              <td className="text-right">
                {inHand ? (
                  <Button variant="quiet" onClick={() => queue.cancel(id)}>
                    Cancel<span className="sr-only"> {file.name}</span>
                  </Button>
                ) : (
                  after?.removable !== false && (
                    <RemoveButton queue={queue} entry={entry}>
                      {after ? "Hide" : "Remove"}
                      <span className="sr-only"> {file.name}</span>
                    </RemoveButton>
                  )
                )}
              </td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}

function CheckStatus({ file, check }: QueuedFile): ReactNode {
  switch (check.step) {
    case "waiting":
      return <span className="text-muted">Waiting its turn</span>;
    case "making":
      return (
        <>
          <progress aria-label={`Reading ${file.name}`} max={file.size} value={check.progress.bytes} />
          <Aside>
            Making the file{check.progress.rows ? `, ${countOf(check.progress.rows, "row")} so far` : ""}
          </Aside>
        </>
      );
    case "unconverted":
      return check.unconverted.outcome === "stopped" && check.unconverted.problemCount === 0 ? (
        <Badge label="Needs your answer" tone="waiting" />
      ) : (
        <Badge label="No file made" tone="bad" />
      );
    case "checking":
      return (
        <>
          <progress
            aria-label={`Checking ${file.name}`}
            max={check.progress?.size}
            value={check.progress?.bytes ?? 0}
          />
          <Aside>Checking{check.progress && `, ${countOf(check.progress.findings, "finding")} so far`}</Aside>
        </>
      );
    case "cancelled":
      return <Badge label="Cancelled" tone="neutral" />;
    case "failed":
      return <Badge label="Not checked" tone="bad" />;
    case "checked": {
      if (check.result.duplicateOf) return <Badge label="Already submitted" tone="waiting" />;
      if (check.result.encrypted) return <Badge label="Cannot be checked here" tone="neutral" />;
      const { verdict } = check.result.report;
      const total = findingCount(check.result);
      const { label, tone } = VERDICT_STATUS[verdict];
      return (
        <>
          <Badge tone={tone} label={verdict === "accepted" ? "Passes" : `Would be ${label.toLowerCase()}`} />
          <Aside>{total === 0 ? "No findings" : countOf(total, "finding")}</Aside>
        </>
      );
    }
  }
}
