import { type ReactNode, useState } from "react";
import { countOf } from "@/lib/core/values/words";
import { forecastOf } from "../precheck/forecast";
import { Button } from "../ui/button";
import { formatCount } from "../ui/format";
import { ChangeTable } from "./change-table";
import { WideDialog } from "./dialog";
import type { Fixing } from "./fixing";
import { doneSteps, type Step } from "./history";
import { download } from "./kept-files";
import { effectOf, rowNoun } from "./words";

const FIRST_SHOWN = 3;
const MORE_SHOWN = 100;

export interface Submit {
  label: string;
  run(): void;
}

interface ReviewProps {
  fixing: Fixing;
  submit?: Submit;
  onClose(): void;
}

/** All that has been done to a file, step by step. */
export function Review({ fixing, submit, onClose }: ReviewProps): ReactNode {
  const { result, history } = fixing;
  const isResaved = doneSteps(history).some(({ resaved }) => resaved);
  return (
    <WideDialog
      title={`Changes to ${history.original.file.name}`}
      leave="Close"
      onClose={onClose}
      actions={(close) => (
        <>
          <Button variant={submit ? "plain" : "primary"} onClick={() => download(result.file)}>
            Download the fixed file
          </Button>
          {submit && (
            <Button
              variant="primary"
              onClick={() => {
                close();
                submit.run();
              }}
            >
              {submit.label}
            </Button>
          )}
        </>
      )}
    >
      <p className="text-sm text-muted">
        {forecastOf(result).title}. Every other {rowNoun(result)} is{" "}
        {isResaved ? "letter for letter" : "byte for byte"} as it was. Make the same changes in{" "}
        {result.made ? "the spreadsheet" : "your own system"}, so that they do not come back.
      </p>
      <ol className="space-y-4">
        {doneSteps(history).map((step, place) => (
          <ReviewedStep key={place} number={place + 1} step={step} fixing={fixing} />
        ))}
      </ol>
    </WideDialog>
  );
}

function ReviewedStep({ number, step, fixing }: { number: number; step: Step; fixing: Fixing }): ReactNode {
  const [shown, setShown] = useState(FIRST_SHOWN);
  const { changes, changedRows } = step;
  const noun = rowNoun(fixing.result);
  return (
    <li className="space-y-1.5">
      <h3 className="font-semibold wrap-anywhere">
        {number}. {step.title}
      </h3>
      <p className="text-sm text-muted">
        {changedRows > 0 && `${countOf(changedRows, noun)} changed. `}
        {effectOf(step, fixing.result)}.
      </p>
      {changes.length > 0 && (
        <ChangeTable label={`Changes of step ${number}`} noun={noun} changes={changes.slice(0, shown)} />
      )}
      {changedRows > FIRST_SHOWN && (
        <p className="flex items-center gap-2 text-sm text-muted">
          {formatCount(Math.min(shown, changes.length))} of {formatCount(changedRows)} shown
          <Button
            variant="quiet"
            disabled={shown >= changes.length}
            onClick={() => setShown(shown + MORE_SHOWN)}
          >
            Show more<span className="sr-only"> of step {number}</span>
          </Button>
        </p>
      )}
    </li>
  );
}
