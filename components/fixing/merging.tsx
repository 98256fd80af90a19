import type { ReactNode } from "react";
import { fileOf } from "../precheck/check-queue";
import { Button, buttonClass } from "../ui/button";
import { type Desk, fixingOf } from "./desk";
import { Fixing } from "./fixing";
import { type Order, partsSetAside } from "./history";
import { Offer } from "./offer";

function mergeOrder(mended: File, restores?: File): Order {
  return { title: `Merge in the records of ${mended.name}`, fixes: [{ kind: "merge", mended }], restores };
}

/** For records that were mended elsewhere. */
export function MergeOffer({ fixing }: { fixing: Fixing }): ReactNode {
  if (!fixing.result.offers?.merges) return null;
  return (
    <Offer
      title="Are some of its records in another file?"
      action={(attempt) => (
        <label
          className={`${buttonClass()} relative cursor-pointer outline-offset-2 outline-accent has-focus-visible:outline-2`}
        >
          Merge a file in…
          <input
            type="file"
            className="sr-only"
            disabled={fixing.busy}
            onChange={({ currentTarget: input }) => {
              const [mended] = input.files ?? [];
              if (mended) attempt(() => fixing.apply(mergeOrder(mended)));
              input.value = "";
            }}
          />
        </label>
      )}
    >
      Only the latest file is processed, so merge mended records into this one and send it whole.
    </Offer>
  );
}

/** For a part that was set aside from a file of record, and mended here. */
export function MergeBack({ desk, fixing }: { desk: Desk; fixing: Fixing }): ReactNode {
  const { entry, result } = fixing;
  const parent = desk.files.find(({ id }) => id === entry.partOf);
  const whole = parent && fixingOf(desk, parent);
  if (!whole || !partsSetAside(whole.history).some(({ file }) => file === entry.file)) {
    return (
      <Offer title="These records were set aside from a larger file">
        Sent alone, they would supersede it. Download them, and merge them into the whole file.
      </Offer>
    );
  }
  const mergeBack = (): Promise<boolean> =>
    fixing.working(`Merging them into ${whole.result.file.name}`, async (watch) => {
      const step = await whole.prepare(mergeOrder(result.file, entry.file), watch);
      if (!desk.queue.state.includes(whole.entry)) throw new Error("That file changed meanwhile. Try again.");
      const target = desk.sent?.(whole.entry) ? desk.queue.copy(whole.entry) : whole.entry;
      new Fixing(desk.queue, target, whole.result).take(step);
      desk.onOpen(target.id);
      desk.queue.remove(entry.id);
    });
  return (
    <Offer
      title={`These records belong in ${fileOf(whole.entry).name}`}
      action={(attempt) => (
        <Button
          variant={result.report.verdict === "accepted" ? "primary" : "plain"}
          disabled={fixing.busy || whole.busy}
          onClick={() => attempt(mergeBack)}
        >
          Merge them back
        </Button>
      )}
    >
      Only the latest file is processed, so they cannot be sent alone. Fix them, merge them back, and send the
      whole file.
    </Offer>
  );
}
