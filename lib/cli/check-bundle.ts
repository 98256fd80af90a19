import type { run } from "./check";
import { easyPace } from "./check-pace";

// Importing these as modules would have Node load all that they can give, such as promises and streams.
const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
const { createRequire } = process.getBuiltinModule("node:module");
const { parseArgs } = process.getBuiltinModule("node:util");
const { Script } = process.getBuiltinModule("node:vm");

interface Check {
  run: typeof run;
}

/**
 * The build writes the command once for each program, as one function with its bytecode. That starts in half the
 * time that modules take, and runs a tenth quicker, since the compiler takes a function's own names for constants.
 * Undefined if there is none for the program that `args` name.
 */
export function bundledCheck(args: string[]): Check | undefined {
  const folder = `${import.meta.dirname}/check`;
  const list = `${folder}/programs.json`;
  if (!existsSync(list)) return undefined;
  const { usual, all } = JSON.parse(readFileSync(list, "utf8")) as { usual: string; all: unknown[] };
  const { program = usual } = parseArgs({
    args,
    strict: false,
    options: { program: { type: "string" } },
  }).values;
  if (!all.includes(program)) return undefined;

  const filename = `${folder}/${program}.js`;
  // Another version of Node ignores the bytecode, and compiles the text.
  const cachedData = readFileSync(`${folder}/${program}.bytecode`);
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
  const loaded: { exports?: Check } = {};
  easyPace();
  script.runInThisContext()(loaded, createRequire(filename));
  return loaded.exports;
}
