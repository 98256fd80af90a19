import type { Metadata } from "next";
import { PAGE_SIZE } from "@/components/lists/address";
import { ExportLink, List } from "@/components/lists/list";
import { NOTICE_SUBJECTS, NoticeRows } from "@/components/notices/notice-rows";
import { Empty } from "@/components/ui/empty";
import { PageHeading } from "@/components/ui/page-heading";
import { listNotices } from "@/lib/server/notices/notices";
import { portalPage } from "../portal-page";

export const metadata: Metadata = { title: "Notices" };

const path = "/notices";

export default portalPage(path, async ({ actor, query, programs, zoneOf }) => {
  const { direction = "desc" } = query;
  const page = await listNotices(actor, { ...query, limit: PAGE_SIZE });
  return (
    <>
      <PageHeading
        title="Notices"
        parent={{ href: "/", label: "Home" }}
        actions={<ExportLink path={path} query={query} />}
      >
        Every change that the state has made to an edit, a table or the calendar.
      </PageHeading>
      <List
        path={path}
        query={query}
        page={page}
        filters={[
          { name: "words", label: "Words" },
          { name: "subject", label: "About", choices: NOTICE_SUBJECTS },
        ]}
        empty={<Empty title="No notices yet">The next one will appear here, and on Home.</Empty>}
      >
        <NoticeRows
          notices={page.items}
          withProgram={programs.length > 1}
          zoneOf={zoneOf}
          ordering={{ path, query, sort: "posted", direction }}
        />
      </List>
    </>
  );
});
