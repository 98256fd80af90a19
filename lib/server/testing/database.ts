import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import pg from "pg";
import { dependencies } from "@/package.json";
import { SocketServer, socketUrl } from "../db/embedded/socket-server";
import { packageRoot } from "../package-root";

export interface TestDatabase {
  url: string;
  drop(): Promise<void>;
}

// Read at import, since a test portal then points the variable at its own database.
const postgresUrl = process.env.DATABASE_URL;

/** An empty database: a new one on DATABASE_URL's server if that is set, else PGlite in memory. */
export async function emptyDatabase(): Promise<TestDatabase> {
  return postgresUrl ? onPostgres(postgresUrl) : onPglite(await copyOfTemplate());
}

/** Sends one statement on a connection of its own. */
export async function query(url: string, text: string, values?: unknown[]) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

async function onPostgres(serverUrl: string): Promise<TestDatabase> {
  const name = `portico_test_${randomUUID().replaceAll("-", "")}`;
  await query(serverUrl, `CREATE DATABASE ${name}`);
  const url = new URL(serverUrl);
  url.pathname = `/${name}`;
  return {
    url: url.href,
    drop: async () => void (await query(serverUrl, `DROP DATABASE ${name} WITH (FORCE)`)),
  };
}

const RealDate = Date;

/** PGlite runs in the test's own thread, and its timers can spin for ever under a clock that a test has faked. */
function keepRealTime(database: PGlite): void {
  const execute = database.execProtocolRawSync.bind(database);
  database.execProtocolRawSync = (message) => {
    const testsDate = Date;
    globalThis.Date = RealDate;
    try {
      return execute(message);
    } finally {
      globalThis.Date = testsDate;
    }
  };
}

async function onPglite(database: PGlite): Promise<TestDatabase> {
  keepRealTime(database);
  const folder = await mkdtemp(join(tmpdir(), "portico-"));
  const server = new SocketServer();
  await server.listen(folder);
  await database.exec("SET TIME ZONE 'UTC'");
  server.serve(database);
  return {
    url: socketUrl(folder),
    async drop() {
      await server.close();
      await rm(folder, { recursive: true });
    },
  };
}

/** Making a PGlite database takes seconds, and loading a copy of one a fraction of that. */
async function copyOfTemplate(): Promise<PGlite> {
  const path = join(packageRoot(), ".cache", `pglite-${dependencies["@electric-sql/pglite"]}.tar`);
  if (existsSync(path)) return PGlite.create({ loadDataDir: new Blob([await readFile(path)]) });

  const database = await PGlite.create();
  const draft = `${path}.${process.pid}`;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(draft, Buffer.from(await (await database.dumpDataDir("none")).arrayBuffer()));
  await rename(draft, path);
  return database;
}
