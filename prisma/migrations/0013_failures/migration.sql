ALTER TABLE "cycle" ADD COLUMN "reports_failing" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "submission" ADD COLUMN "missing_lists" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- The job that would have tried a failing file again now only asks whose turn it is, so the file starts afresh.
UPDATE submission SET waiting_for = NULL, failure = NULL, failed_attempts = 0
WHERE stage IN ('validated', 'processed') AND failure IS NOT NULL;
