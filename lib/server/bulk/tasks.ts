import { tidyBulkChange } from "./lifecycle";
import { previewBulkChange } from "./preview";
import { runBulkChange } from "./run";
import { takeStep } from "./steps";

interface BulkJob {
  id: string;
}

/** The names are stored with the jobs, so they must never change. */
export const BULK_TASKS = {
  "preview-bulk-change": ({ id }: BulkJob): Promise<void> => takeStep(id, "previewing", previewBulkChange),
  "run-bulk-change": ({ id }: BulkJob): Promise<void> => takeStep(id, "running", runBulkChange),
  "tidy-bulk-change": ({ id }: BulkJob): Promise<void> => tidyBulkChange(id),
};
