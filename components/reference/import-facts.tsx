import type { ReactNode } from "react";
import type { ImportView } from "@/lib/server/reference/imports/view";
import { Fact, Facts } from "../ui/facts";
import { formatCount, formatDays, formatSize } from "../ui/format";
import { Time } from "../ui/time";
import { IMPORTS_ROUTE } from "./paths";

export function ImportFacts({ file, zone }: { file: ImportView; zone: string }): ReactNode {
  const { id, status, options, preview, loadedAt } = file;
  return (
    <Facts>
      <Fact label="List">{file.title}</Fact>
      <Fact label="Effect">{options.replace ? "Replaces the whole list" : "Adds and updates"}</Fact>
      {options.from && <Fact label="Period">{formatDays(options.from, options.to ?? null)}</Fact>}
      {preview?.errors === 0 && <Fact label="Rows">{formatCount(preview.rows)}</Fact>}
      {status !== "discarded" && (
        <Fact label="File">
          <a href={`${IMPORTS_ROUTE}/${id}/original`} download className="link">
            Download, {formatSize(file.size)}
          </a>
        </Fact>
      )}
      <Fact label={`Sent by ${file.sentBy}`}>
        <Time at={file.sentAt} zone={zone} />
      </Fact>
      {loadedAt && (
        <Fact label={`Loaded by ${file.loadedBy}`}>
          <Time at={loadedAt} zone={zone} />
        </Fact>
      )}
    </Facts>
  );
}
