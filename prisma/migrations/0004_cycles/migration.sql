ALTER TABLE "cycle"
    ADD COLUMN "serial" SERIAL NOT NULL,
    ADD COLUMN "cut_off" TIMESTAMPTZ(3),
    ADD COLUMN "finished_at" TIMESTAMPTZ(3),
    ADD COLUMN "totals" JSONB;

UPDATE cycle SET serial = started.place
FROM (SELECT id, row_number() OVER (ORDER BY started_at, id) AS place FROM cycle) AS started WHERE started.id = cycle.id;

CREATE UNIQUE INDEX "cycle_serial_key" ON "cycle"("serial");

CREATE UNIQUE INDEX "cycle_program_cut_off_key" ON "cycle"("program", "cut_off");

-- A stored cycle finished with its last file.
UPDATE cycle SET finished_at = greatest(started_at, (SELECT max(final_at) FROM submission WHERE cycle_id = cycle.id))
WHERE NOT EXISTS (SELECT FROM submission WHERE cycle_id = cycle.id AND final_at IS NULL);

CREATE TABLE "interim_event" (
    "event_id" BIGINT NOT NULL,
    "cycle_id" TEXT NOT NULL,

    CONSTRAINT "interim_event_pkey" PRIMARY KEY ("event_id")
);

CREATE INDEX "interim_event_cycle_id_idx" ON "interim_event"("cycle_id");

CREATE TABLE "cycle_schedule" (
    "program" TEXT NOT NULL,
    "changes" JSONB NOT NULL DEFAULT '{}',
    "settled_until" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "cycle_schedule_pkey" PRIMARY KEY ("program")
);

CREATE TABLE "notice" (
    "id" SERIAL NOT NULL,
    "program" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "href" TEXT,
    "posted_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "notice_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "notice_program_id_idx" ON "notice"("program", "id");
