import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { settings } from "../settings";
import { type Prisma, PrismaClient } from "./generated/client";
import { openPool } from "./pool";

export type Tx = Prisma.TransactionClient;

const CONNECTIONS = 8;
const MINUTE = 60_000;

// Next.js bundles this module several times over, and all the copies must share one pool.
const shared = globalThis as { porticoDb?: { client: PrismaClient; pool: pg.Pool } };

function connection(): { client: PrismaClient; pool: pg.Pool } {
  if (shared.porticoDb) return shared.porticoDb;
  const pool = openPool(settings().databaseUrl, CONNECTIONS);
  const adapter = new PrismaPg(pool);
  return (shared.porticoDb = { pool, client: new PrismaClient({ adapter, errorFormat: "minimal" }) });
}

export function db(): PrismaClient {
  return connection().client;
}

/** For one statement whose values run to megabytes, which Prisma would write as JSON and read back on the way. */
export async function bulkQuery<Row extends object>({ text, values }: Prisma.Sql): Promise<Row[]> {
  return (await connection().pool.query<Row>(text, values)).rows;
}

/** Use only `tx` inside, and be brief: on the embedded database everyone else, `db()` too, waits for the end. */
export function transaction<T>(work: (tx: Tx) => Promise<T>): Promise<T> {
  return db().$transaction(work, { maxWait: 5 * MINUTE, timeout: 30 * MINUTE });
}

export async function closeDb(): Promise<void> {
  const open = shared.porticoDb;
  shared.porticoDb = undefined;
  await open?.client.$disconnect();
  await open?.pool.end();
}
