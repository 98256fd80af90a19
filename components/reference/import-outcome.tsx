import type { ReactNode } from "react";
import { countOf } from "@/lib/core/values/words";
import type { ImportDetail } from "@/lib/server/reference/imports/view";
import type { ActionResult } from "../shell/action-result";
import { ActionButton } from "../ui/action-button";
import { ConfirmButton } from "../ui/confirm-button";
import { Notice } from "../ui/notice";

interface OutcomeProps {
  file: ImportDetail;
  load(): Promise<ActionResult<void>>;
  /** With the same options. */
  readAgain(): Promise<ActionResult<void>>;
}

/** Where an import stands, and the one thing to do next. */
export function ImportOutcome({ file, load, readAgain }: OutcomeProps): ReactNode {
  const { status, preview, pends, outdated } = file;
  if (file.stalled) {
    const retry = <ActionButton action={status === "loading" ? load : readAgain}>Try again</ActionButton>;
    return (
      <Notice tone="waiting" title="This import is not moving" action={retry}>
        It is waiting behind another, or its work was cut off. If trying again does not help, the server’s log
        has the cause.
      </Notice>
    );
  }
  if (status === "discarded") {
    return (
      <Notice tone="neutral" title="Nothing was loaded">
        This import was discarded, only previewed from the command line, or left for a week. Its file is not
        kept.
      </Notice>
    );
  }
  if (status === "faulty") {
    return (
      <Notice tone="bad" title={`${countOf(preview!.errors, "error")}, so nothing can be loaded`}>
        {outdated && "What was loaded changed after the first preview. "}
        {preview!.asks.length > 0
          ? "The file leaves something open. Answer it below, and it is read again."
          : "Mend the file, and import it again."}
      </Notice>
    );
  }
  if (status === "loaded") {
    return (
      <Notice tone="good" title="The file is loaded">
        {pends > 0
          ? `${countOf(pends, "open pend")} went to be edited again.`
          : file.canPend && "No open pend depended on it."}
      </Notice>
    );
  }
  return status === "ready" && <Ready file={file} load={load} readAgain={readAgain} />;
}

function Ready({
  file: { stale, outdated, preview, pends, canPend, title },
  load,
  readAgain,
}: OutcomeProps): ReactNode {
  const { added, changed, removed } = preview!.counts;
  if (stale) {
    return (
      <Notice
        tone="waiting"
        title="This preview is out of date"
        action={<ActionButton action={readAgain}>Compare again</ActionButton>}
      >
        The list has changed since the file was compared with it.
      </Notice>
    );
  }
  if (added + changed + removed === 0) {
    return (
      <Notice tone="neutral" title="There is nothing to load">
        Everything in the file is already loaded.
      </Notice>
    );
  }
  const action =
    removed === 0 ? (
      <ActionButton action={load}>Load</ActionButton>
    ) : (
      <ConfirmButton
        label="Load"
        title={`Remove ${countOf(removed, "record")}?`}
        confirm="Remove and load"
        action={load}
      >
        <p>They will be taken out of {title}. The edits will treat them as never on file.</p>
      </ConfirmButton>
    );
  return (
    <Notice
      tone={outdated ? "waiting" : "active"}
      title={outdated ? "Not loaded: the list changed first, so this is a new preview" : "Ready to load"}
      action={action}
    >
      Nothing has changed yet. Loading posts a notice to the plans
      {pends > 0
        ? `, and ${countOf(pends, "open pend")} will be edited again.`
        : canPend
          ? ". No open pend depends on it."
          : "."}
    </Notice>
  );
}
