import type { ReactNode } from "react";
import { effectOn } from "@/lib/core/edits/settings";
import { entryHref, guideHref } from "@/lib/core/guide/addresses";
import type { Entry } from "@/lib/core/guide/entries";
import { typeLabel } from "@/lib/core/record-kinds";
import { countOf } from "@/lib/core/values/words";
import { EFFECT_STATUS } from "../edits/effects";
import { addressOf } from "../lists/address";
import { Aside } from "../ui/aside";
import { formatDay } from "../ui/format";
import { Panel } from "../ui/panel";
import { Tabs } from "../ui/tabs";
import { EffectBadge, effectsAmong } from "./effects";
import type { Reading } from "./shown-edits";

/** `type` and `effect` are as the address has them. One that is not offered filters nothing. */
export function EntryList({
  guide,
  today,
  ...asked
}: Reading & { type: unknown; effect: unknown }): ReactNode {
  const { program, types } = guide;
  const type = types.find(({ id }) => id === asked.type)?.id;
  const ofType = [...guide.entries.values()].filter((entry) => !type || entry.types.includes(type));
  const effects = effectsAmong(ofType, today);
  const effect = effects.find((each) => each.effect === asked.effect)?.effect;
  const entries = ofType.filter(({ schedule }) => !effect || effectOn(schedule, today) === effect);

  const tab = (
    label: string,
    query: { type?: string; effect?: string },
  ): { href: string; label: string; current: boolean } => ({
    label,
    href: addressOf(guideHref(program.id, "edits"), query),
    current: query.type === type && query.effect === effect,
  });
  const groups = [
    { title: `${program.name}’s own edits`, rows: entries.filter(({ isOwn }) => isOwn) },
    { title: "National and general edits", rows: entries.filter(({ isOwn }) => !isOwn) },
  ].filter(({ rows }) => rows.length > 0);
  const only = [type && typeLabel(type), effect && EFFECT_STATUS[effect].label].filter(Boolean);
  return (
    <>
      <div className="space-y-2 text-sm print:hidden">
        {types.length > 1 && (
          <Tabs
            label="File type"
            tabs={[
              tab("Every type", { effect }),
              ...types.map(({ id }) => tab(typeLabel(id), { type: id, effect })),
            ]}
          />
        )}
        <Tabs
          label="Effect"
          tabs={[
            tab("Every effect", { type }),
            ...effects.map((each) =>
              tab(`${EFFECT_STATUS[each.effect].label} (${each.count})`, { type, effect: each.effect }),
            ),
          ]}
        />
      </div>
      {groups.map(({ title, rows }) => (
        <Panel key={title} title={title} note={[countOf(rows.length, "edit"), ...only].join(" · ")}>
          <ul className="divide-y">
            {rows.map((entry) => (
              <EntryRow key={entry.code} entry={entry} guide={guide} today={today} type={type} />
            ))}
          </ul>
        </Panel>
      ))}
    </>
  );
}

const ROW =
  "grid break-inside-avoid items-baseline gap-x-4 gap-y-0.5 px-4 py-2 text-sm md:grid-cols-[11rem_minmax(0,1fr)_11rem]";

function EntryRow({ entry, guide, today, type }: Reading & { entry: Entry; type?: string }): ReactNode {
  const { code, title, wordings, schedule, types } = entry;
  const change = schedule.find(({ from }) => from !== null && from > today);
  return (
    <li className={ROW}>
      <span className="font-mono">{code}</span>
      <p>
        <a href={entryHref(guide.program.id, code)} className="link font-medium">
          {title}
        </a>
        <Aside>{wordings.find((each) => !type || each.types.includes(type))!.fix}</Aside>
      </p>
      <p>
        <EffectBadge entry={entry} today={today} />
        {change && (
          <Aside>
            From {formatDay(change.from!)}: {EFFECT_STATUS[change.effect].label}
          </Aside>
        )}
        {types.length < guide.types.length && (
          <Aside>{types.map(typeLabel).join(", ") || "No file of this program"}</Aside>
        )}
      </p>
    </li>
  );
}
