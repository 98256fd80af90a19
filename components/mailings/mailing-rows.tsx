import type { ReactNode } from "react";
import { dayInWords } from "@/lib/core/calendar/words";
import { countOf, inSentence, listOf } from "@/lib/core/values/words";
import type { MailingView, ScheduledMailing } from "@/lib/server/mailings/view";
import { KeepFresh } from "../cycles/keep-fresh";
import { howSoon } from "../cycles/next-cut-off";
import { addressOf } from "../lists/address";
import { type Column, Rows } from "../lists/rows";
import type { ActionResult } from "../shell/action-result";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { ConfirmButton } from "../ui/confirm-button";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { Time } from "../ui/time";

const STATUS = {
  sending: { label: "Sending", tone: "active" },
  failing: { label: "Failing, and tried again every minute", tone: "bad" },
  sent: { label: "Sent", tone: "good" },
} as const;

function mailingHref({ id }: MailingView): string {
  return `/cycles/mailings/${id}`;
}

interface MailingRowsProps {
  mailings: readonly ScheduledMailing[];
  zone: string;
  /** For an operator. */
  send?(kind: string): Promise<ActionResult<unknown>>;
}

function Latest({ mailing, zone }: { mailing: MailingView; zone: string }): ReactNode {
  const { status, startedAt, sentBy, delivered, omitted } = mailing;
  return (
    <div className="min-w-52">
      {status === "sending" && <KeepFresh />}
      <span role="status">
        <Badge {...STATUS[status]} />{" "}
        {status === "sent" && delivered === 0 ? "Nothing to report" : `To ${countOf(delivered, "partner")}`}
      </span>
      <Aside>
        <Time at={startedAt} zone={zone} />, {sentBy ?? "by its schedule"}
      </Aside>
      {omitted > 0 && <Link href={mailingHref(mailing)}>{countOf(omitted, "record")} left out</Link>}
    </div>
  );
}

export function MailingRows({ mailings, zone, send }: MailingRowsProps): ReactNode {
  const columns: Column<ScheduledMailing>[] = [
    {
      heading: "File",
      cell: ({ kind, title, schedule }) => (
        <div className="min-w-52">
          <Link href={addressOf("/mailbox", { kind })}>{title}</Link>
          <Aside>Sent {schedule}</Aside>
        </div>
      ),
    },
    {
      heading: "Next",
      cell: ({ today, nextDay }) => (
        <>
          <time dateTime={nextDay}>{dayInWords(nextDay)}</time>
          <Aside>{howSoon(today, nextDay)}</Aside>
        </>
      ),
    },
    {
      heading: "Latest",
      hidden: !send,
      cell: ({ latest }) => (latest ? <Latest mailing={latest} zone={zone} /> : "None yet"),
    },
    {
      heading: "On demand",
      align: "right",
      hidden: !send,
      cell: ({ kind, title, nextDay, unset }) => (
        <ConfirmButton
          label={
            <>
              Send it now<span className="sr-only">: {title}</span>
            </>
          }
          title={`Send the ${inSentence(title)} now?`}
          confirm="Send"
          action={send!.bind(null, kind)}
        >
          <p>Every partner gets its own in its mailbox. The one for {dayInWords(nextDay)} is still sent.</p>
          {unset.length > 0 && (
            <p>It will have placeholders for the {listOf(unset, "and")}, until you set them.</p>
          )}
        </ConfirmButton>
      ),
    },
  ];
  return <Rows label="Scheduled files" columns={columns} rows={mailings} keyOf={({ kind }) => kind} />;
}

/** For the operator, where the latest of any mailing left records out. */
export function LeftOutNotices({ mailings }: { mailings: readonly ScheduledMailing[] }): ReactNode {
  return mailings.map(
    ({ latest, title }) =>
      latest &&
      latest.omitted > 0 && (
        <Notice
          key={latest.id}
          tone="waiting"
          title={`The latest ${inSentence(title)} left out ${countOf(latest.omitted, "record")}`}
          action={<Link href={mailingHref(latest)}>See which, and why</Link>}
        >
          No partner has been sent them. They go in a later file once the reference data allows.
        </Notice>
      ),
  );
}

/** For the operator, where a file would go with zeros or blanks in place of the agency's own particulars. */
export function UnsetNotice({ mailings }: { mailings: readonly ScheduledMailing[] }): ReactNode {
  const lacking = mailings.filter(({ unset }) => unset.length > 0);
  if (lacking.length === 0) return null;
  const files = lacking.map(({ title }) => `the ${inSentence(title)}`);
  const names = [...new Set(lacking.flatMap(({ unset }) => unset))];
  return (
    <Notice
      tone="waiting"
      title={`Set the ${listOf(names, "and")}`}
      action={<Link href={addressOf("/settings", { program: lacking[0]!.program })}>Open the settings</Link>}
    >
      Until then, placeholders stand in {listOf(files, "and")}, and a plan’s system may refuse them.
    </Notice>
  );
}
