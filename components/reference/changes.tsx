import { Fragment, type ReactNode } from "react";
import type { Change, Preview } from "@/lib/server/reference/imports/preview";
import { Aside } from "../ui/aside";
import { Fact, Facts } from "../ui/facts";
import { formatCount, showControls } from "../ui/format";
import { Panel } from "../ui/panel";
import { Table } from "../ui/table";

const TITLES = { added: "Added", changed: "Changed", removed: "Removed", unchanged: "Unchanged" };

export function ChangeCounts({ counts }: Pick<Preview, "counts">): ReactNode {
  return (
    <Facts>
      {(["added", "changed", "removed", "unchanged"] as const).map((change) => (
        <Fact key={change} label={TITLES[change]}>
          <span
            className={`text-xl font-semibold ${counts[change] === 0 ? "text-muted" : change === "removed" ? "text-bad" : ""}`}
          >
            {formatCount(counts[change])}
          </span>
        </Fact>
      ))}
    </Facts>
  );
}

function Lines({ text }: { text: string }): ReactNode {
  if (!text) return <span className="text-muted">None</span>;
  return text.split("\n").map((line, place) => (
    <span key={place} className="block">
      {showControls(line)}
    </span>
  ));
}

function RecordName({ change, rows }: { change: Change; rows?: number }): ReactNode {
  return (
    <th scope="row" rowSpan={rows} className="w-56">
      <span className="font-medium">{showControls(change.key)}</span>
      <Aside>{showControls(change.name)}</Aside>
    </th>
  );
}

function BeforeAndAfter({ change }: { change: Change }): ReactNode {
  return change.facts.map(({ label, before, after }, place) => (
    <tr key={label}>
      {place === 0 && <RecordName change={change} rows={change.facts.length} />}
      <td className="w-36 pl-3! text-muted">{label}</td>
      <td className="min-w-40">
        <Lines text={before} />
      </td>
      <td className="min-w-40 font-medium">
        <Lines text={after} />
      </td>
    </tr>
  ));
}

function WholeRecord({ change }: { change: Change }): ReactNode {
  return (
    <tr>
      <RecordName change={change} />
      <td>
        <dl className="flex min-w-56 flex-wrap gap-x-5 gap-y-0.5">
          {change.facts.map(({ label, before, after }) => (
            <div key={label} className="flex gap-1.5">
              <dt className="shrink-0 text-muted">{label}</dt>
              <dd>
                <Lines text={before || after} />
              </dd>
            </div>
          ))}
        </dl>
      </td>
    </tr>
  );
}

/** What is lost comes first, since that is what a wrong file does most harm with. */
export function ChangeExamples({ preview: { counts, examples } }: { preview: Preview }): ReactNode {
  return (["removed", "changed", "added"] as const).map((kind) => {
    const shown = examples.filter(({ change }) => change === kind);
    if (shown.length === 0) return null;
    const note = shown.length < counts[kind] && `${shown.length} examples of ${formatCount(counts[kind])}`;
    const headings = kind === "changed" ? ["Record", "What", "Before", "After"] : ["Record", "Details"];
    return (
      <Panel key={kind} title={TITLES[kind]} note={note}>
        <Table label={`${TITLES[kind]} records`}>
          <thead>
            <tr>
              {headings.map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((change) => (
              <Fragment key={change.key}>
                {kind === "changed" ? <BeforeAndAfter change={change} /> : <WholeRecord change={change} />}
              </Fragment>
            ))}
          </tbody>
        </Table>
      </Panel>
    );
  });
}
