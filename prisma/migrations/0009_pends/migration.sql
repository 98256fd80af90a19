CREATE TABLE "pend" (
    "encounter_id" BIGINT NOT NULL,
    "code" TEXT COLLATE "C" NOT NULL,
    "program" TEXT NOT NULL,
    "mode" "mode" NOT NULL,
    "partner_id" TEXT COLLATE "C" NOT NULL,
    "submission_id" TEXT COLLATE "C" NOT NULL,
    "crn" BIGINT NOT NULL,
    "version" INTEGER NOT NULL,
    "form" TEXT NOT NULL,
    "claim_id" TEXT COLLATE "C" NOT NULL,
    "member_id" TEXT COLLATE "C" NOT NULL,
    "member_name" TEXT NOT NULL,
    "providers" TEXT[],
    "service_from" TEXT COLLATE "C" NOT NULL,
    "service_to" TEXT COLLATE "C" NOT NULL,
    "charge" BIGINT NOT NULL,
    "pended_on" TEXT COLLATE "C" NOT NULL,
    "for_state" BOOLEAN NOT NULL,
    "assignee_id" TEXT COLLATE "C" NOT NULL,

    CONSTRAINT "pend_pkey" PRIMARY KEY ("encounter_id","code")
);

CREATE TABLE "pend_tally" (
    "partner_id" TEXT COLLATE "C" NOT NULL,
    "mode" "mode" NOT NULL,
    "code" TEXT COLLATE "C" NOT NULL,
    "pended_on" TEXT COLLATE "C" NOT NULL,
    "submission_id" TEXT COLLATE "C" NOT NULL,
    "form" TEXT NOT NULL,
    "for_state" BOOLEAN NOT NULL,
    "assignee_id" TEXT COLLATE "C" NOT NULL,
    "count" INTEGER NOT NULL,
    "charge" BIGINT NOT NULL,

    CONSTRAINT "pend_tally_pkey" PRIMARY KEY ("partner_id","mode","code","pended_on","submission_id","form","for_state","assignee_id")
);

CREATE TABLE "pend_assignment" (
    "encounter_id" BIGINT NOT NULL,
    "assignee_id" TEXT NOT NULL,

    CONSTRAINT "pend_assignment_pkey" PRIMARY KEY ("encounter_id")
);

CREATE TABLE "encounter_note" (
    "id" BIGSERIAL NOT NULL,
    "encounter_id" BIGINT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "user_id" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "text" TEXT NOT NULL,

    CONSTRAINT "encounter_note_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "pend_view" (
    "id" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "state" JSONB NOT NULL,

    CONSTRAINT "pend_view_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "member_key" (
    "id" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "member_id" TEXT NOT NULL,

    CONSTRAINT "member_key_pkey" PRIMARY KEY ("id")
);

-- The pends that are already stored. An encounter's codes include those that deny a line, so its findings say which
-- pend. They are searched as text, since they can hold escapes that PostgreSQL's JSON refuses.
INSERT INTO pend
SELECT id, code, program, mode, partner_id, submission_id, crn, version, form, claim_id, member_id, member_name,
    providers, service_from, service_to, charge,
    to_char(first_pended AT TIME ZONE CASE program
        WHEN 'arizona' THEN 'America/Phoenix'
        WHEN 'ohio' THEN 'America/New_York'
        ELSE 'America/Chicago' END, 'YYYY-MM-DD'),
    code IN ('', 'duplicate-elsewhere') AND 'duplicate-elsewhere' = ANY(codes), ''
FROM encounter, LATERAL (
    SELECT min(at) AS first_pended, (array_agg(findings ORDER BY id DESC))[1] AS findings
    FROM ledger_event WHERE encounter_id = encounter.id AND status = 'pended'
) AS events, unnest(ARRAY[''] || codes) AS code
WHERE status = 'pended' AND (code = '' OR strpos(findings, '"code":"' || code || '","severity":"pend"') > 0);

INSERT INTO pend_tally
SELECT partner_id, mode, code, pended_on, submission_id, form, for_state, assignee_id, count(*), sum(charge)
FROM pend GROUP BY 1, 2, 3, 4, 5, 6, 7, 8;

CREATE INDEX "pend_partner_id_mode_code_pended_on_encounter_id_idx" ON "pend"("partner_id", "mode", "code", "pended_on", "encounter_id");

CREATE INDEX "pend_partner_id_mode_code_charge_encounter_id_idx" ON "pend"("partner_id", "mode", "code", "charge", "encounter_id");

CREATE INDEX "pend_partner_id_mode_code_service_from_encounter_id_idx" ON "pend"("partner_id", "mode", "code", "service_from", "encounter_id");

CREATE INDEX "pend_partner_id_mode_code_member_id_encounter_id_idx" ON "pend"("partner_id", "mode", "code", "member_id", "encounter_id");

CREATE INDEX "pend_submission_id_code_pended_on_encounter_id_idx" ON "pend"("submission_id", "code", "pended_on", "encounter_id");

CREATE INDEX "pend_assignee_id_code_pended_on_encounter_id_idx" ON "pend"("assignee_id", "code", "pended_on", "encounter_id");

CREATE INDEX "pend_member_id_idx" ON "pend"("member_id");

CREATE INDEX "pend_for_state_code_idx" ON "pend"("for_state", "code");

CREATE INDEX "pend_providers_idx" ON "pend" USING GIN ("providers");

CREATE INDEX "pend_tally_submission_id_idx" ON "pend_tally"("submission_id");

CREATE INDEX "encounter_note_encounter_id_idx" ON "encounter_note"("encounter_id");

CREATE UNIQUE INDEX "pend_view_user_id_name_key" ON "pend_view"("user_id", "name");

CREATE UNIQUE INDEX "member_key_user_id_member_id_key" ON "member_key"("user_id", "member_id");
