/** The names are stored with the jobs, so they must never change. */
export const BULK_TASKS = {};
