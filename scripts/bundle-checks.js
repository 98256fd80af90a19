import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { build } from "esbuild";
import { ROOT } from "./run.js";

/** What is loaded on demand is the other programs and the demos, which a check never asks for. */
const NOTHING_ON_DEMAND = {
  name: "nothing on demand",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\./ }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : undefined)),
};

async function bundled(contents, format) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    format,
    platform: "node",
    target: "node20",
    // Its build for Node loads worker threads, which we never use.
    alias: { fflate: "fflate/browser" },
    write: false,
    plugins: [NOTHING_ON_DEMAND],
    logLevel: "warning",
  });
  return outputFiles[0].text;
}

/** The bytecode of all its functions, where V8 would wait for each to be called. */
function compiled(source) {
  setFlagsFromString("--no-lazy");
  const script = new Script(source);
  // V8 takes a cache only under the flags with which it was written.
  setFlagsFromString("--lazy");
  return script.createCachedData();
}

/** Writes `portico check` once for each program, as `lib/cli/check-bundle.ts` loads it. */
export async function bundleChecks(outdir) {
  const list = await bundled('export { DEFAULT_PROGRAM_ID, PROGRAM_IDS } from "@/lib/programs";', "cjs");
  const programs = { exports: {} };
  new Function("module", list)(programs);
  const { DEFAULT_PROGRAM_ID, PROGRAM_IDS } = programs.exports;

  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir, { recursive: true });
  for (const id of PROGRAM_IDS) {
    const entry = `
      import { run as check } from "@/lib/cli/check";
      import { programOf } from "@/lib/programs";
      import rules from "@/lib/programs/${id}";
      export const run = (args) => check(args, (id) => programOf(id, rules, {}));`;
    const source = `(function (module, require) {"use strict";\n${await bundled(entry, "cjs")}})`;
    writeFileSync(join(outdir, `${id}.js`), source);
    writeFileSync(join(outdir, `${id}.bytecode`), compiled(source));
  }
  writeFileSync(
    join(outdir, "programs.json"),
    JSON.stringify({ usual: DEFAULT_PROGRAM_ID, all: PROGRAM_IDS }),
  );
}
