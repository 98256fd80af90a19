import { type ReactNode, useRef } from "react";
import {
  type Effect,
  EFFECT_WORDS,
  MOST_PERIODS,
  type Period,
  type Schedule,
} from "@/lib/core/edits/settings";
import { addDays, type Day, isDay } from "@/lib/core/values/day";
import { Button } from "../ui/button";
import { Field } from "../ui/field";

interface ScheduleFieldsProps {
  schedule: Schedule;
  effects: readonly Effect[];
  today: Day;
  onChange(schedule: Schedule): void;
}

export function ScheduleFields({ schedule, effects, today, onChange }: ScheduleFieldsProps): ReactNode {
  const fields = useRef<HTMLDivElement>(null);
  const set = (index: number, change: Partial<Period>): void =>
    onChange(schedule.with(index, { ...schedule[index]!, ...change }));

  function add(): void {
    const last = schedule.at(-1)!;
    const from = addDays(last.from && isDay(last.from) && last.from > today ? last.from : today, 1);
    onChange([
      ...schedule,
      { from, effect: effects.findLast((each) => each !== last.effect && each !== "off")! },
    ]);
  }

  function remove(index: number): void {
    onChange(schedule.toSpliced(index, 1));
    fields.current?.querySelectorAll("select")[index - 1]?.focus();
  }

  return (
    <div ref={fields} className="space-y-2.5">
      {schedule.map(({ from, effect }, index) => (
        <fieldset key={index} className="flex min-w-0 flex-wrap items-end gap-2.5">
          <legend className="sr-only">{from === null ? "First period" : `Change ${index}`}</legend>
          <Field
            label={
              from !== null ? "Changes to" : schedule.length > 1 ? "At first" : "Effect, whenever received"
            }
          >
            <select
              className="control w-44"
              value={effect}
              onChange={({ target }) => set(index, { effect: target.value as Effect })}
            >
              {effects.map((each) => (
                <option key={each} value={each}>
                  {EFFECT_WORDS[each]}
                </option>
              ))}
            </select>
          </Field>
          {from !== null && (
            <>
              <Field label="For files received from">
                <input
                  type="date"
                  className="control"
                  value={from}
                  onChange={({ target }) => set(index, { from: target.value })}
                />
              </Field>
              <Button variant="quiet" onClick={() => remove(index)}>
                Remove<span className="sr-only"> change {index}</span>
              </Button>
            </>
          )}
        </fieldset>
      ))}
      <Button disabled={schedule.length === MOST_PERIODS} onClick={add}>
        Add a dated change
      </Button>
    </div>
  );
}
