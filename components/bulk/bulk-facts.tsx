import type { ReactNode } from "react";
import { findReason } from "@/lib/core/encounter/override-reasons";
import type { Program } from "@/lib/core/program";
import type { BulkDetail } from "@/lib/server/bulk/view";
import { Fact, Facts } from "../ui/facts";
import { formatCount, formatDay } from "../ui/format";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { Time } from "../ui/time";
import { BULK_STATUS, bulkHref } from "./words";

export function BulkFacts({ bulk, program }: { bulk: BulkDetail; program: Program }): ReactNode {
  const { change, comment, undoes, undos } = bulk;
  const zone = program.timeZone;
  return (
    <>
      <Facts>
        {change.kind === "set" && <Fact label="New value">{formatDay(change.value)}</Fact>}
        {change.kind === "set" && change.where && (
          <Fact label="Only where it is">{formatDay(change.where)}</Fact>
        )}
        {change.kind === "override" && (
          <Fact label="Reason">
            {change.reason} {findReason(program, change.reason)?.title}
          </Fact>
        )}
        {change.kind === "sheet" && <Fact label="File">{change.name}</Fact>}
        {undoes && (
          <Fact label="Takes back">
            <Link href={bulkHref(undoes)}>The original change</Link>
          </Fact>
        )}
        <Fact label="Encounters">{formatCount(bulk.total)}</Fact>
        <Fact label="Plan">{bulk.partnerName}</Fact>
        <Fact label="By">{bulk.email}</Fact>
        <Fact label="Started">
          <Time at={bulk.createdAt} zone={zone} />
        </Fact>
        {comment && <Fact label="Comment">{comment}</Fact>}
        {undos.map(({ id, status, createdAt }) => (
          <Fact key={id} label={`Undo: ${BULK_STATUS[status].label.toLowerCase()}`}>
            <Link href={bulkHref(id)}>
              <Time at={createdAt} zone={zone} />
            </Link>
          </Fact>
        ))}
      </Facts>
      {change.kind === "sheet" && change.notices.length > 0 && (
        <Notice tone="waiting" title="Part of the file was not read">
          {change.notices.join(" ")}
        </Notice>
      )}
    </>
  );
}
