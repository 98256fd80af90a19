import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

const ROOT = import.meta.dirname;

const files = ["app", "components", "lib"].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => /\.test\.tsx?$/.test(name))
    .map((name) => join(folder, name)),
);
const mocking = files.filter((file) => readFileSync(join(ROOT, file), "utf8").includes("vi.mock("));

export default defineConfig({
  resolve: { alias: { "@": ROOT } },
  test: {
    // The default leaves one core idle, which on two cores doubles the time. Each worker may hold a database.
    maxWorkers: Math.min(availableParallelism(), 8),
    testTimeout: 300_000,
    hookTimeout: 300_000,
    env: { LOG_LEVEL: process.env.LOG_LEVEL ?? "silent" },
    setupFiles: ["lib/server/testing/clean-slate.ts"],
    // Loading the server and the demos takes longer than most files' tests, so files share them unless they mock a module.
    projects: [
      { extends: true, test: { name: "mocking", include: mocking } },
      {
        extends: true,
        test: {
          name: "shared",
          include: ["{app,components,lib}/**/*.test.{ts,tsx}"],
          exclude: mocking,
          isolate: false,
        },
      },
    ],
  },
});
