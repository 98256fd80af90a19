import { type ChildProcess, fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Registry } from "prom-client";
import { StartError } from "../start-error";
import { timeToFinishMs } from "./variables";

const NAMES = { database: "embedded database", worker: "job worker", web: "web server", sftp: "SFTP server" };
/** Beyond the time that its work is given to finish. */
const TIME_TO_STOP_MS = 17_000;

const WORKER_HEAP = [
  // By default V8 lets a busy worker's garbage grow to several times its live heap.
  "--heap-growing-percent=100",
  // A young generation of this many megabytes, and one that never shrinks, saves a third of the collector's work.
  "--min-semi-space-size=32",
  "--max-semi-space-size=32",
];

/** Each is a file in `entries`, bundled beside the command. */
export type Role = keyof typeof NAMES;

export type Report = Awaited<ReturnType<Registry["getMetricsAsJSON"]>>;

export class Child {
  /** What the child said on becoming ready. It rejects if the child ends first. */
  readonly ready: Promise<string>;
  /** Resolves with a sentence on how the child ended. */
  readonly ended: Promise<string>;
  private readonly process: ChildProcess;
  private started = false;
  private asked?: Promise<Report | null>;
  private answer?: (report: Report | null) => void;

  constructor(
    private readonly role: Role,
    args: string[] = [],
  ) {
    const entry = fileURLToPath(new URL(`./${role}-process.js`, import.meta.url));
    const execArgv = role === "worker" ? WORKER_HEAP : [];
    // Logs go to standard error. Standard output is left to the command's own words.
    this.process = fork(entry, args, { execArgv, stdio: ["ignore", "ignore", "inherit", "ipc"] });
    this.ended = new Promise((resolve) => {
      this.process.on("error", (error) => resolve(`The ${NAMES[role]} could not be run: ${error.message}.`));
      this.process.on("exit", (code, signal) =>
        resolve(`The ${NAMES[role]} ended (${signal ?? `exit ${code}`}).`),
      );
    });
    this.ready = new Promise((resolve, reject) => {
      this.process.on("message", (message) => {
        if (this.started) return this.answer?.(message as Report);
        this.started = true;
        resolve(String(message));
      });
      void this.ended.then((how) => reject(new StartError(`${how} Portico cannot start without it.`)));
    });
    void this.ended.then(() => this.answer?.(null));
  }

  /** The child's metrics, or null while it is not running. A child that is stuck leaves this pending. */
  report(): Promise<Report | null> {
    if (!this.started || !this.process.connected) return Promise.resolve(null);
    return (this.asked ??= new Promise<Report | null>((resolve) => {
      this.answer = resolve;
      this.process.send(this.role, (error) => error && resolve(null));
    }).finally(() => (this.asked = undefined)));
  }

  /** A child stops when its channel to the parent closes, which also happens if the parent is killed. */
  async stop(): Promise<void> {
    if (this.process.connected) this.process.disconnect();
    const impatience = setTimeout(() => this.process.kill("SIGKILL"), timeToFinishMs() + TIME_TO_STOP_MS);
    await this.ended;
    clearTimeout(impatience);
  }
}
