import { catalogue } from "@/lib/core/catalogue";
import type { Finding } from "@/lib/core/edits/finding";
import type { Amendment, Blackout } from "@/lib/core/encounter/amendment";
import {
  applyCorrection,
  correctableFields,
  valueAsSent,
  type Change,
} from "@/lib/core/encounter/correction";
import { reasonProblem } from "@/lib/core/encounter/override-reasons";
import type { Program } from "@/lib/core/program";
import { clockIn } from "@/lib/core/values/day";
import { can, type Actor } from "../auth/actor";
import { dayIn } from "../partners/programs";
import { pends } from "../pends/store";
import { Refusal } from "../refusal";
import type { Entry } from "./entries";
import { codesOf, type EventCause } from "./events";
import type { LastEvent } from "./last-events";
import type { Revision } from "./posting";

/** Who may make each amendment, to what, and the version that it makes. */

export interface Occasion {
  actor: Actor;
  program: Program;
  now: Date;
  entry: Entry;
  last: LastEvent | undefined;
  /** For an undo: the version before the present one. */
  earlier: Revision | undefined;
}

export interface Proposal {
  cause: EventCause;
  revision: Revision;
  changes: Change[];
  /** The edits that it sets aside, and why. */
  codes?: readonly string[];
  reason?: string;
}

export function stale(): Refusal {
  return new Refusal(
    409,
    "This encounter has changed since you read it. Read it again, then make your change.",
  );
}

export function propose(amendment: Amendment, occasion: Occasion): Proposal | Refusal {
  const { actor, program, entry } = occasion;
  const owner = { program: program.id, partnerId: entry.partnerId };
  if (amendment.kind !== "override" && !can(actor, "correct", owner)) {
    return new Refusal(403, "Only a submitter of this plan can change its encounters.");
  }
  switch (amendment.kind) {
    case "correction":
      return notPended(entry, "corrected online") ?? correction(amendment.changes, occasion);
    case "override":
      return notPended(entry, "overridden") ?? override(amendment, occasion);
    case "void":
      if (amendment.status && amendment.status !== entry.status) return stale();
      return inBlackout(occasion) ?? voiding(entry);
    case "undo":
      return undoing(occasion);
  }
}

function notPended({ status }: Entry, done: string): Refusal | undefined {
  if (status === "pended") return undefined;
  return new Refusal(409, `Only a pended encounter can be ${done}, and this one is ${status}.`);
}

function correction(
  values: Readonly<Record<string, unknown>>,
  { program, entry, now }: Occasion,
): Proposal | Refusal {
  const corrected = applyCorrection(program, entry.encounter, values, dayIn(program, now));
  if ("errors" in corrected) {
    const faults = corrected.errors.map(({ path, message }) => (path ? `${path}: ${message}` : message));
    return new Refusal(422, `The correction was not saved. ${faults.join(" ")}`, corrected.errors);
  }
  const { encounter, changes } = corrected;
  // What the state set aside was for the claim as the state saw it.
  const edits = catalogue(program);
  const overrides = entry.overrides.filter(
    (code) => changes.length === 0 || !edits.get(code)?.settledByState,
  );
  return { cause: "corrected", revision: { encounter, overrides }, changes };
}

function override(
  { codes, reason }: Extract<Amendment, { kind: "override" }>,
  { actor, program, entry, last }: Occasion,
): Proposal | Refusal {
  const owner = { program: program.id, partnerId: entry.partnerId };
  // A pended claim can have a denied line, and a denial is final.
  const open = codesOf((JSON.parse(last?.findings ?? "[]") as Finding[]).filter(pends));
  if (codes.length === 0) return new Refusal(422, "Say which edit to override.");
  for (const code of codes) {
    const edit = catalogue(program).get(code);
    if (!edit || !open.includes(code)) return new Refusal(422, `${code} does not pend this encounter.`);
    if (edit.settledByState) {
      if (!can(actor, "operate", owner)) return new Refusal(403, `Only the state can settle ${code}.`);
    } else if (!edit.overridable) {
      return new Refusal(422, `${code} cannot be overridden.`);
    } else if (!can(actor, "correct", owner)) {
      return new Refusal(403, `Only a submitter of this plan can override ${code}.`);
    }
  }
  const message = reasonProblem(program, reason);
  if (message) return new Refusal(422, message, [{ path: "reason", message }]);
  const overrides = [...new Set([...entry.overrides, ...codes])];
  return {
    cause: "overridden",
    revision: { encounter: entry.encounter, overrides },
    changes: [],
    codes,
    reason,
  };
}

export type ShownBlackout = Record<keyof Blackout, string>;

/** The one that is under way, or else the next. */
export function comingBlackout(program: Program): ShownBlackout | undefined {
  const blackout = program.voidBlackout?.(new Date());
  return blackout && { ...blackout, from: blackout.from.toISOString(), until: blackout.until.toISOString() };
}

function inBlackout({ program, now }: Occasion): Refusal | undefined {
  const blackout = program.voidBlackout?.(now);
  if (!blackout || now < blackout.from) return undefined;
  const { day, time } = clockIn(program.timeZone, blackout.until);
  const end = `${day} at ${time.slice(0, 2)}:${time.slice(2)}, ${program.name} time`;
  return new Refusal(409, `${blackout.reason} Online voids open again on ${end}.`);
}

function voiding({ status, encounter, overrides }: Entry): Proposal | Refusal {
  if (status !== "approved" && status !== "pended") {
    return new Refusal(
      409,
      `Only an approved or pended encounter can be voided online, and this one is ${status}.`,
    );
  }
  return { cause: "voided", revision: { encounter, overrides }, changes: [] };
}

/** The causes of the events that can be undone. */
export const UNDOABLE: readonly string[] = ["corrected", "overridden", "voided"] satisfies EventCause[];

function undoing(occasion: Occasion): Proposal | Refusal {
  const { program, entry, last, earlier } = occasion;
  if (!last || !earlier || !UNDOABLE.includes(last.cause)) return stale();
  const kept = entry.overrides.filter((code) => !last.codes.includes(code));
  const revision = { ...earlier, overrides: [...new Set([...kept, ...earlier.overrides])] };
  const changes = correctableFields(program, earlier.encounter).flatMap(({ path, label, value: after }) => {
    const before = valueAsSent(entry.encounter, path);
    return before === after ? [] : { path, label, before, after };
  });
  return (last.cause === "voided" && inBlackout(occasion)) || { cause: "undone", revision, changes };
}
