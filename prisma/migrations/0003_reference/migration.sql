-- Keys compare as bytes, so that their indexes serve prefixes and order alike on every server.
CREATE TABLE "reference_record" (
    "program" TEXT NOT NULL,
    "list" TEXT NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "since" INTEGER NOT NULL,
    "until" INTEGER,
    "alias" TEXT COLLATE "C",
    "search" TEXT NOT NULL,
    "json" TEXT NOT NULL,

    CONSTRAINT "reference_record_pkey" PRIMARY KEY ("program","list","key","since")
);

CREATE INDEX "reference_record_alias_idx" ON "reference_record"("alias");

CREATE TABLE "reference_edition" (
    "id" TEXT NOT NULL,
    "program" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "list" TEXT NOT NULL,
    "records" INTEGER NOT NULL,
    "loaded_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "loaded_by" TEXT NOT NULL,

    CONSTRAINT "reference_edition_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "reference_edition_program_number_key" ON "reference_edition"("program", "number");

CREATE TABLE "reference_draft" (
    "program" TEXT NOT NULL,
    "list" TEXT NOT NULL,
    "writer" TEXT NOT NULL,
    "seen_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "reference_draft_pkey" PRIMARY KEY ("program")
);

CREATE TYPE "import_status" AS ENUM ('reading', 'comparing', 'faulty', 'ready', 'loading', 'loaded', 'discarded');

CREATE TABLE "reference_import" (
    "id" TEXT NOT NULL,
    "serial" SERIAL NOT NULL,
    "program" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "size" BIGINT NOT NULL,
    "sha256" TEXT NOT NULL,
    "options" JSONB NOT NULL,
    "status" "import_status" NOT NULL DEFAULT 'reading',
    "reading" INTEGER NOT NULL DEFAULT 0,
    "done" INTEGER NOT NULL DEFAULT 0,
    "total" INTEGER NOT NULL DEFAULT 0,
    "failed" BOOLEAN NOT NULL DEFAULT false,
    "base" INTEGER,
    "outdated" BOOLEAN NOT NULL DEFAULT false,
    "preview" TEXT,
    "sent_by" TEXT NOT NULL,
    "sent_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "loader" JSONB,
    "touched_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "reference_import_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "reference_import_serial_key" ON "reference_import"("serial");

CREATE INDEX "reference_import_program_serial_idx" ON "reference_import"("program", "serial");

CREATE TABLE "import_row" (
    "import_serial" INTEGER NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "number" INTEGER NOT NULL,
    "json" TEXT NOT NULL,

    CONSTRAINT "import_row_pkey" PRIMARY KEY ("import_serial","key","number")
);

CREATE TABLE "import_change" (
    "import_serial" INTEGER NOT NULL,
    "number" INTEGER NOT NULL,
    "key" TEXT COLLATE "C" NOT NULL,
    "alias" TEXT,
    "search" TEXT NOT NULL,
    "json" TEXT,

    CONSTRAINT "import_change_pkey" PRIMARY KEY ("import_serial","number")
);

CREATE TABLE "import_error" (
    "import_serial" INTEGER NOT NULL,
    "line" INTEGER NOT NULL,
    "number" INTEGER NOT NULL,
    "column" TEXT,
    "message" TEXT NOT NULL,
    "option" TEXT,

    CONSTRAINT "import_error_pkey" PRIMARY KEY ("import_serial","line","number")
);

-- Each list that is already loaded becomes an edition.
INSERT INTO reference_edition (id, program, number, list, records, loaded_at, loaded_by)
SELECT gen_random_uuid(), program, row_number() OVER (PARTITION BY program ORDER BY loaded_at, name), name, 0, loaded_at, ''
FROM reference_list;

INSERT INTO counter (program, name, issued)
SELECT program, 'reference-edition', max(number) FROM reference_edition GROUP BY program;

INSERT INTO reference_record (program, list, key, since, alias, search, json)
SELECT program, list, key, number, alias, lower(search), json
FROM reference_edition JOIN (
    SELECT program, 'members' AS list, member.id AS key,
        lower(regexp_replace(last_name, '[^A-Za-z]', '', 'g')) || ' ' || birth_date AS alias,
        concat_ws(' ', member.id, last_name, first_name) AS search, row_to_json(shaped)::text AS json
    FROM member, LATERAL (
        SELECT member.id, last_name AS "lastName", first_name AS "firstName", birth_date AS "birthDate", sex,
            ARRAY(
                SELECT row_to_json(span) FROM (
                    SELECT plan_id AS "planId", from_day AS "from", to_day AS "to" FROM enrollment
                    WHERE enrollment.program = member.program AND member_id = member.id ORDER BY from_day, plan_id
                ) AS span
            ) AS enrollments
    ) AS shaped
    UNION ALL
    SELECT program, 'providers', state_id, provider.npi, concat_ws(' ', state_id, provider.npi, provider.name),
        row_to_json(shaped)::text
    FROM provider, LATERAL (
        SELECT state_id AS "stateId", npi, name,
            ARRAY(
                SELECT row_to_json(span) FROM (
                    SELECT from_day AS "from", to_day AS "to" FROM registration
                    WHERE registration.program = provider.program AND registration.state_id = provider.state_id
                    ORDER BY from_day
                ) AS span
            ) AS registrations
    ) AS shaped
    UNION ALL
    SELECT program, code_set, listed_code.code, NULL,
        listed_code.code || ' ' || (array_agg(listed_code.description ORDER BY from_day DESC))[1],
        array_to_json(array_agg(row_to_json(shaped) ORDER BY from_day))::text
    FROM listed_code, LATERAL (
        SELECT code_set AS "set", code, description, from_day AS "from", to_day AS "to"
    ) AS shaped
    GROUP BY program, code_set, listed_code.code
) AS converted USING (program, list);

UPDATE reference_edition SET records = (
    SELECT count(*) FROM reference_record
    WHERE reference_record.program = reference_edition.program AND reference_record.list = reference_edition.list
);

DROP TABLE "reference_list", "member", "enrollment", "provider", "registration", "listed_code";
