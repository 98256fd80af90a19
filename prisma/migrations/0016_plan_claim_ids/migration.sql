CREATE TABLE "plan_claim" (
    "number" TEXT NOT NULL,
    "encounter_id" BIGINT NOT NULL,

    CONSTRAINT "plan_claim_pkey" PRIMARY KEY ("number","encounter_id")
);
