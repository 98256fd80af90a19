import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream, readFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { basename, join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { lockHolder } from "@/lib/server/db/embedded/lock";
import { socketUrl } from "@/lib/server/db/embedded/socket-server";
import { packageRoot } from "@/lib/server/package-root";

export const POLL_MS = 250;
const CONNECTIONS = 4;

export type Portal = Awaited<ReturnType<typeof startPortal>>;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

function portico(data: string, databaseUrl: string, args: string[]) {
  return spawn(process.execPath, [join(packageRoot(), "bin", "portico.js"), ...args, "--data", data], {
    env: { ...process.env, DATABASE_URL: databaseUrl, LOG_LEVEL: process.env.LOG_LEVEL ?? "warn" },
    stdio: ["ignore", "pipe", "inherit"],
  });
}

/** Starts a command that keeps running, and waits until it says that it is ready. */
async function startService(data: string, databaseUrl: string, args: string[]) {
  const service = portico(data, databaseUrl, args);
  const ended = once(service, "close");
  await new Promise((resolve, reject) => {
    createInterface(service.stdout).on("line", (line) => line.includes("is ready") && resolve(line));
    void ended.then(() => reject(new Error(`portico ${args[0]} did not start.`)));
  });
  return {
    pid: service.pid!,
    async stop(): Promise<void> {
      service.kill();
      await ended;
    },
  };
}

/** The built portal, serving the demo, as a program's first plan sees it. An empty URL means the embedded database. */
export async function startPortal(data: string, databaseUrl: string, program = "arizona") {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  let services: Awaited<ReturnType<typeof startService>>[];
  let database: pg.Pool;

  async function start(): Promise<void> {
    services = [await startService(data, databaseUrl, ["serve", "--demo", "--port", String(port)])];
    database = new pg.Pool({
      connectionString: databaseUrl || socketUrl((await lockHolder(data))!),
      max: databaseUrl ? CONNECTIONS : 1,
    });
  }

  async function stop(): Promise<void> {
    await database.end();
    await Promise.all(services.map((service) => service.stop()));
  }

  await start();
  const accounts = JSON.parse(readFileSync(join(data, "demo-accounts.json"), "utf8"));
  const accountOf = (role: string) => accounts.find((each) => each.program === program && each.role === role);
  const sql = async (text: string, ...values: unknown[]) => (await database.query(text, values)).rows;

  async function request(path: string, init: RequestInit = {}, role = "submitter") {
    const headers = { Authorization: `Bearer ${accountOf(role).token}`, ...init.headers };
    const response = await fetch(`${origin}/api/v1${path}`, { ...init, headers });
    if (!response.ok) assert.fail(`${path} answered ${response.status}: ${await response.text()}`);
    return response;
  }
  const call = async (...asked: Parameters<typeof request>) => (await request(...asked)).json();

  return {
    data,
    databaseUrl,
    origin,
    accountOf,
    pids: () => services.map(({ pid }) => pid),
    program,
    request,
    call,
    post: (path: string, body: object) =>
      call(path, {
        method: "POST",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify(body),
      }),
    sql,

    /** Leaves the database as it stands between one day's files and the next. */
    async settle(): Promise<void> {
      await sql("VACUUM ANALYZE");
      await sql("CHECKPOINT");
    },

    /** Runs a command on the same data. */
    async run(...args: string[]): Promise<void> {
      const command = portico(data, databaseUrl, args);
      const output = text(command.stdout);
      assert.deepEqual(await once(command, "close"), [0, null], await output);
    },

    /** Uploads a file, and gives its submission once that is Final. */
    async send(path: string, pollMs = POLL_MS) {
      const upload: object = { method: "POST", body: createReadStream(path), duplex: "half" };
      const { id } = await call(`/submissions?name=${basename(path)}`, upload);
      for (;;) {
        const submission = await call(`/submissions/${id}`);
        assert.equal(submission.failure, null);
        if (submission.stage === "final") return submission;
        await sleep(pollMs);
      }
    },

    async addWorker(): Promise<void> {
      services.push(await startService(data, databaseUrl, ["worker"]));
    },

    async whileStopped<Result>(work: () => Promise<Result>): Promise<Result> {
      await stop();
      return work().finally(start);
    },

    stop,
  };
}
