import type { Metadata } from "next";
import { GridRows } from "@/components/cycles/grid-rows";
import { periodFilter, periodLabel } from "@/components/cycles/period-filter";
import { GRID_STATUS } from "@/components/cycles/statuses";
import { List } from "@/components/lists/list";
import { Empty } from "@/components/ui/empty";
import { submissionGrid } from "@/lib/server/cycles/grid";
import { recentPeriods } from "@/lib/server/cycles/periods";
import { cyclesPage } from "../cycles-page";

export const metadata: Metadata = { title: "Who has sent what" };

const path = "/cycles/grid";

export default cyclesPage(path, async ({ actor, program, query, view }) => {
  const grid = await submissionGrid(actor, query);
  const [open, ...ended] = await recentPeriods(program.id);
  return (
    <List
      path={path}
      query={query}
      view={view}
      page={{ items: grid.rows, next: null }}
      filters={[
        { ...periodFilter(ended, program.timeZone), unset: periodLabel(open!, program.timeZone) },
        { name: "status", label: "Status", choices: GRID_STATUS },
      ]}
      empty={<Empty title="No plans yet">Each plan of the program will have a row here.</Empty>}
    >
      <GridRows grid={grid} view={view} />
    </List>
  );
});
