// Tells whose code is in built scripts, by the phrases that only one program's folder has.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const ROOT = join(import.meta.dirname, "../..");
const NOT_SOURCE = /\.test\.|\/(testing|generated)\//;

/** Long enough to be nobody else's by chance, and plain enough for a minifier to leave as it is. */
const PHRASE = /(?<=["`])\w[\w ,.()-]{24,}(?=["`])/g;

let owners;

/** By phrase, the one program that has it, or null. */
function readOwners() {
  const found = new Map();
  const paths = ["app", "components", "lib"].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`),
  );
  for (const path of paths.filter((each) => /\.tsx?$/.test(each) && !NOT_SOURCE.test(each))) {
    const owner = /^lib\/programs\/([^/]+)\//.exec(path)?.[1] ?? null;
    for (const phrase of readFileSync(join(ROOT, path), "utf8").match(PHRASE) ?? [])
      found.set(phrase, found.has(phrase) && found.get(phrase) !== owner ? null : owner);
  }
  return found;
}

/** Notes each script that a browser context's pages and workers ask for. Gives a function that sums them up. */
export function watchScripts(context) {
  const addresses = new Set();
  context.on("request", (request) => {
    const [address] = request.url().split(/[?#]/);
    if (address.endsWith(".js")) addresses.add(address);
  });
  return async () => {
    owners ??= readOwners();
    const scripts = await Promise.all([...addresses].map(async (each) => (await fetch(each)).text()));
    const phrases = scripts.flatMap((script) => script.match(PHRASE) ?? []);
    return {
      programs: [...new Set(phrases.flatMap((phrase) => owners.get(phrase) ?? []))].sort(),
      bytes: scripts.reduce((sum, script) => sum + script.length, 0),
    };
  };
}
