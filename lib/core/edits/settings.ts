import type { EncounterEdit } from "../encounter/edit";
import type { Settings } from "../program";
import { addDays, type Day, isDay } from "../values/day";
import { listOf } from "../values/words";
import { type Edit, inForce } from "./edit";
import { type Severity, SEVERITY_WORDS } from "./finding";

/** What an operator can make an edit do. Hardest first. */
export const EFFECTS = ["deny", "pend", "warning", "off"] as const;
export type Effect = (typeof EFFECTS)[number];

export const EFFECT_WORDS: Readonly<Record<Severity | "off", string>> = { ...SEVERITY_WORDS, off: "Off" };

/** It lasts until the next period begins. */
export interface Period<Does = Effect> {
  /** By the day of receipt. Null for the first period, which has no beginning. */
  from: Day | null;
  effect: Does;
}

/** In order of time. */
export type Schedule<Does = Effect> = readonly Period<Does>[];

export const MOST_PERIODS = 12;

/** What the edit does when: as the operator has set it, or else as it is declared. */
export function scheduleOf(edit: Edit): Schedule<Severity | "off"> {
  return edit.schedule ?? defaultSchedule(edit);
}

export function defaultSchedule({ severity, effective }: Edit): Schedule<Severity | "off"> {
  const periods: Period<Severity | "off">[] = [{ from: null, effect: effective?.from ? "off" : severity }];
  if (effective?.from) periods.push({ from: effective.from, effect: severity });
  if (effective?.to) periods.push({ from: addDays(effective.to, 1), effect: "off" });
  return periods;
}

export function effectOn<Does>(schedule: Schedule<Does>, day: Day): Does {
  return schedule.findLast(({ from }) => from === null || from <= day)!.effect;
}

/** The edit as it applies to what is received on this day. Undefined while it is off. */
export function editOn<Rule extends Edit>(edit: Rule, day: Day): Rule | undefined {
  if (!edit.schedule) return inForce(edit, day) ? edit : undefined;
  const effect = effectOn(edit.schedule, day);
  return effect === "off" ? undefined : { ...edit, severity: effect };
}

/** The effects that an edit can be given, and why not the others. */
export function allowedEffects(edit: EncounterEdit): { effects: readonly Effect[]; because?: string } {
  if (edit.checksVoids && edit.severity !== "warning") {
    return {
      effects: ["deny", "pend"],
      because:
        "It must pend or deny, or a void or replacement that cannot end its original would be taken as if it had.",
    };
  }
  if (edit.replaces) {
    const codes = edit.replaces.map(({ code }) => code);
    return {
      effects: ["deny", "pend", "warning"],
      because: `It cannot be off, because it reports the fault in place of ${listOf(codes, "and")}. To let claims through, make it a warning.`,
    };
  }
  return { effects: EFFECTS };
}

/** Why the edit cannot have this schedule, if it cannot. */
export function scheduleProblem(edit: EncounterEdit, schedule: Schedule): string | undefined {
  const [first, ...changes] = schedule;
  if (first?.from !== null) return "The first period has no date, since it covers all that came before.";
  if (schedule.length > MOST_PERIODS) return `An edit can have at most ${MOST_PERIODS} periods.`;
  for (const [index, { from, effect }] of changes.entries()) {
    const before = schedule[index]!;
    if (!from || !isDay(from)) return `Change ${index + 1} needs the date from which it applies.`;
    if (before.from && from <= before.from) return `Change ${index + 1} must come after the one before it.`;
    if (effect === before.effect) return `Change ${index + 1} has the same effect as the period before it.`;
  }
  const { effects, because } = allowedEffects(edit);
  return schedule.every(({ effect }) => effects.includes(effect)) ? undefined : because;
}

export function settingName(code: string): string {
  return `edit:${code}`;
}

/** As in `warning, 2026-11-01 pend`. */
export function writeSchedule(schedule: Schedule<string>): string {
  return schedule.map(({ from, effect }) => (from ? `${from} ${effect}` : effect)).join(", ");
}

function readSchedule(name: string, text: string): Schedule {
  return text.split(", ").map((period) => {
    const [, from = null, word] = /^(?:(\S+) )?(\S+)$/.exec(period) ?? [];
    const effect = EFFECTS.find((each) => each === word);
    if (!effect)
      throw new Error(`The setting ${name} must be like "warning, 2026-11-01 pend", but is "${text}"`);
    return { from, effect };
  });
}

/** A setting that a later release no longer allows gives way to the default, so that the portal still runs. */
export function withSchedules(edits: readonly EncounterEdit[], settings: Settings): EncounterEdit[] {
  return edits.map((edit) => {
    const name = settingName(edit.code);
    const text = settings[name];
    const schedule = text === undefined ? undefined : readSchedule(name, text);
    return schedule && !scheduleProblem(edit, schedule) ? { ...edit, schedule } : edit;
  });
}
