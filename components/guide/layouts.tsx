import type { ReactNode } from "react";
import { layoutHref } from "@/lib/core/guide/addresses";
import { fieldsOf, type GuideLayout, type LayoutSection } from "@/lib/core/guide/layout";
import { Tabs } from "../ui/tabs";
import { LayoutTable } from "./layout-table";
import { type Reading, ShownEdits } from "./shown-edits";

interface LayoutsProps extends Reading {
  page: string;
  layouts: readonly GuideLayout[];
  /** As the address has it. */
  version: unknown;
}

const INDENTS = ["pl-2", "pl-4", "pl-6", "pl-8", "pl-10"];

/** One version of a layout, whole on one page so that it prints and the browser can search it. */
export function Layouts({ page, layouts, version, ...reading }: LayoutsProps): ReactNode {
  const layout = layouts.find((each) => each.version === version) ?? layouts[0];
  if (!layout) return null;
  const { format, title, note, sections } = layout;
  const hasOwnEdits = sections
    .flatMap(fieldsOf)
    .some(({ edits }) => edits.some((code) => reading.guide.entries.get(code)!.isOwn));
  const hasContents = sections.length > 1;
  const tabs = layouts.map((each) => ({
    href: layoutHref(page, each.version),
    label: each.version,
    current: each === layout,
  }));
  return (
    <>
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-2">
        <div className="min-w-0 flex-1 basis-80">
          <h2 className="text-lg font-semibold">
            Layout: {title ?? format} {layout.version}
          </h2>
          <p className="text-sm text-muted">
            {note} {hasOwnEdits && "The state’s own edits stand beside their fields."}
          </p>
        </div>
        {tabs.length > 1 && (
          <div className="print:hidden">
            <Tabs label="Versions" tabs={tabs} />
          </div>
        )}
      </div>
      <div
        className={`grid grid-cols-1 items-start gap-5 print:block ${hasContents ? "lg:grid-cols-[16rem_minmax(0,1fr)]" : ""}`}
      >
        {hasContents && <Contents sections={sections} />}
        <div className="space-y-4">
          {sections.map((section) => (
            <Section key={section.anchor} section={section} {...reading} />
          ))}
        </div>
      </div>
    </>
  );
}

function Contents({ sections }: Pick<GuideLayout, "sections">): ReactNode {
  return (
    <nav
      aria-label="Contents"
      className="max-h-56 overflow-y-auto rounded-lg border bg-surface p-1 text-sm lg:sticky lg:top-20 lg:max-h-[calc(100vh-6rem)] print:hidden"
    >
      {sections.map(({ anchor, reference, name, depth }) => (
        <a
          key={anchor}
          href={`#${anchor}`}
          title={name}
          className={`block truncate rounded py-0.5 pr-2 -outline-offset-2 hover:bg-sunken ${INDENTS[depth] ?? INDENTS.at(-1)}`}
        >
          <span className="font-mono text-accent">{reference}</span> {name}
        </a>
      ))}
    </nav>
  );
}

function Section({ section, ...reading }: Reading & { section: LayoutSection }): ReactNode {
  const { anchor, noun, reference, name, usage, note, edits, parts } = section;
  return (
    <section
      id={anchor}
      className="scroll-mt-4 lg:scroll-mt-20 overflow-clip rounded-lg border bg-surface target:border-accent"
    >
      {/* It stays in view, since the rows of one loop are much like another's. */}
      <div className="sticky top-0 z-10 flex break-after-avoid flex-wrap items-baseline gap-x-3 border-b bg-surface px-4 py-2 last:border-0 lg:top-16 print:static">
        <h3 className="text-lg font-semibold">
          <a href={`#${anchor}`} className="hover:underline">
            {reference && (
              <span className="font-normal text-muted">
                {noun} {reference} ·{" "}
              </span>
            )}
            {name}
          </a>
        </h3>
        <p className="text-sm text-muted">{usage}</p>
      </div>
      <div className="space-y-1 border-b px-4 py-2 last:border-0 empty:hidden">
        {note && <p className="text-sm text-muted">{note}</p>}
        <ShownEdits codes={edits} {...reading} />
      </div>
      {parts.length > 0 && <LayoutTable section={section} {...reading} />}
    </section>
  );
}
