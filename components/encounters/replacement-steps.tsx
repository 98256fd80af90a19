import type { ReactNode } from "react";
import type { EncounterDetail, EncounterFinding } from "@/lib/server/ledger/encounter-detail";
import { Notice } from "../ui/notice";

interface ReplacementStepsProps {
  detail: Pick<EncounterDetail, "citedAs" | "howToReplace">;
  pends: readonly EncounterFinding[];
}

/** Folded away, unless nothing else will do. */
export function ReplacementSteps({
  detail: { citedAs, howToReplace },
  pends,
}: ReplacementStepsProps): ReactNode {
  const steps = (
    <>
      <ol className="list-decimal pl-5">
        <li>Put the claim right in your own system.</li>
        <li>
          {howToReplace ?? (
            <>
              Give it frequency code 7 (CLM05-3), and cite <b className="font-mono">{citedAs}</b> as the
              original claim (REF*F8 in loop 2300).
            </>
          )}
        </li>
        <li>Send it in a new file. This encounter then shows as replaced or voided.</li>
      </ol>
      {!howToReplace && (
        <p>
          Where your plan may not send replacements, void this encounter and send the claim again as a new
          one.
        </p>
      )}
    </>
  );
  return pends.some(({ replacementOnly, overridable }) => replacementOnly && !overridable) ? (
    <div className="px-4 pb-4">
      <Notice tone="waiting" title="Only a replacement clears this pend">
        {steps}
      </Notice>
    </div>
  ) : (
    <details className="space-y-1 border-t px-4 py-2 text-sm">
      <summary className="py-0.5 text-accent">How to send a replacement</summary>
      {steps}
    </details>
  );
}
