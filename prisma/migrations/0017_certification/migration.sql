ALTER TABLE "partner" ADD COLUMN "contact" JSONB;

ALTER TABLE "user_grant" ADD COLUMN "signer" JSONB;

CREATE TABLE "certification" (
    "submission_id" TEXT NOT NULL,
    "serial" SERIAL NOT NULL,
    "program" TEXT NOT NULL,
    "partner_id" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "attestations" JSONB,
    "file_total" INTEGER,
    "contains" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "dispute" JSONB,
    "issue" INTEGER,
    "letter" JSONB,
    "delivered_at" TIMESTAMPTZ(3),

    CONSTRAINT "certification_pkey" PRIMARY KEY ("submission_id")
);

CREATE UNIQUE INDEX "certification_serial_key" ON "certification"("serial");

CREATE UNIQUE INDEX "certification_partner_id_type_issue_key" ON "certification"("partner_id", "type", "issue");

ALTER TABLE "certification" ADD CONSTRAINT "certification_submission_id_fkey" FOREIGN KEY ("submission_id") REFERENCES "submission"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
