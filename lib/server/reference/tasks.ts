/** The names are stored with the jobs, so they must never change. */
export const REFERENCE_TASKS = {};
