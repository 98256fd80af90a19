import type { CheckContext } from "@/lib/core/file-type";
import type { Mode } from "@/lib/core/plan";
import { type Day, fromCompactDay, isDay, toCompactDay } from "@/lib/core/values/day";

export const LAST_SEQUENCE = 99_999;

/** What `PROD_IL_MCONAME_SEQNO_YYYYMMDD_S.zip` says. */
export interface Name {
  mode: Mode;
  plan: string;
  /** As it is written, with or without leading zeros. */
  sequence: string;
  day: Day;
}

const PREFIXES: Readonly<Record<Mode, string>> = { production: "PROD", test: "TEST" };

export function writeName({ mode, plan, sequence, day }: Name, direction: "S" | "R" = "S"): string {
  return `${PREFIXES[mode]}_IL_${plan}_${sequence}_${toCompactDay(day)}_${direction}.zip`;
}

export function writeSequence(sequence: number): string {
  return String(sequence).padStart(5, "0");
}

/** The first word of a plan's name. HFS assigns the real one, which the portal does not hold. */
export function shortName(name: string): string | undefined {
  return /[A-Z\d]+/.exec(name.toUpperCase())?.[0];
}

const PARTS = /^(?:(PROD|TEST)_)?(?:IL_)?([A-Z\d][\w-]{0,39})_(\d+)_(\d{8}|\d{6}|\d{4}-\d\d-\d\d)(?!\d)/i;

/** What is sound in a name, even in one that is off the convention, as a copy's "(1)" makes it. */
export function readName(name: string): Partial<Name> {
  const [, prefix, plan, sequence, date = ""] = PARTS.exec(name) ?? [];
  const day = fromCompactDay(date.replaceAll("-", ""));
  const isSequence = /^\d{1,5}$/.test(sequence ?? "") && Number(sequence) > 0;
  return {
    mode: prefix === undefined ? undefined : prefix.toUpperCase() === "TEST" ? "test" : "production",
    plan,
    sequence: isSequence ? sequence : undefined,
    day: isDay(day) ? day : undefined,
  };
}

const KEY = "sequence:";

/** How a file's sequence number is remembered, among the interchanges of the plan's 837s. */
export function sequenceKeys({ fileName = "" }: CheckContext): string[] {
  const { sequence } = readName(fileName);
  return sequence ? [`${KEY}${Number(sequence)}`] : [];
}

export function usedSequences({ earlierInterchanges = [] }: CheckContext): number[] {
  return earlierInterchanges.flatMap((key) => (key.startsWith(KEY) ? Number(key.slice(KEY.length)) : []));
}

/** Absent where the plan's files are not known, or it has used the last number. */
export function nextSequence(context: CheckContext): string | undefined {
  const next = Math.max(0, ...usedSequences(context)) + 1;
  return context.plan && next <= LAST_SEQUENCE ? writeSequence(next) : undefined;
}

/** Keeps what is right in the given name. The convention's own words stand for what nothing tells. */
export function rightName(mode: Mode, context: CheckContext): Name {
  const { plan, sequence, day } = readName(context.fileName ?? "");
  return {
    mode,
    plan: plan ?? shortName(context.plan?.name ?? "") ?? "MCONAME",
    sequence: sequence ?? nextSequence(context) ?? "SEQNO",
    day: day && day <= context.asOf ? day : context.asOf,
  };
}

/** It is sent after the file that it comes from, so it takes the next number. */
export function nameSetAside(fileName: string, context: CheckContext): string {
  const { mode = context.mode ?? "production", sequence } = readName(fileName);
  const next = Math.max(Number(sequence), ...usedSequences(context)) + 1;
  if (!(next <= LAST_SEQUENCE)) return fileName.replace(/(\.\w+)?$/, "-set-aside$1");
  const name = writeName({ ...rightName(mode, { ...context, fileName }), sequence: writeSequence(next) });
  return name.replace(/\.zip$/, /\.\w+$/.exec(fileName)?.[0] ?? "");
}

/** The file's own name with R for S. Without a batch header, the name alone tells the mode. */
export function responseName(fileName: string, batchMode: Mode | undefined): string {
  const { mode: named, plan, sequence, day } = readName(fileName);
  const mode = batchMode ?? named;
  if (mode && plan && sequence && day) return writeName({ mode, plan, sequence, day }, "R");
  return `${fileName.replace(/(_S)?\.(zip|txt)$/i, "")}_R.zip`;
}
