ALTER TABLE "submission"
    ADD COLUMN "tracked" INTEGER,
    ADD COLUMN "for_record" BOOLEAN NOT NULL DEFAULT false,
    ADD COLUMN "supersedes_id" TEXT,
    ADD COLUMN "dropped" INTEGER NOT NULL DEFAULT 0,
    ADD COLUMN "superseded_by_id" TEXT;

CREATE TABLE "tracked_entry" (
    "program" TEXT COLLATE "C" NOT NULL,
    "mode" "mode" NOT NULL,
    "member_id" TEXT COLLATE "C" NOT NULL,
    "kind" TEXT COLLATE "C" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "version" INTEGER NOT NULL,
    "partner_id" TEXT COLLATE "C" NOT NULL,
    "alias" TEXT COLLATE "C",
    "value" TEXT,
    "submission_id" TEXT NOT NULL,
    "record" INTEGER NOT NULL,
    "line" INTEGER NOT NULL,
    "written_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "tracked_entry_pkey" PRIMARY KEY ("program","mode","member_id","kind","key","version")
);

CREATE INDEX "tracked_entry_partner_id_mode_member_id_idx" ON "tracked_entry"("partner_id", "mode", "member_id");

CREATE INDEX "tracked_entry_alias_partner_id_idx" ON "tracked_entry"("alias", "partner_id");

CREATE TABLE "tracked_record" (
    "submission_id" TEXT COLLATE "C" NOT NULL,
    "rank" INTEGER NOT NULL,
    "record" INTEGER NOT NULL,
    "line" INTEGER NOT NULL,
    "member_id" TEXT NOT NULL,
    "identity" TEXT COLLATE "C" NOT NULL,
    "summary" TEXT NOT NULL,
    "json" TEXT NOT NULL,

    CONSTRAINT "tracked_record_pkey" PRIMARY KEY ("submission_id","rank","record")
);

CREATE TABLE "rehearsed_entry" (
    "submission_id" TEXT COLLATE "C" NOT NULL,
    "member_id" TEXT COLLATE "C" NOT NULL,
    "kind" TEXT COLLATE "C" NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "alias" TEXT COLLATE "C",
    "value" TEXT,

    CONSTRAINT "rehearsed_entry_pkey" PRIMARY KEY ("submission_id","member_id","kind","key")
);

CREATE INDEX "rehearsed_entry_alias_submission_id_idx" ON "rehearsed_entry"("alias", "submission_id");

CREATE TABLE "dropped_record" (
    "submission_id" TEXT COLLATE "C" NOT NULL,
    "record" INTEGER NOT NULL,
    "line" INTEGER NOT NULL,
    "member_id" TEXT NOT NULL,
    "summary" TEXT NOT NULL,

    CONSTRAINT "dropped_record_pkey" PRIMARY KEY ("submission_id","record")
);
