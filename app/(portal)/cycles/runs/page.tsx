import type { Metadata } from "next";
import { CycleRows, NoCycles } from "@/components/cycles/cycle-rows";
import { CYCLE_STATUS } from "@/components/cycles/statuses";
import { PAGE_SIZE } from "@/components/lists/address";
import { List } from "@/components/lists/list";
import { listCycles } from "@/lib/server/cycles/cycles";
import { cyclesPage } from "../cycles-page";

export const metadata: Metadata = { title: "Cycle runs" };

const path = "/cycles/runs";

const STARTERS = { calendar: { label: "The calendar" }, operator: { label: "An operator" } };

export default cyclesPage(path, async ({ actor, program, query, view }) => {
  const { direction = "desc" } = query;
  const page = await listCycles(actor, { ...query, limit: PAGE_SIZE });
  return (
    <List
      path={path}
      query={query}
      view={view}
      page={page}
      filters={[
        { name: "status", label: "Status", choices: CYCLE_STATUS },
        { name: "by", label: "Started by", choices: STARTERS },
      ]}
      empty={<NoCycles />}
    >
      <CycleRows
        label="Cycles"
        cycles={page.items}
        zone={program.timeZone}
        ordering={{ path, query, sort: "started", direction }}
      />
    </List>
  );
});
