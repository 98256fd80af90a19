import pg from "pg";
import { log } from "../log";

export function openPool(databaseUrl: string, max: number): pg.Pool {
  // Prisma's adapter reads and writes times as if the session's zone were UTC.
  // Compiling a query pays only for long analytic ones, and costs each batch of a large ledger more than its work.
  const pool = new pg.Pool({ connectionString: databaseUrl, max, options: "-c timezone=UTC -c jit=off" });
  // A dropped connection fails its own query. Without listeners it would also end the process.
  pool.on("error", (err) => log.warn({ err }, "An idle database connection was lost."));
  pool.on("connect", (client) => client.on("error", () => undefined));
  return pool;
}
