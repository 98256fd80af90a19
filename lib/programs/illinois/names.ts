import type { CheckContext } from "@/lib/core/file-type";
import { identifiersOf, type Mode } from "@/lib/core/plan";
import { isDay } from "@/lib/core/values/day";
import type { Opening } from "@/lib/core/x12/companion/file-name";

export const CONVENTION =
  "with your RACF ID, then .D and its creation date as mmddyy, .T and the time as hhmmss, and .MI.EDITEST or .MI.EDIPROD";

const ENDINGS: Readonly<Record<Mode, string>> = { test: "EDITEST", production: "EDIPROD" };

/** Stands for the RACF ID where neither the name nor the portal's record of the plan gives one. */
export const UNKNOWN_ID = "XXXXXXX";

export function rightName(given: string, { isa }: Opening, { plan }: CheckContext): string {
  const name = given.toUpperCase();
  const named = /^([\dA-Z]{7})\./.exec(name)?.[1];
  const own = plan ? identifiersOf(plan, "submitter-number") : [];
  const id = own.find((each) => each === named) ?? own[0] ?? named ?? UNKNOWN_ID;

  const [, month, day, year] = /\.D(\d\d)(\d\d)(\d\d)\./.exec(name) ?? [];
  const created = isa.text(9);
  const date = isDay(`20${year}-${month}-${day}`)
    ? `${month}${day}${year}`
    : created.slice(2) + created.slice(0, 2);
  const time = /\.T((?:[01]\d|2[0-3])[0-5]\d[0-5]\d)\./.exec(name)?.[1] ?? `${isa.text(10)}00`;
  return `${id}.D${date}.T${time}.MI.${ENDINGS[isa.is(15, "P") ? "production" : "test"]}`;
}

/** The 999 has its file's name, with MO for MI. The manual names no other acknowledgment. */
export function responseName(kind: string, fileName: string, mode: Mode): string {
  const stem = /^(.+)\.MI\.EDI(?:TEST|PROD)$/i.exec(fileName)?.[1];
  return kind === "999" && stem ? `${stem.toUpperCase()}.MO.${ENDINGS[mode]}` : `${fileName}.${kind}`;
}

/** The name of a file that was made a second later. */
export function nextName(name: string): string | undefined {
  const [, stem, hours, minutes, seconds, ending] = /^(.+\.T)(\d\d)(\d\d)(\d\d)(\.MI\..+)$/i.exec(name) ?? [];
  if (!stem) return undefined;
  const time = new Date(Date.UTC(2000, 0, 1, Number(hours), Number(minutes), Number(seconds) + 1));
  return stem + time.toISOString().slice(11, 19).replaceAll(":", "") + ending;
}
