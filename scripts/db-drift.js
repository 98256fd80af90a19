import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { ROOT } from "./run.js";
import { schemaSql } from "./schema-sql.js";

// Fails unless the migrations build the tables that prisma/schema describes.

const FACTS = `
  SELECT format('column %s.%s %s%s%s', attrelid::regclass, attname, format_type(atttypid, atttypmod),
                CASE WHEN attnotnull THEN ' NOT NULL' END, ' DEFAULT ' || pg_get_expr(adbin, adrelid)) AS fact
  FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
  WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND attnum > 0 AND NOT attisdropped
  UNION ALL
  SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
  UNION ALL
  SELECT format('constraint on %s %s', conrelid::regclass, pg_get_constraintdef(oid))
  FROM pg_constraint WHERE connamespace = 'public'::regnamespace AND contype = 'f'
  UNION ALL
  SELECT format('value %s of %s', enumlabel, enumtypid::regtype) FROM pg_enum`;

const database = await PGlite.create();

async function factsAfter(scripts) {
  await database.exec("DROP SCHEMA public CASCADE; CREATE SCHEMA public");
  for (const sql of scripts) await database.exec(sql);
  return (await database.query(FACTS)).rows.map(({ fact }) => fact);
}

const folder = join(ROOT, "prisma", "migrations");
const names = readdirSync(folder).filter((name) => /^\d{4}_/.test(name));
const migrated = await factsAfter(
  names.sort().map((name) => readFileSync(join(folder, name, "migration.sql"), "utf8")),
);
const described = await factsAfter([await schemaSql()]);
await database.close();

const differences = [
  ...migrated.filter((fact) => !described.includes(fact)).map((fact) => `Only in the migrations: ${fact}`),
  ...described.filter((fact) => !migrated.includes(fact)).map((fact) => `Only in the schema: ${fact}`),
];
console.log(differences.join("\n") || "The migrations and the schema agree.");
process.exitCode = differences.length > 0 ? 1 : 0;
