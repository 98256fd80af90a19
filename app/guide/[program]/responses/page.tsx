import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ResponseRows } from "@/components/guide/responses";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { Panel } from "@/components/ui/panel";
import { countOf } from "@/lib/core/values/words";
import type { PageProps } from "../../../page-props";
import { openGuide } from "../../open-guide";

export const metadata: Metadata = { title: "Responses" };

export default async function ResponsesPage({ params }: PageProps<"program">): Promise<ReactNode> {
  const { guide } = await openGuide((await params).program);
  const { id, mailboxDays } = guide.program;
  const answers = guide.responses.filter(({ mailing }) => !mailing);
  const scheduled = guide.responses.filter(({ mailing }) => mailing);
  return (
    <>
      <PageHeading title="Responses">
        What comes back to your mailbox
        {mailboxDays ? `, where it stays for ${countOf(mailboxDays, "day")}` : ""}. To read one in plain
        words, <Link href={`/check?program=${id}`}>drop it on the check page</Link>.
      </PageHeading>
      <Panel title="Answers and notices">
        <ResponseRows guide={guide} responses={answers} label="Answers and notices" />
      </Panel>
      {scheduled.length > 0 && (
        <Panel title="Scheduled files">
          <ResponseRows guide={guide} responses={scheduled} label="Scheduled files" />
        </Panel>
      )}
    </>
  );
}
