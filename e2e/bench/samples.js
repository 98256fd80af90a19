// The files that the command and the browser are timed on.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PORTICO } from "./measure.js";

/** The program with the most edits, in which whatever is measured only once is measured. */
export const MAIN = { program: "arizona", type: "837p" };

export const megabytesOf = ({ path }) => statSync(path).size / 1e6;

/**
 * Gives the file, with how many of its records should have each outcome. A later file of the same `name` takes its
 * place on the disk. With no `asOf` it is today's.
 */
export function writeSample({ program, type, records, rejects = 0, name = "clean" }, { folder, asOf }) {
  const path = join(folder, name);
  const out = openSync(path, "w");
  const args = ["sample", "--program", program, "--type", type, "--records", records, "--rejects", rejects];
  if (asOf) args.push("--as-of", asOf);
  assert.equal(
    spawnSync(process.execPath, [PORTICO, ...args], { stdio: ["ignore", out, "inherit"] }).status,
    0,
  );
  closeSync(out);
  return { program, path, asOf, counts: { records, accepted: records - rejects, rejected: rejects } };
}

function spoil(clean, outcome, pattern, replacement) {
  const path = `${clean.path}-${outcome}`;
  writeFileSync(path, readFileSync(clean.path, "latin1").replace(pattern, replacement), "latin1");
  const { records } = clean.counts;
  return { ...clean, path, counts: { records, [outcome]: records } };
}

/** Every birth date has hyphens, which breaks the syntax. */
export const withBadDates = (clean) =>
  spoil(clean, "rejected", /DMG\*D8\*(\d{4})(\d\d)/g, (_, year, month) => `DMG*D8*${year}-${month}-`);

/** Every claim is a replacement that cites no original. A sample's own pends show only against the state's records. */
export const withPends = (clean) => spoil(clean, "pended", /(CLM\*[^~]*:B:)1/g, (_, start) => `${start}7`);
