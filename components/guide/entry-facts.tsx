import type { ReactNode } from "react";
import { effectOn } from "@/lib/core/edits/settings";
import { entryHref, typeHref } from "@/lib/core/guide/addresses";
import type { Entry } from "@/lib/core/guide/entries";
import { reasonOf } from "@/lib/core/guide/reason";
import type { Program } from "@/lib/core/program";
import { typeLabel } from "@/lib/core/record-kinds";
import { listOf } from "@/lib/core/values/words";
import { Periods } from "../edits/edit-facts";
import { editLabel } from "../encounters/edit-words";
import { DATA_NAMES } from "../precheck/awaiting-edits";
import { Fact } from "../ui/facts";
import { Link } from "../ui/link";
import { Panel } from "../ui/panel";
import { consequenceOf } from "./effects";
import type { Reading } from "./shown-edits";

function canPend({ checks, schedule }: Entry): boolean {
  return checks === "encounter" && schedule.some(({ effect }) => effect === "pend");
}

function correction(entry: Entry, { correctableFields }: Program): string {
  if (entry.checks === "file") return "No. It is mended in the file.";
  if (!canPend(entry)) return "No. Only a pend is corrected online.";
  if (entry.replacementOnly || correctableFields.length === 0)
    return "No. It takes another record in a file.";
  return "Yes, if the field at fault is one that the encounter’s page offers.";
}

function override({ overridable, settledByState }: Entry): string {
  if (settledByState) return "By the state, since a plan cannot see the other side of it.";
  return overridable ? "Yes. The plan may set it aside for an encounter, giving a reason." : "No.";
}

/** `children` follow the fix. */
export function EntryFacts({
  guide,
  today,
  entry,
  children,
}: Reading & { entry: Entry; children: ReactNode }): ReactNode {
  const { program, entries, types } = guide;
  const { code, schedule, byDefault, wordings, needs, ack, replaces } = entry;
  return (
    <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[minmax(0,1fr)_24rem]">
      <div className="space-y-5">
        <Panel title="Why it is checked">
          <p className="max-w-3xl p-4">{reasonOf(entry)}</p>
        </Panel>
        <Panel title="How to fix it">
          <div className="space-y-3 p-4">
            {wordings.map(({ fix, types }) => (
              <p key={fix} className="max-w-3xl text-lg">
                {wordings.length > 1 && (
                  <span className="block text-xs text-muted">In {listOf(types.map(typeLabel), "and")}</span>
                )}
                {fix}
              </p>
            ))}
          </div>
          <p className="border-t px-4 py-2.5">
            <span className="font-semibold">What happens.</span>{" "}
            {consequenceOf(effectOn(schedule, today), program)}
          </p>
        </Panel>
        {children}
      </div>
      <Panel title="The rule">
        <dl className="space-y-3 p-4">
          <Fact label="Code">
            <span className="font-mono">{code}</span>
          </Fact>
          <Fact label="Effect and dates">
            <Periods schedule={schedule} />
            {schedule.length === 1 && <p className="text-sm text-muted">Whenever the file is received.</p>}
          </Fact>
          {byDefault && (
            <Fact label="The state has changed it. The check page uses the default">
              <Periods schedule={byDefault} />
            </Fact>
          )}
          <Fact label="Applies to">
            {entry.types.length === 0 && "None of the files that this program takes."}
            <ul className="flex flex-wrap gap-x-3 gap-y-0.5">
              {types
                .filter(({ id }) => entry.types.includes(id))
                .map(({ id, title }) => (
                  <li key={id}>
                    <Link href={typeHref(program.id, id)}>{title}</Link>
                  </li>
                ))}
            </ul>
          </Fact>
          <Fact label="Data that it needs">
            {needs ? `${DATA_NAMES[needs]}, which only the portal has.` : "Only the file."}
          </Fact>
          <Fact label="Can be corrected online">{correction(entry, program)}</Fact>
          <Fact label="Can be overridden">{override(entry)}</Fact>
          {entry.snip && <Fact label="SNIP level">{entry.snip}</Fact>}
          {ack && (
            <Fact label="Code in the acknowledgment">
              <span className="font-mono">{ack}</span>
            </Fact>
          )}
          {replaces.length > 0 && (
            <Fact label="Reported in place of">
              {replaces.map((each) => (
                <p key={each} className="py-px">
                  <Link href={entryHref(program.id, each)}>{editLabel(entries.get(each)!)}</Link>
                </p>
              ))}
            </Fact>
          )}
          <Fact label="Source">
            {[...new Set(wordings.flatMap(({ sources }) => [...sources]))].map((source) => (
              <p key={source} className="not-first:mt-1">
                {source}
              </p>
            ))}
          </Fact>
        </dl>
      </Panel>
    </div>
  );
}
