import type { ReactNode } from "react";
import { RunNow } from "@/components/cycles/run-now";
import { addressOf, type ListQuery } from "@/components/lists/address";
import { ExportLink } from "@/components/lists/list";
import { PageHeading } from "@/components/ui/page-heading";
import { Tabs } from "@/components/ui/tabs";
import type { Program } from "@/lib/core/program";
import type { Actor } from "@/lib/server/auth/actor";
import { operatedPrograms } from "@/lib/server/cycles/operator";
import { chosenProgram } from "@/lib/server/partners/programs";
import { portalPage } from "../portal-page";
import { programChoice } from "../program-choice";
import { runCycleNow } from "./actions";

const PAGES = {
  "/cycles": {
    label: "Calendar",
    about: "When the state processes production files, and the hour by which it must have them.",
  },
  "/cycles/transmissions": {
    label: "Transmission summary",
    about: "How each file fared at validation, and whether it has gone into the ledger.",
  },
  "/cycles/grid": {
    label: "Who has sent what",
    about: "Each plan’s production files, from one cut-off to the next.",
  },
  "/cycles/runs": { label: "Runs", about: "Open a cycle for its progress, its totals and its results." },
};

interface Visit {
  actor: Actor;
  program: Program;
  operates: boolean;
  query: ListQuery;
  /** The part of the address that every link to these pages keeps. */
  view: ListQuery;
}

/** One of the pages on a single program's cycles, under their common heading. Plans have the first alone. */
export function cyclesPage(
  path: keyof typeof PAGES,
  render: (visit: Visit) => Promise<ReactNode>,
): ReturnType<typeof portalPage<never>> {
  return portalPage(path, async (visit) => {
    const { actor, programs } = visit;
    const { query, tabs } = programChoice(visit, path);
    const program = await chosenProgram(actor, query.program);
    const operates = operatedPrograms(actor).includes(program.id);
    const view = { program: programs.length > 1 ? program.id : undefined };

    const content = await render({ actor, program, operates, query, view });
    const actions = (
      <>
        {path !== "/cycles" && <ExportLink path={path} query={query} />}
        <RunNow run={runCycleNow.bind(null, program.id)} />
      </>
    );
    return (
      <>
        <PageHeading title="Cycles" actions={operates && actions}>
          {PAGES[path].about}
        </PageHeading>
        {tabs}
        {operates && (
          <Tabs
            label="Cycles"
            tabs={Object.entries(PAGES).map(([each, { label }]) => ({
              href: addressOf(each, view),
              label,
              current: each === path,
            }))}
          />
        )}
        {content}
      </>
    );
  });
}
