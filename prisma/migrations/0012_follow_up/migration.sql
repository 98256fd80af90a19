CREATE TYPE "resend_status" AS ENUM ('waiting', 'resent', 'cleared', 'closed');

CREATE TABLE "resend" (
    "id" BIGSERIAL NOT NULL,
    "program" TEXT NOT NULL,
    "partner_id" TEXT NOT NULL,
    "mode" "mode" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "waiting_key" TEXT COLLATE "C",
    "status" "resend_status" NOT NULL DEFAULT 'waiting',
    "since" TEXT COLLATE "C" NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 1,
    "submission_id" TEXT NOT NULL,
    "serial" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "claim_id" TEXT COLLATE "C" NOT NULL,
    "voids" BOOLEAN NOT NULL,
    "charge" BIGINT NOT NULL,
    "code" TEXT NOT NULL,
    "message" TEXT NOT NULL,
    "segment" INTEGER,
    "crn" BIGINT,
    "lines" INTEGER[],
    "ended_at" TIMESTAMPTZ(3),
    "resent_in" TEXT,
    "resent_crn" BIGINT,
    "closed_by" TEXT,
    "close_reason" TEXT,

    CONSTRAINT "resend_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "resend_partner_id_mode_waiting_key_key" ON "resend"("partner_id", "mode", "waiting_key");

CREATE INDEX "resend_partner_id_mode_status_since_id_idx" ON "resend"("partner_id", "mode", "status", "since", "id");

CREATE INDEX "resend_claim_id_idx" ON "resend"("claim_id");

CREATE TABLE "resend_lock" (
    "partner_id" TEXT NOT NULL,

    CONSTRAINT "resend_lock_pkey" PRIMARY KEY ("partner_id")
);

CREATE TABLE "uncorrectable" (
    "encounter_id" BIGINT NOT NULL,
    "program" TEXT NOT NULL,
    "partner_id" TEXT NOT NULL,
    "mode" "mode" NOT NULL,
    "crn" BIGINT NOT NULL,
    "charge" BIGINT NOT NULL,
    "codes" TEXT[],
    "findings" TEXT NOT NULL,

    CONSTRAINT "uncorrectable_pkey" PRIMARY KEY ("encounter_id")
);

CREATE INDEX "uncorrectable_partner_id_mode_crn_encounter_id_idx" ON "uncorrectable"("partner_id", "mode", "crn", "encounter_id");

INSERT INTO uncorrectable (encounter_id, program, partner_id, mode, crn, charge, codes, findings)
SELECT encounter.id, program, partner_id, mode, crn, charge, array_agg(DISTINCT finding ->> 'code'), json_agg(finding)::text
FROM encounter,
    LATERAL (SELECT findings FROM ledger_event WHERE encounter_id = encounter.id ORDER BY id DESC LIMIT 1) AS last,
    json_array_elements(replace(findings, '\u0000', '\ufffd')::json) AS finding
WHERE status = 'pended' AND finding ->> 'severity' = 'pend' AND finding ->> 'path' IS NULL
GROUP BY encounter.id;

CREATE TABLE "provider_claims" (
    "provider" TEXT COLLATE "C" NOT NULL,
    "partner_id" TEXT COLLATE "C" NOT NULL,
    "newest" BIGINT NOT NULL,
    "submission_id" TEXT NOT NULL,
    "encounter_ids" BIGINT[],

    CONSTRAINT "provider_claims_pkey" PRIMARY KEY ("provider","partner_id","newest")
);

ALTER TABLE "staged_record" ADD COLUMN "biller" TEXT NOT NULL DEFAULT '';

INSERT INTO provider_claims (provider, partner_id, newest, submission_id, encounter_ids)
SELECT provider, partner_id, max(id), submission_id, array_agg(id ORDER BY id)
FROM (
    SELECT claim.id, submission_id, partner_id, provider,
        (row_number() OVER (PARTITION BY submission_id, provider ORDER BY claim.id) - 1) / 100 AS block
    FROM (
        SELECT id, version, submission_id, providers FROM encounter
        UNION ALL SELECT encounter_id, 1, submission_id, providers FROM staged_record
    ) AS claim
    JOIN submission ON submission.id = submission_id AND verdict IS NOT NULL AND NOT dry_run
    JOIN encounter_version ON encounter_id = claim.id AND encounter_version.version = claim.version,
    LATERAL (SELECT replace(json, '\u0000', '\ufffd')::json -> 'billingProvider' AS biller OFFSET 0) AS stored,
    LATERAL (
        SELECT DISTINCT unnest(providers || coalesce(nullif(biller ->> 'npi', ''), biller ->> 'stateId')) AS provider
    ) AS named
    WHERE provider <> ''
) AS placed
GROUP BY provider, partner_id, submission_id, block;

CREATE TABLE "control_number" (
    "number" TEXT NOT NULL,
    "submission_id" TEXT NOT NULL,

    CONSTRAINT "control_number_pkey" PRIMARY KEY ("number","submission_id")
);

ALTER TABLE "control_number" ADD CONSTRAINT "control_number_submission_id_fkey" FOREIGN KEY ("submission_id")
    REFERENCES "submission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

INSERT INTO control_number (number, submission_id)
SELECT DISTINCT regexp_replace(split_part(interchange, ':', 2), '^0+(?=.)', ''), id
FROM submission, unnest(interchanges) AS interchange;

ALTER TABLE "correction"
    ADD COLUMN "partner_id" TEXT,
    ADD COLUMN "mode" "mode",
    ADD COLUMN "at" TIMESTAMPTZ(3);

UPDATE correction SET partner_id = encounter.partner_id, mode = encounter.mode, at = ledger_event.at
FROM ledger_event JOIN encounter ON encounter.id = encounter_id WHERE ledger_event.id = event_id;

ALTER TABLE "correction"
    ALTER COLUMN "partner_id" SET NOT NULL,
    ALTER COLUMN "mode" SET NOT NULL,
    ALTER COLUMN "at" SET NOT NULL;

CREATE INDEX "correction_partner_id_mode_at_event_id_idx" ON "correction"("partner_id", "mode", "at", "event_id");
