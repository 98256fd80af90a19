import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Layouts } from "@/components/guide/layouts";
import { whenSent } from "@/components/guide/responses";
import { Notice } from "@/components/ui/notice";
import { PageHeading } from "@/components/ui/page-heading";
import { guideHref, responseHref } from "@/lib/core/guide/addresses";
import type { ResponseChapter } from "@/lib/core/guide/guide";
import type { PageProps } from "../../../../page-props";
import { openGuide } from "../../../open-guide";

type Props = PageProps<"program" | "kind">;

async function chapterOf({ params }: Props): Promise<ResponseChapter> {
  const { program, kind } = await params;
  return (await openGuide(program)).guide.responses.find((each) => each.kind === kind) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: (await chapterOf(props)).title };
}

export default async function ResponsePage(props: Props): Promise<ReactNode> {
  const { program } = await props.params;
  const { guide, today } = await openGuide(program);
  const response = await chapterOf(props);
  const { kind, title, purpose, layouts } = response;
  return (
    <>
      <PageHeading title={title} parent={{ href: guideHref(program, "responses"), label: "Responses" }}>
        {purpose} {whenSent(guide, response)}
      </PageHeading>
      {layouts.length === 0 && (
        <Notice tone="neutral">
          The guide has no table of its fields. Open one in your mailbox to read it.
        </Notice>
      )}
      <Layouts
        guide={guide}
        today={today}
        page={responseHref(program, kind)}
        layouts={layouts}
        version={(await props.searchParams).version}
      />
    </>
  );
}
