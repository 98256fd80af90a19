import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const ROOT = join(import.meta.dirname, "../../..");

/** Writes out the files of docs/adding-a-program.md, and gives the entries that it adds to the list of programs. */
export async function listedOnPage() {
  const page = readFileSync(join(ROOT, "docs/adding-a-program.md"), "utf8");
  const folder = join(ROOT, ".cache/example-program");
  rmSync(folder, { recursive: true, force: true });
  for (const [, name, code] of page.matchAll(/^```ts\n\/\/ lib\/programs\/(\S+)\n([^]*?)^```/gm)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, name === "list.ts" ? `export default { ${code} };` : code);
  }
  return (await import(join(folder, "list.ts"))).default;
}
