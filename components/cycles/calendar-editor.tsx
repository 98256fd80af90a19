"use client";

import { type ReactNode, useState } from "react";
import { type Calendar, type Rule, WEEKDAYS, WEEKS_OF_MONTH } from "@/lib/core/calendar/calendar";
import { dayInWords, HOLIDAY_EFFECT_WORDS, meetsHolidays, NTH_WORDS } from "@/lib/core/calendar/words";
import type { Day } from "@/lib/core/values/day";
import type { ActionResult } from "../shell/action-result";
import { ConfirmButton } from "../ui/confirm-button";
import { Field } from "../ui/field";

/** Takes a `CalendarChange` as the form has it. The server checks it. */
export type EditCalendar = (change: unknown) => Promise<ActionResult<unknown>>;

const TOLD = "Every plan gets a notice of this.";

const RULE_KINDS: Record<Rule["kind"], string> = {
  weekly: "Every week, on a day",
  monthly: "In certain weeks of each month",
  "business-day-of-week": "Every week, on a business day",
  "every-business-day": "Every business day",
};

export function ChangeRule({ calendar, edit }: { calendar: Calendar; edit: EditCalendar }): ReactNode {
  const action = (form: FormData): ReturnType<EditCalendar> => {
    const { kind, weekday, nth, cutOff, onHoliday = calendar.onHoliday } = Object.fromEntries(form);
    const rule = { kind, weekday, weeks: form.getAll("weeks"), nth: Number(nth ?? 0) };
    return edit({ change: "rule", rule, cutOff, onHoliday });
  };
  return (
    <ConfirmButton
      label="Change the rule"
      title="When should cycles run?"
      confirm="Save the rule"
      action={action}
    >
      <RuleFields calendar={calendar} />
      <p className="text-sm text-muted">
        It holds from now on, and leaves added and skipped days as they are. {TOLD}
      </p>
    </ConfirmButton>
  );
}

function RuleFields({ calendar: { rule, cutOff, onHoliday } }: { calendar: Calendar }): ReactNode {
  const [kind, setKind] = useState(rule.kind);
  const weeks = "weeks" in rule ? rule.weeks : ["first"];
  return (
    <>
      <Field label="Cycles run">
        <select
          name="kind"
          value={kind}
          onChange={({ target }) => setKind(target.value as Rule["kind"])}
          className="control"
        >
          {options(Object.entries(RULE_KINDS))}
        </select>
      </Field>
      {kind === "monthly" && (
        <fieldset>
          <legend className="text-xs font-medium text-muted">Weeks</legend>
          {WEEKS_OF_MONTH.map((week) => (
            <label key={week} className="mr-4 inline-flex min-h-8 items-center gap-1.5 capitalize">
              <input type="checkbox" name="weeks" value={week} defaultChecked={weeks.includes(week)} />
              {week}
            </label>
          ))}
        </fieldset>
      )}
      {meetsHolidays(kind) && (
        <>
          <Field label="Day of the week">
            <select
              name="weekday"
              defaultValue={"weekday" in rule ? rule.weekday : "Friday"}
              className="control"
            >
              {options(WEEKDAYS.map((weekday) => [weekday, weekday]))}
            </select>
          </Field>
          <Field label="A cycle that falls on a holiday">
            <select name="onHoliday" defaultValue={onHoliday} className="control">
              {options(Object.entries(HOLIDAY_EFFECT_WORDS))}
            </select>
          </Field>
        </>
      )}
      {kind === "business-day-of-week" && (
        <Field label="Which business day">
          <select name="nth" defaultValue={"nth" in rule ? rule.nth : 1} className="control">
            {options(NTH_WORDS.map((nth, place) => [String(place + 1), `The ${nth}`]))}
          </select>
        </Field>
      )}
      <Field label="Cut-off, in the program’s time zone">
        <input type="time" name="cutOff" defaultValue={cutOff} required className="control" />
      </Field>
    </>
  );
}

function options(choices: [value: string, label: string][]): ReactNode {
  return choices.map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

export function AddToCalendar({
  what,
  today,
  edit,
}: {
  what: "day" | "holiday";
  today: Day;
  edit: EditCalendar;
}): ReactNode {
  return (
    <ConfirmButton
      label={`Add a ${what}`}
      title={what === "day" ? "Run an extra cycle" : "Add a holiday"}
      confirm={`Add the ${what}`}
      action={(form) => edit({ ...Object.fromEntries(form), change: `add-${what}` })}
    >
      <Field label="Date">
        <input type="date" name="day" min={today} required className="control" />
      </Field>
      {what === "holiday" && (
        <Field label="Name">
          <input name="name" maxLength={80} required className="control" />
        </Field>
      )}
      <p className="text-sm text-muted">{TOLD}</p>
    </ConfirmButton>
  );
}

const DAY_CHANGES = {
  "skip-day": { verb: "Skip", what: "cycle", effect: "Its files will wait for the one after." },
  "add-day": { verb: "Restore", what: "cycle", effect: "It will run after all." },
  "remove-holiday": { verb: "Remove", what: "holiday", effect: "A cycle that it moved will move back." },
};

export function ChangeDay({
  change,
  day,
  edit,
}: {
  change: keyof typeof DAY_CHANGES;
  day: Day;
  edit: EditCalendar;
}): ReactNode {
  const { verb, what, effect } = DAY_CHANGES[change];
  return (
    <ConfirmButton
      label={
        <>
          {verb}
          <span className="sr-only"> {dayInWords(day)}</span>
        </>
      }
      title={`${verb} the ${what} of ${dayInWords(day)}?`}
      confirm={`${verb} the ${what}`}
      action={() => edit({ change, day })}
    >
      <p>
        {effect} {TOLD}
      </p>
    </ConfirmButton>
  );
}
