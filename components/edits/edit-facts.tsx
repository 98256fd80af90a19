import type { ReactNode } from "react";
import type { Severity } from "@/lib/core/edits/finding";
import type { Schedule } from "@/lib/core/edits/settings";
import { addDays } from "@/lib/core/values/day";
import { listOf } from "@/lib/core/values/words";
import type { EditDetail } from "@/lib/server/edits/edits";
import { DATA_NAMES } from "../precheck/awaiting-edits";
import { Badge } from "../ui/badge";
import { Fact, Facts } from "../ui/facts";
import { formatDay, formatDays } from "../ui/format";
import { EFFECT_STATUS } from "./effects";
import { LoadedSets } from "./loaded-sets";

export function Periods({ schedule }: { schedule: Schedule<Severity | "off"> }): ReactNode {
  return schedule.map(({ from, effect }, index) => {
    const next = schedule[index + 1]?.from;
    const to = next ? addDays(next, -1) : null;
    return (
      <p key={from} className="py-0.5">
        <Badge {...EFFECT_STATUS[effect]} />{" "}
        {from ? `if received ${formatDays(from, to)}` : to && `if received through ${formatDay(to)}`}
      </p>
    );
  });
}

export function EditFacts({ edit }: { edit: EditDetail }): ReactNode {
  const { schedule, changed, byDefault, fix, source, ours, needs, loaded, fileTypes } = edit;
  return (
    <div className="space-y-4 p-4">
      <Facts>
        <Fact label="Effect">
          <Periods schedule={schedule} />
        </Fact>
        {changed && (
          <Fact label="By default">
            <Periods schedule={byDefault} />
          </Fact>
        )}
      </Facts>
      <Facts>
        <Fact label="How to fix it">
          <p className="max-w-3xl">{fix}</p>
          {edit.replacementOnly && <p className="text-sm text-muted">It cannot be corrected online.</p>}
        </Fact>
      </Facts>
      <Facts>
        <Fact label="Code">
          <span className="font-mono">{edit.code}</span>, {ours ? "Portico’s own" : "as the state prints it"}
        </Fact>
        <Fact label="Source">{source}</Fact>
        <Fact label="Needs">
          {needs
            ? `${DATA_NAMES[needs]}${loaded ? "" : ": not loaded, so the edit is skipped"}`
            : "Only the file"}
          <LoadedSets sets={edit.codeSets} />
        </Fact>
        {fileTypes.length > 0 && <Fact label="Applies to">{listOf(fileTypes, "and")}</Fact>}
      </Facts>
    </div>
  );
}
