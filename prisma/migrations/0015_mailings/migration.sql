CREATE TABLE "mailing_schedule" (
    "program" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "settled_through" TEXT NOT NULL,

    CONSTRAINT "mailing_schedule_pkey" PRIMARY KEY ("program","kind")
);

CREATE TABLE "mailing" (
    "id" TEXT NOT NULL,
    "serial" SERIAL NOT NULL,
    "program" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "edition" INTEGER NOT NULL,
    "sent_by" TEXT,
    "started_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finished_at" TIMESTAMPTZ(3),
    "failing" BOOLEAN NOT NULL DEFAULT false,
    "delivered_to" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "mailing_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "mailing_omission" (
    "id" SERIAL NOT NULL,
    "mailing_id" TEXT NOT NULL,
    "partner_id" TEXT NOT NULL,
    "member_id" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "suggested" TEXT,

    CONSTRAINT "mailing_omission_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "mailing_serial_key" ON "mailing"("serial");

CREATE INDEX "mailing_program_kind_serial_idx" ON "mailing"("program", "kind", "serial");

CREATE INDEX "mailing_omission_mailing_id_id_idx" ON "mailing_omission"("mailing_id", "id");

CREATE UNIQUE INDEX "mailing_omission_mailing_id_partner_id_member_id_key" ON "mailing_omission"("mailing_id", "partner_id", "member_id");

ALTER TABLE "mailing_omission" ADD CONSTRAINT "mailing_omission_mailing_id_fkey" FOREIGN KEY ("mailing_id") REFERENCES "mailing"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
