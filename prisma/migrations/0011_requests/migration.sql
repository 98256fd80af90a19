CREATE TYPE "request_status" AS ENUM ('open', 'approved', 'declined', 'withdrawn');

CREATE TABLE "table_request" (
    "id" TEXT NOT NULL,
    "serial" SERIAL NOT NULL,
    "program" TEXT NOT NULL,
    "partner_id" TEXT NOT NULL,
    "crn" BIGINT NOT NULL,
    "mode" "mode" NOT NULL,
    "code" TEXT NOT NULL,
    "change" JSONB NOT NULL,
    "title" TEXT NOT NULL,
    "open_title" TEXT,
    "needed_from" TEXT NOT NULL,
    "explanation" TEXT NOT NULL,
    "references" TEXT NOT NULL,
    "file_name" TEXT,
    "file_size" INTEGER,
    "file_key" TEXT,
    "raised_by" TEXT NOT NULL,
    "raised_at" TIMESTAMPTZ(3) NOT NULL,
    "due_on" TEXT NOT NULL,
    "status" "request_status" NOT NULL DEFAULT 'open',
    "closed_by" TEXT,
    "closed_at" TIMESTAMPTZ(3),
    "feedback" TEXT,
    "starts_on" TEXT,
    "covered" BIGINT[] DEFAULT ARRAY[]::BIGINT[],

    CONSTRAINT "table_request_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "upheld_pend" (
    "encounter_id" BIGINT NOT NULL,
    "version" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "by" TEXT NOT NULL,
    "comment" TEXT NOT NULL,

    CONSTRAINT "upheld_pend_pkey" PRIMARY KEY ("encounter_id","version")
);

CREATE UNIQUE INDEX "table_request_serial_key" ON "table_request"("serial");

CREATE UNIQUE INDEX "table_request_partner_id_open_title_key" ON "table_request"("partner_id", "open_title");

CREATE INDEX "table_request_program_status_serial_idx" ON "table_request"("program", "status", "serial");
