import type { Metadata } from "next";
import { PAGE_SIZE } from "@/components/lists/address";
import { ExportLink, List } from "@/components/lists/list";
import { CodeRows } from "@/components/look-up/code-rows";
import { LookUpHeading } from "@/components/look-up/look-up-heading";
import { Empty } from "@/components/ui/empty";
import { CODE_SET_NAMES } from "@/lib/core/encounter/code-lists";
import { CODE_SETS } from "@/lib/core/encounter/reference";
import { listOf } from "@/lib/core/values/words";
import { lookUpCodes } from "@/lib/server/look-up/codes";
import { portalPage } from "../../portal-page";
import { programChoice } from "../../program-choice";

export const metadata: Metadata = { title: "Look up codes" };

const path = "/look-up/codes";

export default portalPage(path, async (visit) => {
  const { query, tabs } = programChoice(visit, path);
  const { sort = "code", direction = "asc" } = query;
  const page = await lookUpCodes(visit.actor, { ...query, sort, direction, limit: PAGE_SIZE });
  const choices = Object.fromEntries(page.sets.map((set) => [set, { label: CODE_SET_NAMES[set] }]));
  const missing = CODE_SETS.filter((set) => !page.sets.includes(set)).map((set) => CODE_SET_NAMES[set]);
  return (
    <>
      <LookUpHeading
        programs={visit.programs}
        path={path}
        query={query}
        actions={<ExportLink path={path} query={query} />}
      />
      {tabs}
      <List
        path={path}
        query={query}
        view={{ program: query.program }}
        page={page}
        filters={[
          { name: "search", label: "Code or words" },
          { name: "set", label: "Code set", choices },
          { name: "on", label: "Date of service", type: "date" },
        ]}
        empty={
          <Empty title="No codes are loaded">The state’s operator loads them under Reference data.</Empty>
        }
      >
        <CodeRows page={page} ordering={{ path, query, sort, direction }} />
      </List>
      {missing.length > 0 && (
        <p className="text-sm text-muted">
          These lists are not loaded, so their codes are checked for form only: {listOf(missing, "and")}.
        </p>
      )}
    </>
  );
});
