import { type ReactNode, useState } from "react";
import {
  type CauseChange,
  type Comparison,
  countOfFate,
  type Doubt,
  DOUBTS,
  type Fate,
  MOST_EXAMPLES,
} from "@/lib/core/comparing/compare";
import type { Compared } from "@/lib/core/comparing/earlier";
import { holdsClaims, recordNoun, severityWords } from "@/lib/core/record-kinds";
import { countOf } from "@/lib/core/values/words";
import { type Column, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { formatCount } from "../ui/format";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { Panel } from "../ui/panel";
import { Time } from "../ui/time";
import { type Tone, TONE_TEXT } from "../ui/tone";
import type { EarlierFile } from "./run-comparison";

const FIRST_CAUSES = 6;

const OUTCOMES: readonly { heading: string; fates: readonly Fate[]; tone: Tone; always?: true }[] = [
  { heading: "Fixed", fates: ["fixed"], tone: "good", always: true },
  { heading: "Remaining", fates: ["remaining"], tone: "waiting", always: true },
  { heading: "New", fates: ["added"], tone: "bad", always: true },
  { heading: "Left out", fates: ["leftOut"], tone: "neutral" },
  { heading: "Not known", fates: DOUBTS, tone: "neutral" },
];

/** The records that someone has still to see to. */
const NAMED = [
  ["remaining", "Remaining"],
  ["added", "New"],
  ["leftOut", "Left out"],
] as const;

const DOUBT_WORDS: Readonly<Record<Doubt, string>> = {
  portal: "that only the state’s records can show, and this file has not been checked against them",
  hidden: "on what is now rejected for something else, perhaps before that rule is reached",
  unread: "in what may lie beyond the place where this file could be read no further",
  unnumbered: "on what had no number of its own to be known by",
  cap: "that cannot be paired, since a file’s findings are listed only up to a limit",
};

interface ComparisonPanelProps {
  compared?: Compared<EarlierFile> | null;
  failure?: string;
  type: string | null;
  /** The file has changed since, and is being compared again. */
  busy?: boolean;
  /** It is in the pre-check. */
  unsent?: boolean;
}

/** Shows nothing for a file that is no second sending, nor where neither sending has a finding. */
export function ComparisonPanel({ compared, failure, type, busy, unsent }: ComparisonPanelProps): ReactNode {
  if (failure)
    return (
      <Notice tone="neutral" title="This file could not be compared with earlier ones">
        {failure}
      </Notice>
    );
  if (!compared || compared.comparison?.causes.length === 0) return null;
  const { earlier, comparison } = compared;
  const repeated =
    unsent && holdsClaims(type) && "id" in earlier && earlier.stands && comparison?.records.taken;
  return (
    <Panel title="Since the last version" note={busy ? "Comparing again…" : <EarlierName file={earlier} />}>
      {repeated ? (
        <div className="px-4 pt-3">
          <Notice tone="waiting">
            The state has already taken in {countOf(repeated, "claim")} of this file. Unless they are
            replacements or voids, they may be found to be duplicates. Only what was rejected needs to be sent
            again.
          </Notice>
        </div>
      ) : null}
      {comparison ? (
        <Changes comparison={comparison} type={type} />
      ) : (
        <p className="px-4 py-3">It has the same records, but too many for their findings to be compared.</p>
      )}
    </Panel>
  );
}

function EarlierName({ file }: { file: EarlierFile }): ReactNode {
  if (!("id" in file))
    return <span className="wrap-anywhere">Compared with {file.name}, chosen earlier</span>;
  return (
    <span className="wrap-anywhere">
      Compared with <Link href={`/files/${file.id}`}>{file.name}</Link>,{" "}
      {file.dryRun ? "a dry run of" : "sent"} <Time at={file.uploadedAt} zone={file.zone} />
    </span>
  );
}

function Changes({
  comparison: { records, causes },
  type,
}: {
  comparison: Comparison;
  type: string | null;
}): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const noun = recordNoun(type);
  const outcomes = OUTCOMES.map((each) => ({ ...each, count: countOfFate(causes, ...each.fates) })).filter(
    ({ always, count }) => always || count > 0,
  );
  const capped = causes.some((cause) => cause.capped);
  const columns: Column<CauseChange>[] = [
    { heading: "Cause", cell: (cause) => <CauseName cause={cause} type={type} /> },
    { heading: "Before", align: "right", cell: ({ before }) => formatCount(before) },
    {
      heading: "Now",
      align: "right",
      cell: ({ now, fates }) =>
        fates.portal && now === 0 ? <span className="text-muted">Unchecked</span> : formatCount(now),
    },
    ...outcomes.map(({ heading, fates, tone }): Column<CauseChange> => ({
      heading,
      align: "right",
      cell(cause) {
        const count = countOfFate([cause], ...fates);
        const text = formatCount(count) + (cause.capped && fates !== DOUBTS ? " or more" : "");
        return <span className={count > 0 ? `font-semibold ${TONE_TEXT[tone]}` : "text-muted"}>{text}</span>;
      },
    })),
  ];
  const notes = [
    countOfFate(causes, "leftOut") > 0 &&
      `Left out is not fixed: this file has no such ${noun}, or has it under another number.`,
    ...DOUBTS.map((doubt) => {
      const count = countOfFate(causes, doubt);
      return count > 0 && `Not known: ${countOf(count, "finding")} ${DOUBT_WORDS[doubt]}.`;
    }),
    capped &&
      "Before and Now are exact. Where a count says “or more”, only the listed findings could be paired.",
  ].filter((note) => note !== false);

  return (
    <>
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1 border-b px-4 py-3">
        {outcomes.map(({ heading, fates, count, tone }) => (
          <Badge
            key={heading}
            tone={count > 0 ? tone : "neutral"}
            label={`${formatCount(count)}${capped && fates !== DOUBTS ? " or more" : ""} ${heading.toLowerCase()}`}
          />
        ))}
        <p className="text-sm text-muted sm:ml-2">
          {countOf(records.shared, noun)} in both files
          {records.before > records.shared &&
            `, ${formatCount(records.before - records.shared)} only in the earlier`}
          {records.now > records.shared && `, ${formatCount(records.now - records.shared)} only in this one`}.
        </p>
      </div>
      <Rows
        label="Findings then and now, by cause"
        columns={columns}
        rows={showsAll ? causes : causes.slice(0, FIRST_CAUSES)}
        keyOf={({ key }) => key}
      />
      {causes.length > FIRST_CAUSES && (
        <div className="border-t px-1 py-1">
          <Button variant="quiet" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? `Show only the first ${FIRST_CAUSES}` : `Show all ${countOf(causes.length, "cause")}`}
          </Button>
        </div>
      )}
      {notes.length > 0 && (
        <ul className="space-y-0.5 border-t px-4 py-2 text-sm text-muted">
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
    </>
  );
}

function CauseName({ cause, type }: { cause: CauseChange; type: string | null }): ReactNode {
  const { title, fieldName, severity, code, examples, fates } = cause;
  const named = NAMED.flatMap(([fate, heading]) => {
    const keys = examples[fate];
    const more = keys?.length === MOST_EXAMPLES && fates[fate]! > MOST_EXAMPLES;
    return keys ? `${heading}: ${keys.join(", ")}${more ? ", …" : ""}` : [];
  });
  return (
    <div className="min-w-56">
      <span className="font-medium">{title}</span>
      <Aside>{[severityWords(severity, type), fieldName, code].filter(Boolean).join(" · ")}</Aside>
      {named.map((line) => (
        <Aside key={line}>{line}</Aside>
      ))}
    </div>
  );
}
