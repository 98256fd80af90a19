ALTER TABLE "status_report"
    ADD COLUMN "cycle_id" TEXT,
    ADD COLUMN "partner_id" TEXT,
    ADD COLUMN "mode" "mode",
    ADD COLUMN "delivered_at" TIMESTAMPTZ(3);

CREATE UNIQUE INDEX "status_report_cycle_id_partner_id_mode_key" ON "status_report"("cycle_id", "partner_id", "mode");
