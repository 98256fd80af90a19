import { applyImport } from "./imports/apply";
import { tidyImport } from "./imports/lifecycle";
import { previewImport } from "./imports/read";

interface ImportJob {
  id: string;
}

/** The names are stored with the jobs, so they must never change. */
export const REFERENCE_TASKS = {
  "preview-import": ({ id }: ImportJob): Promise<void> => previewImport(id),
  "load-import": ({ id }: ImportJob): Promise<void> => applyImport(id),
  "tidy-import": ({ id }: ImportJob): Promise<void> => tidyImport(id),
};
