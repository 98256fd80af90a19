import type { Receipt } from "@/lib/server/intake/receive";
import { keptFiles } from "../fixing/kept-files";
import { sessionWatch } from "../session/watch";
import { Store } from "../ui/store";
import { type Parcel, sendFile, type Sending } from "./send-file";

type Progress =
  | { step: "queued" }
  | Sending
  | { step: "received"; receipt: Receipt }
  | { step: "paused" }
  | { step: "failed"; reason: string };

export type Transfer = Progress & { dryRun: boolean };

export function isUnderWay({ step }: Transfer): boolean {
  return step !== "received" && step !== "paused" && step !== "failed";
}

function warnOfLeaving(event: BeforeUnloadEvent): void {
  event.preventDefault();
}

/** Sends one file at a time in the order asked, since a void must arrive after the claim that it cites. */
export class Outbox extends Store<ReadonlyMap<number, Transfer>> {
  private readonly stoppers = new Map<number, AbortController>();
  private last: Promise<void> = Promise.resolve();

  constructor() {
    super(new Map());
  }

  /** Also resumes. `id` is that of the file's check. */
  submit(id: number, parcel: Parcel): void {
    const stopper = new AbortController();
    this.stoppers.set(id, stopper);
    const report = (progress: Progress): void => {
      if (progress.step === "sending") sessionWatch.noteActivity();
      if (progress.step === "received") keptFiles.add(parcel.file);
      if (!stopper.signal.aborted) this.update(id, { ...progress, dryRun: parcel.dryRun });
    };
    report({ step: "queued" });
    this.last = this.last.then(() =>
      sendFile(parcel, stopper.signal, report).then(
        (receipt) => report({ step: "received", receipt }),
        (error: Error) => report({ step: "failed", reason: error.message }),
      ),
    );
  }

  pause(id: number): void {
    this.stoppers.get(id)?.abort();
    this.update(id, { step: "paused", dryRun: this.state.get(id)?.dryRun ?? false });
  }

  private update(id: number, transfer: Transfer): void {
    this.set(new Map(this.state).set(id, transfer));
    if ([...this.state.values()].some(isUnderWay)) addEventListener("beforeunload", warnOfLeaving);
    else removeEventListener("beforeunload", warnOfLeaving);
  }
}
