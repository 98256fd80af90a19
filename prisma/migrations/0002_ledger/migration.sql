ALTER TABLE "partner" ADD COLUMN "approvals" TEXT[] DEFAULT ARRAY[]::TEXT[];

ALTER TABLE "submission"
    ADD COLUMN "dry_run" BOOLEAN NOT NULL DEFAULT false,
    ADD COLUMN "started_at" TIMESTAMPTZ(3),
    ADD COLUMN "basis" JSONB;

ALTER TABLE "staged_record"
    ADD COLUMN "cites" TEXT,
    ADD COLUMN "voids" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "encounter"
    ADD COLUMN "overrides" TEXT[] DEFAULT ARRAY[]::TEXT[],
    ADD COLUMN "split_lines" TEXT,
    ADD COLUMN "cites" TEXT,
    ADD COLUMN "voids" BOOLEAN NOT NULL DEFAULT false;

CREATE TABLE "work_batch" (
    "submission_id" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "lane" INTEGER NOT NULL,
    "encounter_ids" BIGINT[],

    CONSTRAINT "work_batch_pkey" PRIMARY KEY ("submission_id","number")
);

CREATE TABLE "recheck" (
    "program" TEXT NOT NULL,
    "mode" "mode" NOT NULL,
    "serial" INTEGER NOT NULL,
    "record" INTEGER NOT NULL,
    "encounter_id" BIGINT NOT NULL,

    CONSTRAINT "recheck_pkey" PRIMARY KEY ("program","mode","serial","record")
);

-- The voids and replacements that are already stored.
CREATE TEMPORARY TABLE citing ON COMMIT DROP AS
SELECT encounter_id, version, nullif(claim ->> 'originalClaim', '') AS cites, claim ->> 'frequency' = '8' AS voids
FROM (
    SELECT encounter_id, version, replace(json, '\u0000', '\ufffd')::json AS claim
    FROM encounter_version WHERE json ~ '"frequency":"[78]"'
) AS stored;

UPDATE encounter SET cites = citing.cites, voids = citing.voids
FROM citing WHERE citing.encounter_id = encounter.id AND citing.version = encounter.version;

UPDATE staged_record SET cites = citing.cites, voids = citing.voids
FROM citing WHERE citing.encounter_id = staged_record.encounter_id;

-- A file whose work was under way, or was to be tried again, now waits only for its turn.
UPDATE submission SET waiting_for = NULL
WHERE stage IN ('validated', 'processed') AND (waiting_for = 'retry' OR (waiting_for = 'cycle' AND cycle_id IS NOT NULL));

UPDATE submission SET started_at = validated_at WHERE records_processed > 0 OR processed_at IS NOT NULL;

-- These are compared as bytes, which is far quicker than by a language's rules and the same on every server.
ALTER TABLE "encounter"
    ALTER COLUMN "claim_id" TYPE TEXT COLLATE "C",
    ALTER COLUMN "member_id" TYPE TEXT COLLATE "C",
    ALTER COLUMN "service_from" TYPE TEXT COLLATE "C",
    ALTER COLUMN "service_to" TYPE TEXT COLLATE "C";

-- A claim is about 2 kB, just where PostgreSQL would start to compress it at every write and expand it at every read.
ALTER TABLE "encounter_version" SET (toast_tuple_target = 8160);

-- Processing approves most encounters. With room on their page, and no indexed column changed, that writes no index.
ALTER TABLE "encounter" SET (fillfactor = 70);

DROP INDEX "encounter_partner_id_status_crn_idx";

CREATE INDEX "encounter_partner_id_outcome_crn_idx" ON "encounter"("partner_id", "outcome", "crn");

CREATE INDEX "encounter_member_id_service_to_service_from_idx" ON "encounter"("member_id", "service_to", "service_from");

CREATE INDEX "encounter_claim_id_idx" ON "encounter"("claim_id");
