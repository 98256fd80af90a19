import type { ReactNode } from "react";
import { dayInWords } from "@/lib/core/calendar/words";
import { countOf, inSentence } from "@/lib/core/values/words";
import type { MailingView, ScheduledMailing } from "@/lib/server/mailings/view";
import { KeepFresh } from "../cycles/keep-fresh";
import { howSoon } from "../cycles/next-cut-off";
import { addressOf } from "../lists/address";
import type { ActionResult } from "../shell/action-result";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { ConfirmButton } from "../ui/confirm-button";
import { Fact, Facts } from "../ui/facts";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { Panel } from "../ui/panel";
import { Time } from "../ui/time";

const STATUS = {
  sending: { label: "Sending", tone: "active" },
  failing: { label: "Failing, and tried again every minute", tone: "bad" },
  sent: { label: "Sent", tone: "good" },
} as const;

function mailingHref({ id }: MailingView): string {
  return `/cycles/mailings/${id}`;
}

interface MailingPanelProps {
  mailing: ScheduledMailing;
  zone: string;
  /** For an operator. */
  send?(): Promise<ActionResult<unknown>>;
}

export function MailingPanel({ mailing, zone, send }: MailingPanelProps): ReactNode {
  const { kind, title, schedule, today, nextDay, latest } = mailing;
  const actions = (
    <>
      <Link href={addressOf("/mailbox", { kind })}>See those sent</Link>
      {send && (
        <ConfirmButton
          label="Send it now"
          title={`Send the ${inSentence(title)} now?`}
          confirm="Send"
          action={send}
        >
          <p>Every partner gets its own in its mailbox. The one for {dayInWords(nextDay)} is still sent.</p>
        </ConfirmButton>
      )}
    </>
  );
  return (
    <Panel title={title} note={`Sent on ${schedule}`} actions={actions}>
      {latest?.status === "sending" && <KeepFresh />}
      <div className="px-4 py-3">
        <Facts>
          <Fact label="Next">
            <time dateTime={nextDay}>{dayInWords(nextDay)}</time> ({howSoon(today, nextDay)})
          </Fact>
          {latest && (
            <>
              <Fact label="Latest">
                <Time at={latest.startedAt} zone={zone} />
                <Aside>{latest.sentBy ?? "By its schedule"}</Aside>
              </Fact>
              <Fact label="Status">
                <span role="status">
                  <Badge {...STATUS[latest.status]} />
                  <Aside>To {countOf(latest.delivered, "partner")}</Aside>
                </span>
              </Fact>
              <Fact label="Left out">
                {latest.omitted > 0 ? (
                  <Link href={mailingHref(latest)}>{countOf(latest.omitted, "member")}</Link>
                ) : (
                  "Nobody"
                )}
              </Fact>
            </>
          )}
        </Facts>
      </div>
    </Panel>
  );
}

/** For the operator, where the latest of any mailing left members out. */
export function LeftOutNotices({ mailings }: { mailings: readonly ScheduledMailing[] }): ReactNode {
  return mailings.map(
    ({ latest, title }) =>
      latest &&
      latest.omitted > 0 && (
        <Notice
          key={latest.id}
          tone="waiting"
          title={`The latest ${inSentence(title)} left out ${countOf(latest.omitted, "member")}`}
          action={<Link href={mailingHref(latest)}>See who, and why</Link>}
        >
          Nobody is asked to reach out to them until their records are changed.
        </Notice>
      ),
  );
}
