import type { ReactNode } from "react";
import { effectOn } from "@/lib/core/edits/settings";
import { entryHref } from "@/lib/core/guide/addresses";
import type { Entry } from "@/lib/core/guide/entries";
import type { CompanionGuide } from "@/lib/core/guide/guide";
import type { Day } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";
import { editLabel } from "../encounters/edit-words";
import { EffectBadge } from "./effects";
import { Folded } from "./folded";

export interface Reading {
  guide: CompanionGuide;
  today: Day;
}

/** The edits at one place of a layout. The state's own are in view, and the national ones are folded. */
export function ShownEdits({ guide, today, codes }: Reading & { codes: readonly string[] }): ReactNode {
  const entries = codes
    .map((code) => guide.entries.get(code)!)
    .filter(({ schedule }) => effectOn(schedule, today) !== "off");
  const own = entries.filter(({ isOwn }) => isOwn);
  const national = entries.filter(({ isOwn }) => !isOwn);
  const link = (entry: Entry): ReactNode => (
    <a href={entryHref(guide.program.id, entry.code)} className="link">
      {editLabel(entry)}
    </a>
  );
  return (
    <>
      {own.length > 0 && (
        <ul className="mt-1 space-y-1.5 border-l-2 border-waiting pl-2.5 text-sm">
          {own.map((entry) => (
            <li key={entry.code}>
              {link(entry)} <EffectBadge entry={entry} today={today} />
              <p className="text-xs text-muted">{entry.wordings[0]!.fix}</p>
            </li>
          ))}
        </ul>
      )}
      {national.length > 0 && (
        <Folded summary={countOf(national.length, "national edit")}>
          <ul className="space-y-1 pb-1 pl-3.5 text-sm">
            {national.map((entry) => (
              <li key={entry.code}>{link(entry)}</li>
            ))}
          </ul>
        </Folded>
      )}
    </>
  );
}
