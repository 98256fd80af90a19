import type { ReactNode } from "react";
import { sum } from "@/lib/core/values/money";
import { countOf } from "@/lib/core/values/words";
import type { BulkDetail } from "@/lib/server/bulk/view";
import { ActionButton } from "../ui/action-button";
import { buttonClass } from "../ui/button";
import { formatTime } from "../ui/format";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { ConfirmForm, type Decisions, UndoButton } from "./decisions";

const TO_QUEUE = (
  <Link href="/pends" className={buttonClass()}>
    Back to the queue
  </Link>
);

/** Where a bulk change stands, and what can be done about it. */
export function NextStep({
  bulk,
  zone,
  confirm,
  discard,
  undo,
}: Decisions & { bulk: BulkDetail; zone: string }): ReactNode {
  const { status, stalled, mayAct } = bulk;
  const changed = bulk.changed ?? 0;
  if (stalled) {
    const retry = status === "running" ? confirm.bind(null, bulk.comment) : discard;
    const action = mayAct && (
      <ActionButton action={retry}>{status === "running" ? "Try now" : "Discard"}</ActionButton>
    );
    return (
      <Notice tone="bad" title="The work has stopped on a fault of ours" action={action}>
        It is tried again by itself, from where it stopped. Nothing is done twice.
      </Notice>
    );
  }
  if (status === "discarded") {
    return (
      <Notice tone="neutral" title="This preview was discarded" action={TO_QUEUE}>
        It changed nothing.
      </Notice>
    );
  }
  if (status === "done") return <Done bulk={bulk} changed={changed} undo={undo} />;
  if (status !== "ready") return null;
  return (
    <Notice
      tone="active"
      role="status"
      title={changed > 0 ? "Nothing has changed yet" : "This would change no encounter"}
      action={mayAct && <ConfirmForm confirm={confirm} discard={discard} changed={changed} />}
    >
      {changed > 0
        ? `The preview is kept until ${formatTime(bulk.expiresAt, zone)}. Whatever changes meanwhile is skipped.`
        : "The list below says why."}
    </Notice>
  );
}

function Done({
  bulk,
  changed,
  undo,
}: Pick<Decisions, "undo"> & { bulk: BulkDetail; changed: number }): ReactNode {
  const { kind, mayAct, undos, forecast, summary } = bulk;
  const undone = sum(undos, (each) => (each.status === "done" ? (each.changed ?? 0) : 0));
  const asForecast = JSON.stringify(forecast) === JSON.stringify(summary);
  return (
    <Notice
      tone={asForecast ? "good" : "waiting"}
      role="status"
      title={`${countOf(changed, "encounter")} ${kind === "undo" ? "put back" : "changed"}`}
      action={
        <>
          {mayAct && kind !== "undo" && undone < changed && <UndoButton undo={undo} />}
          {TO_QUEUE}
        </>
      }
    >
      {asForecast
        ? "The totals are those of the preview."
        : "The totals differ from the preview’s, because encounters or the state’s records changed in between."}
      {undone > 0 && ` Since then, an undo has put back ${countOf(undone, "encounter")}.`}
    </Notice>
  );
}
