import type { Metadata } from "next";
import { KeepFresh } from "@/components/cycles/keep-fresh";
import { periodFilter } from "@/components/cycles/period-filter";
import { FILE_STATUS, STAGING_STATUS } from "@/components/cycles/statuses";
import { TransmissionRows } from "@/components/cycles/transmission-rows";
import { PAGE_SIZE } from "@/components/lists/address";
import { MODE_FILTER } from "@/components/lists/filters";
import { List } from "@/components/lists/list";
import { Empty } from "@/components/ui/empty";
import { typeLabel } from "@/lib/core/record-kinds";
import { recentPeriods } from "@/lib/server/cycles/periods";
import { listTransmissions } from "@/lib/server/cycles/transmissions";
import { actOnFile } from "../../files/actions";
import { planFilter } from "../../plan-filter";
import { cyclesPage } from "../cycles-page";

export const metadata: Metadata = { title: "Transmission summary" };

const path = "/cycles/transmissions";

export default cyclesPage(path, async ({ actor, program, query, view }) => {
  const { sort = "received", direction = "desc" } = query;
  const page = await listTransmissions(actor, { ...query, limit: PAGE_SIZE });
  const types = Object.fromEntries(program.fileTypes.map(({ id }) => [id, { label: typeLabel(id) }]));
  return (
    <List
      path={path}
      query={query}
      view={view}
      page={page}
      filters={[
        { name: "name", label: "File name" },
        ...(await planFilter(actor)),
        { name: "type", label: "Type", choices: types },
        periodFilter(await recentPeriods(program.id), program.timeZone),
        { name: "fileStatus", label: "File status", choices: FILE_STATUS },
        { name: "stagingStatus", label: "Staging status", choices: STAGING_STATUS },
        MODE_FILTER,
      ]}
      narrowedTo={query.cycle ? { name: "cycle", label: "Only the files of one cycle" } : undefined}
      empty={<Empty title="No files yet">A file appears here as soon as a plan sends it.</Empty>}
    >
      {page.items.some(({ underWay }) => underWay) && <KeepFresh />}
      <TransmissionRows
        label="Transmission summary"
        files={page.items}
        zone={program.timeZone}
        ordering={{ path, query, sort, direction }}
        perform={actOnFile}
      />
    </List>
  );
});
