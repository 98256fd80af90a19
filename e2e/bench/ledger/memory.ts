import { readFileSync } from "node:fs";

const POLL_MS = 500;

/** A process may end at any moment, and then has nothing to tell. */
function read(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, "utf8");
  } catch {
    return "";
  }
}

function withChildren(pid: number): number[] {
  const children = read(pid, `task/${pid}/children`).match(/\d+/g) ?? [];
  return [pid, ...children.map(Number).flatMap(withChildren)];
}

function roleOf(pid: number): string {
  const command = read(pid, "cmdline");
  if (read(pid, "comm").startsWith("postgres")) return "PostgreSQL";
  if (command.includes("database-process")) return "PGlite";
  if (command.includes("worker-process")) return "worker";
  return command.includes("portico.js") ? "command" : "web";
}

/**
 * Follows these processes and their children, on Linux. The function that it returns ends the watch, and gives for
 * each role the most megabytes that any one of its processes has held since it started.
 */
export function watchMemory(roots: number[]): () => Record<string, number> {
  const peaks: Record<string, number> = {};
  function look(): void {
    for (const pid of roots.flatMap(withChildren)) {
      const role = roleOf(pid);
      const kilobytes = /VmHWM:\s*(\d+)/.exec(read(pid, "status"))?.[1];
      if (kilobytes) peaks[role] = Math.max(peaks[role] ?? 0, Math.round(Number(kilobytes) / 1024));
    }
  }
  // PostgreSQL's processes come and go with their connections.
  const timer = setInterval(look, POLL_MS).unref();
  return () => {
    clearInterval(timer);
    look();
    if (!peaks.worker) throw new Error("The worker's memory could not be read from /proc.");
    return peaks;
  };
}
