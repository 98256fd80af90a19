import type { Metadata } from "next";
import { LookUpHeading } from "@/components/look-up/look-up-heading";
import { MemberSearch } from "@/components/look-up/member-search";
import { chosenProgram } from "@/lib/server/partners/programs";
import { portalPage } from "../../portal-page";
import { programChoice } from "../../program-choice";
import { findMembers, readTimeline } from "../actions";

export const metadata: Metadata = { title: "Look up members" };

const path = "/look-up/members";

export default portalPage(path, async (visit) => {
  const { query, tabs } = programChoice(visit, path);
  const { id, timeZone, timeline } = await chosenProgram(visit.actor, query.program);
  const timelines = timeline && { program: id, zone: timeZone, read: readTimeline };
  return (
    <>
      <LookUpHeading programs={visit.programs} path={path} query={query} />
      {tabs}
      <MemberSearch
        key={query.program}
        program={query.program}
        on={query.on}
        find={findMembers}
        timelines={timelines}
      />
    </>
  );
});
