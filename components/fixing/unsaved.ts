import { countOf } from "@/lib/core/values/words";
import { type CheckQueue, fileOf, type QueuedFile } from "../precheck/check-queue";
import { partsSetAside } from "./history";
import { keptFiles } from "./kept-files";

/** What would be lost with this file. A part that was set aside and is open among `all` answers for itself. */
export function unsavedIn(entry: QueuedFile, all: readonly QueuedFile[]): string[] {
  const changes = entry.history?.done ?? 0;
  const draft = fileOf(entry);
  const own = changes > 0 ? `${countOf(changes, "change")} to ${draft.name}` : draft.name;
  const parts = partsSetAside(entry.history)
    .filter(({ file }) => !keptFiles.has(file) && !all.some((each) => each.file === file))
    .map(({ file, records }) => `${countOf(records, "record")} set aside in ${file.name}`);
  return (changes > 0 || entry.madeHere) && !keptFiles.has(draft) ? [own, ...parts] : parts;
}

const guarded = new WeakSet<CheckQueue>();

/** The queue outlives its page, so only closing or reloading the tab loses it. */
export function guardLeaving(queue: CheckQueue): void {
  if (guarded.has(queue)) return;
  guarded.add(queue);
  addEventListener("beforeunload", (event) => {
    if (queue.state.some((entry) => unsavedIn(entry, queue.state).length > 0)) event.preventDefault();
  });
}
