import { type ReactNode, useState } from "react";
import { listOf } from "@/lib/core/values/words";
import type { CheckQueue, QueuedFile } from "../precheck/check-queue";
import { Button } from "../ui/button";
import { ConfirmDialog } from "../ui/confirm-button";
import { keptFiles } from "./kept-files";
import { unsavedIn } from "./unsaved";

interface RemoveButtonProps {
  queue: CheckQueue;
  entry: QueuedFile;
  children: ReactNode;
}

/** Takes a file off the list, and asks first if something would be lost with it. */
export function RemoveButton({ queue, entry, children }: RemoveButtonProps): ReactNode {
  const [lost, setLost] = useState<string[]>();
  function remove(): void {
    const unsaved = unsavedIn(entry, queue.state);
    if (unsaved.length > 0) return setLost(unsaved);
    // Its fixed draft has been kept, and that stands for the part that it began as.
    if (entry.madeHere) keptFiles.add(entry.file);
    queue.remove(entry.id);
  }
  return (
    <>
      <Button variant="quiet" onClick={remove}>
        {children}
      </Button>
      {lost && (
        <ConfirmDialog
          title="Lose your work on this file?"
          confirm="Remove it"
          action={async () => ({ value: queue.remove(entry.id) })}
          onClose={() => setLost(undefined)}
        >
          <p className="wrap-anywhere">You have neither downloaded nor submitted {listOf(lost, "and")}.</p>
        </ConfirmDialog>
      )}
    </>
  );
}
