import { type ReactNode, useState } from "react";
import { recordNoun } from "@/lib/core/record-kinds";
import { countOf } from "@/lib/core/values/words";
import { fileOf } from "../precheck/check-queue";
import { forecastOf } from "../precheck/forecast";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { useStore } from "../ui/store";
import { testFiles } from "../upload/test-choice";
import type { Desk } from "./desk";
import type { Fixing, PreparedStep } from "./fixing";
import { type Order, partsSetAside } from "./history";
import { download, keptFiles } from "./kept-files";
import { Offer } from "./offer";
import { PreviewDialog } from "./preview";
import { guardLeaving } from "./unsaved";

interface Props {
  desk: Desk;
  fixing: Fixing;
}

const LATEST_ONLY =
  "Only the latest file is processed, so never send those alone: once they are mended, merge them back and send the whole file.";

function splitOrder(noun: string, pends: boolean): Order {
  const title = `Set aside the ${noun}s that would be rejected${pends ? ", pend or be denied" : ""}`;
  return { title, fixes: [{ kind: "split", pends }] };
}

/** Adds a part to the list of files, to be checked and fixed as any other. */
function openPart({ queue, onOpen }: Desk, { entry }: Fixing, part: File, partOf?: number): void {
  if (testFiles.state.has(entry.file)) testFiles.mark(part, true);
  guardLeaving(queue);
  onOpen(queue.add([part], entry.setup, { madeHere: true, partOf })!);
}

export function SplitOffer({ fixing }: Pick<Props, "fixing">): ReactNode {
  const { offers, report, fileOfRecord } = fixing.result;
  const [pends, setPends] = useState<boolean>();
  if (!offers?.split) return null;
  const { rejected, pended, exact } = offers.split;
  const onlyPends = rejected === 0 && exact;
  const noun = recordNoun(report.type);
  const countIn = ({ setAside }: PreparedStep): string => countOf(setAside!.records, noun);
  return (
    <Offer
      title={`Send the good ${noun}s now, and the rest later`}
      action={() => (
        <>
          <Button aria-haspopup="dialog" disabled={fixing.busy} onClick={() => setPends(onlyPends)}>
            Set the rest aside…
          </Button>
          {pends !== undefined && (
            <PreviewDialog
              fixing={fixing}
              title={`Set the faulty ${noun}s aside`}
              order={splitOrder(noun, pends)}
              confirm={(step) => (step ? `Set ${countIn(step)} aside` : "Set aside")}
              onClose={() => setPends(undefined)}
              outcome={(step) => (
                <div className="grid gap-3 sm:grid-cols-2">
                  <Part title={`To send now: ${countOf(step.records[1], noun)}`} name={step.result.file.name}>
                    {forecastOf(step.result).title}.
                  </Part>
                  <Part title={`Set aside: ${countIn(step)}`} name={step.setAside!.file.name}>
                    Download it, or fix it here.
                  </Part>
                </div>
              )}
            >
              <p>
                The file becomes two, each whole, with its own headers, counts and totals.{" "}
                {fileOfRecord && LATEST_ONLY}
              </p>
              {!onlyPends && pended > 0 && (
                <label className="flex min-h-6 items-center gap-2">
                  <input
                    type="checkbox"
                    className="size-4"
                    checked={pends}
                    onChange={({ target }) => setPends(target.checked)}
                  />
                  Also set aside those that would pend or be denied
                </label>
              )}
            </PreviewDialog>
          )}
        </>
      )}
    >
      {onlyPends
        ? `The ${countOf(pended, noun)} that would pend`
        : `The ${exact ? countOf(rejected, `faulty ${noun}`) : `faulty ${noun}s`}`}{" "}
      can go into a file of {(onlyPends ? pended : rejected) === 1 && exact ? "its" : "their"} own.
    </Offer>
  );
}

function Part({ title, name, children }: { title: string; name: string; children: ReactNode }): ReactNode {
  return (
    <div className="min-w-0 rounded-md border bg-sunken px-3.5 py-2.5">
      <p className="font-semibold">{title}</p>
      <p className="font-mono text-sm wrap-anywhere">{name}</p>
      <p className="text-sm text-muted">{children}</p>
    </div>
  );
}

/** What has been set aside stays in sight, since it is in no other place until it is downloaded. */
export function SetAsideParts({ desk, fixing }: Props): ReactNode {
  useStore(keptFiles);
  const { entry, result, history } = fixing;
  return partsSetAside(history).map(({ file, records }, place) => {
    const open = desk.files.find((each) => each.file === file);
    const latest = open ? fileOf(open) : file;
    const isKept = keptFiles.has(latest);
    const isSent = open && desk.sent?.(open) === "submitted";
    return (
      <Offer
        key={place}
        title={
          <>
            <span className="mr-2 wrap-anywhere">
              {countOf(records, recordNoun(result.report.type))} set aside in {file.name}
            </span>
            {isKept ? (
              <Badge label={isSent ? "Sent" : "Saved"} tone="good" />
            ) : (
              <Badge label={open ? "Open in the list" : "Not saved yet"} tone="waiting" />
            )}
          </>
        }
        action={() => (
          <>
            <Button onClick={() => (open ? desk.onOpen(open.id) : openPart(desk, fixing, file, entry.id))}>
              Fix them here
            </Button>
            <Button variant={isKept || open ? "plain" : "primary"} onClick={() => download(latest)}>
              Download them
            </Button>
          </>
        )}
      >
        They are no longer in this file{isSent ? "" : ", and have yet to be sent"}.{" "}
        {result.fileOfRecord && LATEST_ONLY}
      </Offer>
    );
  });
}

/** For a file that the portal has taken in, all but its rejected records. */
export function RejectedOffer({ desk, fixing }: Props): ReactNode {
  const { offers, report } = fixing.result;
  if (!offers || report.counts.rejected === 0) return null;
  const noun = recordNoun(report.type);
  const title = `Taking out the rejected ${noun}s`;
  // The portal took in none of a rejected batch, so its sound records are to be sent again too.
  const order: Order = { title, fixes: [{ kind: "split", pends: false, batches: true }] };
  const takeOut = (): Promise<boolean> =>
    fixing.working(title, async (watch) => {
      const { setAside } = await fixing.prepare(order, watch);
      openPart(desk, fixing, setAside!.file);
    });
  return (
    <Offer
      title={`Fix the ${countOf(report.counts.rejected, `rejected ${noun}`)} here`}
      action={(attempt) => (
        <Button variant="primary" disabled={fixing.busy} onClick={() => attempt(takeOut)}>
          Make a file of the rejected
        </Button>
      )}
    >
      The portal has the others, so only these are to be sent again, in a file of their own.
    </Offer>
  );
}
