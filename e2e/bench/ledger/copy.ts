import { cp, rm } from "node:fs/promises";
import pg from "pg";
import { startPortal, type Portal } from "./portal";

const COPY = "portico_copy";

function withName(databaseUrl: string, name: string): string {
  return Object.assign(new URL(databaseUrl), { pathname: name }).href;
}

/** From another database, since nobody may be connected to the one that is copied. */
async function administer(databaseUrl: string, ...statements: string[]): Promise<void> {
  const client = new pg.Client(withName(databaseUrl, "template1"));
  await client.connect();
  try {
    for (const statement of statements) await client.query(statement);
  } finally {
    await client.end();
  }
}

/** Serves a copy of a stopped portal, so that every run starts from the same data without loading it again. */
export async function onCopy<Result>(
  { data, databaseUrl }: Portal,
  work: (copy: Portal) => Promise<Result>,
): Promise<Result> {
  const folder = `${data}-copy`;
  await cp(data, folder, { recursive: true });
  if (databaseUrl) {
    const original = new URL(databaseUrl).pathname.slice(1);
    await administer(databaseUrl, `CREATE DATABASE ${COPY} TEMPLATE ${original}`, "CHECKPOINT");
  }
  const copy = await startPortal(folder, databaseUrl && withName(databaseUrl, COPY));
  try {
    return await work(copy);
  } finally {
    await copy.stop();
    await rm(folder, { recursive: true });
    if (databaseUrl) await administer(databaseUrl, `DROP DATABASE ${COPY}`);
  }
}
