import type { ReactNode } from "react";
import type { Severity } from "@/lib/core/edits/finding";
import { effectOn } from "@/lib/core/edits/settings";
import { guideHref } from "@/lib/core/guide/addresses";
import type { Entry } from "@/lib/core/guide/entries";
import type { CompanionGuide } from "@/lib/core/guide/guide";
import type { Program } from "@/lib/core/program";
import type { Day } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";
import { EFFECT_STATUS } from "../edits/effects";
import { addressOf } from "../lists/address";
import { Rows } from "../lists/rows";
import { Badge } from "../ui/badge";
import { Link } from "../ui/link";

export type AnyEffect = Severity | "off";

const CONSEQUENCES: Record<AnyEffect, string> = {
  "reject-file": "Nothing in the file is taken. Mend it and send it all again.",
  "reject-batch":
    "Nothing in the batch or transaction set is taken. Mend it and send all of its records again.",
  "reject-record": "The record is not taken, and the rest of the file goes on. Mend it and send it again.",
  deny: "The claim is kept on record, and it or its line is denied.",
  pend: "The claim is kept on record, and waits for the fault to be cleared before it is approved.",
  warning: "You are told of it, and the record goes on.",
  off: "The edit does not run on what is received today.",
};

export function consequenceOf(effect: AnyEffect, { pendDeadline }: Program): string {
  const deadline =
    effect === "pend" && pendDeadline && ` Clear it within ${countOf(pendDeadline.days, "day")}.`;
  return CONSEQUENCES[effect] + (deadline || "");
}

/** The effects that these edits have today, worst first, each with how many have it. */
export function effectsAmong(entries: readonly Entry[], today: Day): { effect: AnyEffect; count: number }[] {
  const effects = entries.map(({ schedule }) => effectOn(schedule, today));
  return (Object.keys(CONSEQUENCES) as AnyEffect[])
    .map((effect) => ({ effect, count: effects.filter((each) => each === effect).length }))
    .filter(({ count }) => count > 0);
}

export function EffectBadge({ entry, today }: { entry: Entry; today: Day }): ReactNode {
  return <Badge {...EFFECT_STATUS[effectOn(entry.schedule, today)]} />;
}

export function Effects({ guide, today }: { guide: CompanionGuide; today: Day }): ReactNode {
  const { program, entries } = guide;
  return (
    <Rows
      label="Effects of findings"
      rows={effectsAmong([...entries.values()], today)}
      keyOf={({ effect }) => effect}
      columns={[
        { heading: "Effect", cell: ({ effect }) => <Badge {...EFFECT_STATUS[effect]} /> },
        {
          heading: "What happens",
          cell: ({ effect }) => <p className="min-w-56">{consequenceOf(effect, program)}</p>,
        },
        {
          heading: "Edits",
          align: "right",
          cell: ({ effect, count }) => (
            <Link
              href={addressOf(guideHref(program.id, "edits"), { effect })}
              className="link whitespace-nowrap"
            >
              {countOf(count, "edit")}
            </Link>
          ),
        },
      ]}
    />
  );
}
