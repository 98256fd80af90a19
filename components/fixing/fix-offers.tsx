"use client";

import type { ReactNode } from "react";
import type { QueuedFile } from "../precheck/check-queue";
import { Button } from "../ui/button";
import { belongsInAnother, type Desk, fixingOf, isTakenIn, mayChange } from "./desk";
import type { Fixing } from "./fixing";
import { focusForm } from "./focus";
import { MendOffer, RecodeOffer } from "./mend-offer";
import { MergeBack, MergeOffer } from "./merging";
import { Offer } from "./offer";
import { RejectedOffer, SetAsideParts, SplitOffer } from "./setting-aside";

/** What can be done for the open file as a whole. */
export function FixOffers({ desk, entry }: { desk: Desk; entry: QueuedFile }): ReactNode {
  const fixing = fixingOf(desk, entry);
  if (!fixing) return null;
  const isPart = belongsInAnother(entry);
  return (
    <ul key={entry.id} aria-label="Fix before sending" className="divide-y border-t empty:hidden">
      <SetAsideParts desk={desk} fixing={fixing} />
      {isPart && <MergeBack desk={desk} fixing={fixing} />}
      {mayChange(desk, fixing) ? (
        <>
          <MendOffer fixing={fixing} />
          <EditOffer fixing={fixing} />
          {!isPart && <SplitOffer fixing={fixing} />}
          {!isPart && <MergeOffer fixing={fixing} />}
          <RecodeOffer fixing={fixing} />
        </>
      ) : isTakenIn(desk, fixing) ? (
        <RejectedOffer desk={desk} fixing={fixing} />
      ) : (
        <CopyOffer desk={desk} fixing={fixing} />
      )}
    </ul>
  );
}

/** The findings are often below the fold, so this leads to the first. */
function EditOffer({ fixing: { result } }: { fixing: Fixing }): ReactNode {
  if (!result.offers || result.report.causes.length === 0) return null;
  function start(): void {
    const findings = document.getElementById("findings");
    findings?.scrollIntoView();
    focusForm(findings);
  }
  return (
    <Offer
      title="Edit each field where its finding is"
      action={() => <Button onClick={start}>Start fixing</Button>}
    >
      One at a time, or all of a cause at once. Your own file is never changed, and every step can be undone.
    </Offer>
  );
}

/** For a file that was sent, and may be sent again whole. */
function CopyOffer({ desk, fixing: { entry, result } }: { desk: Desk; fixing: Fixing }): ReactNode {
  if (desk.sent?.(entry) === "under-way" || result.report.causes.length === 0) return null;
  return (
    <Offer
      title="Its findings can still be fixed here"
      action={() => <Button onClick={() => desk.onOpen(desk.queue.copy(entry).id)}>Fix a copy</Button>}
    >
      What was sent stays as it is. Submit the copy once it is fixed.
    </Offer>
  );
}
