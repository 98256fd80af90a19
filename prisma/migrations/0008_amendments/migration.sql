ALTER TABLE "correction"
    ADD COLUMN "codes" TEXT[] DEFAULT ARRAY[]::TEXT[],
    ADD COLUMN "reason" TEXT,
    ADD COLUMN "bulk_id" TEXT;
