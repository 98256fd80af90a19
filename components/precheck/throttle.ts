const PROGRESS_EVERY_MS = 250;

/** Drops the reports of progress that come too soon after the last to be worth drawing. */
export function throttled<Report>(send: (report: Report) => void): (report: Report) => void {
  let nextAt = 0;
  return (report) => {
    if (Date.now() < nextAt) return;
    nextAt = Date.now() + PROGRESS_EVERY_MS;
    send(report);
  };
}
