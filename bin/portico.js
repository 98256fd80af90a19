#!/usr/bin/env node
// As a module, `node:fs` would load its promises and streams too, which a small file's check has no time for.
const { existsSync } = process.getBuiltinModule("node:fs");

const main = new URL("../dist/cli/main.js", import.meta.url);
if (!existsSync(main)) {
  console.error('Portico is not built yet. Run "npm run build" first.');
  process.exit(2);
}
await import(main.href);
