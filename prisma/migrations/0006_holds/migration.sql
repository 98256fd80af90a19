ALTER TABLE "submission"
    ADD COLUMN "held_at" TIMESTAMPTZ(3),
    ADD COLUMN "reason" TEXT;

ALTER TABLE "upload" ADD COLUMN "dry_run" BOOLEAN NOT NULL DEFAULT false;
