import type { ReactNode } from "react";
import type { RequestView } from "@/lib/server/requests/requests";
import { encounterHref } from "../encounters/encounter-href";
import { Fact, Facts } from "../ui/facts";
import { formatDay, formatSize } from "../ui/format";
import { Link } from "../ui/link";
import { Time } from "../ui/time";
import { attachmentRoute } from "./paths";
import { timeLeft } from "./request-status";

function Words({ label, text }: { label: string; text: string }): ReactNode {
  return (
    text && (
      <Fact label={label}>
        <span className="block max-w-3xl wrap-anywhere whitespace-pre-wrap">{text}</span>
      </Fact>
    )
  );
}

export function RequestFacts({ request, zone }: { request: RequestView; zone: string }): ReactNode {
  const { attachment, daysLeft } = request;
  return (
    <>
      <Facts>
        <Fact label="Plan">{request.partnerName}</Fact>
        <Fact label="Needed from">{formatDay(request.neededFrom)}</Fact>
        <Fact label="Answer due">
          {formatDay(request.dueOn)}
          {daysLeft !== null && ` (${timeLeft(daysLeft).toLowerCase()})`}
        </Fact>
        <Fact label={request.mode === "test" ? "Test encounter" : "Encounter"}>
          <Link href={encounterHref(request)}>{request.crn}</Link>
        </Fact>
        <Fact label="Raised">
          <Time at={request.raisedAt} zone={zone} />{" "}
          <span className="wrap-anywhere">by {request.raisedBy}</span>
        </Fact>
      </Facts>
      <dl className="space-y-2.5">
        <Words label="Explanation" text={request.explanation} />
        <Words label="References" text={request.references} />
        {attachment && (
          <Fact label="Attachment">
            <a href={attachmentRoute(request)} download className="link wrap-anywhere">
              {attachment.name}
            </a>{" "}
            ({formatSize(attachment.size)})
          </Fact>
        )}
      </dl>
    </>
  );
}
