import type { ReactNode } from "react";
import { countOf } from "@/lib/core/values/words";
import type { Clearing, RequestDetail } from "@/lib/server/requests/requests";
import { KeepFresh } from "../cycles/keep-fresh";
import { formatCount, formatDay } from "../ui/format";
import { Notice } from "../ui/notice";
import { Time } from "../ui/time";
import { statusOf } from "./request-status";

function clearingWords({ covered, cleared, waiting }: Clearing): string {
  if (covered === 0) return "It covered none of the plan's open pends.";
  const pends = `the plan's ${countOf(covered, "pend")}`;
  if (waiting > 0) return `Editing ${pends} again: ${formatCount(covered - waiting)} done.`;
  const rest = cleared < covered ? " The rest had other findings too." : "";
  return `Cleared ${formatCount(cleared)} of ${pends} that it covered.${rest}`;
}

interface RequestOutcomeProps {
  request: RequestDetail;
  zone: string;
  /** Its edit denies, where others pend. */
  denies: boolean;
}

export function RequestOutcome({ request, zone, denies }: RequestOutcomeProps): ReactNode {
  const { closedAt, closedBy, feedback, startsOn, neededFrom, pends } = request;
  const { label, tone } = statusOf(request);
  // Always there, so that a screen reader speaks the decision when it comes.
  return (
    <div role="status" className="empty:hidden">
      {closedAt && (
        <Notice tone={tone} title={startsOn ? `${label} from ${formatDay(startsOn)}` : label}>
          {startsOn && startsOn !== neededFrom && <p>The plan asked for {formatDay(neededFrom)}.</p>}
          {feedback && <p className="text-base wrap-anywhere whitespace-pre-wrap">{feedback}</p>}
          {pends && (pends.covered > 0 || !denies) && <p className="font-medium">{clearingWords(pends)}</p>}
          {pends && denies && (
            <p className="font-medium">A claim that was denied for this stays denied. Send it again.</p>
          )}
          {pends && pends.waiting > 0 && <KeepFresh />}
          <p className="wrap-anywhere">
            {closedBy}, <Time at={closedAt} zone={zone} />
          </p>
        </Notice>
      )}
    </div>
  );
}
