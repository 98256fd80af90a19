import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "./run.js";

const CHILD_ENTRIES = join(ROOT, "lib", "server", "processes", "entries");

/** Bundles commands, and the child processes that they start, into one flat folder. */
export async function bundle(entries, outdir) {
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  await build({
    absWorkingDir: ROOT,
    entryPoints: [...entries, ...readdirSync(CHILD_ENTRIES).map((name) => join(CHILD_ENTRIES, name))],
    entryNames: "[name]",
    outdir,
    bundle: true,
    // Each command and program is a chunk of its own, so `portico check` loads nothing of the server.
    splitting: true,
    // Puts each constant in the place of its name. As variables of a module, they slow the reading of X12 by a seventh.
    minifySyntax: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // These load files from their own folders, and so are installed rather than bundled.
    external: Object.keys(dependencies),
    // Bundled CommonJS packages expect `require`.
    banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
    logLevel: "warning",
  }).catch(() => process.exit(1));
}
