import { execFile, spawn, spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The project's own tools come first on the path, and none of them reports on its use. */
export const TOOL_ENV = {
  ...process.env,
  PATH: join(ROOT, "node_modules", ".bin") + delimiter + process.env.PATH,
  NEXT_TELEMETRY_DISABLED: "1",
  CHECKPOINT_DISABLE: "1",
};

/** Runs a command in the project's root, and says whether it succeeded. */
export function attempt(command, args, env = {}) {
  return spawnSync(command, args, { cwd: ROOT, stdio: "inherit", env: { ...TOOL_ENV, ...env } }).status === 0;
}

/** The same in the background. */
export function attemptAlongside(command, args, env = {}) {
  return new Promise((resolve) => {
    spawn(command, args, { cwd: ROOT, stdio: ["ignore", "inherit", "inherit"], env: { ...TOOL_ENV, ...env } })
      .on("error", () => resolve(false))
      .on("close", (status) => resolve(status === 0));
  });
}

/** The same, keeping what it prints. */
export function attemptQuietly(command, args) {
  return new Promise((resolve) => {
    execFile(command, args, { cwd: ROOT, env: TOOL_ENV, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ succeeded: !error, output: stdout + stderr }),
    );
  });
}

/** Runs a command that the rest of the script depends on. */
export function run(command, args, env = {}) {
  if (attempt(command, args, env)) return;
  console.error(`Failed: ${command} ${args.join(" ")}`);
  process.exit(1);
}
