import { clearFile } from "./clear-file";

/** The names are stored with the jobs, so they must never change. */
export const DISPOSITION_TASKS = { "clear-file": clearFile };
