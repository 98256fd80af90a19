CREATE TYPE "bulk_status" AS ENUM ('previewing', 'ready', 'running', 'done', 'discarded');

CREATE TYPE "bulk_stage" AS ENUM ('chosen', 'planned', 'previewed', 'settled');

CREATE TABLE "bulk_change" (
    "id" TEXT NOT NULL,
    "serial" SERIAL NOT NULL,
    "program" TEXT NOT NULL,
    "partner_id" TEXT NOT NULL,
    "mode" "mode" NOT NULL,
    "change" JSONB NOT NULL,
    "title" TEXT NOT NULL,
    "comment" TEXT NOT NULL DEFAULT '',
    "undoes" TEXT,
    "status" "bulk_status" NOT NULL DEFAULT 'previewing',
    "total" INTEGER NOT NULL,
    "done" INTEGER NOT NULL DEFAULT 0,
    "failed" BOOLEAN NOT NULL DEFAULT false,
    "forecast" JSONB,
    "result" JSONB,
    "user_id" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "channel" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "ended_at" TIMESTAMPTZ(3),

    CONSTRAINT "bulk_change_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "bulk_change_serial_key" ON "bulk_change"("serial");

CREATE INDEX "bulk_change_partner_id_serial_idx" ON "bulk_change"("partner_id", "serial");

CREATE INDEX "bulk_change_undoes_idx" ON "bulk_change"("undoes");

CREATE TABLE "bulk_item" (
    "bulk_id" TEXT NOT NULL,
    "encounter_id" BIGINT NOT NULL,
    "version" INTEGER NOT NULL,
    "crn" BIGINT NOT NULL,
    "claim_id" TEXT NOT NULL,
    "charge" BIGINT NOT NULL,
    "member_id" TEXT NOT NULL,
    "new_member_id" TEXT,
    "line" INTEGER,
    "stage" "bulk_stage" NOT NULL,
    "amendment" TEXT,
    "outcome" TEXT,
    "message" TEXT,
    "codes" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "changes" TEXT,

    CONSTRAINT "bulk_item_pkey" PRIMARY KEY ("bulk_id", "encounter_id")
);
