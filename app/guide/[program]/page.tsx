import type { ReactNode } from "react";
import { NextCutOff } from "@/components/cycles/next-cut-off";
import { Effects } from "@/components/guide/effects";
import { TypeRows } from "@/components/guide/type-rows";
import { buttonClass } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { Panel } from "@/components/ui/panel";
import { guideHref } from "@/lib/core/guide/addresses";
import { guideCalendar } from "@/lib/server/guide/guide";
import type { PageProps } from "../../page-props";
import { openGuide } from "../open-guide";

export default async function GuidePage({ params }: PageProps<"program">): Promise<ReactNode> {
  const { guide, today } = await openGuide((await params).program);
  const { id, name } = guide.program;
  const calendar = await guideCalendar(guide, 1);
  return (
    <>
      <PageHeading
        title={`${name}: companion guide`}
        actions={
          <Link href={`/check?program=${id}`} className={`${buttonClass("primary")} print:hidden`}>
            Check a file
          </Link>
        }
      >
        What to send, how it is checked, and what comes back. It is made from the very rules that check your
        files{calendar && ", with the settings and the calendar as the state has them today"}.
      </PageHeading>
      {calendar && (
        <NextCutOff
          view={calendar}
          withProgram={false}
          action={<Link href={guideHref(id, "calendar")}>See the calendar</Link>}
        />
      )}
      <Panel title="Files that you send" note="Each has its layout, its samples and its edits.">
        <TypeRows guide={guide} />
      </Panel>
      <Panel title="What a finding does">
        <Effects guide={guide} today={today} />
      </Panel>
    </>
  );
}
