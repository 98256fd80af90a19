import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Layouts } from "@/components/guide/layouts";
import { TypeFacts } from "@/components/guide/type-facts";
import { PageHeading } from "@/components/ui/page-heading";
import { guideHref, typeHref } from "@/lib/core/guide/addresses";
import type { TypeChapter } from "@/lib/core/guide/guide";
import { guideSamples } from "@/lib/server/guide/guide";
import type { PageProps } from "../../../../page-props";
import { openGuide } from "../../../open-guide";

type Props = PageProps<"program" | "type">;

async function chapterOf({ params }: Props): Promise<TypeChapter> {
  const { program, type } = await params;
  return (await openGuide(program)).guide.types.find(({ id }) => id === type) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: (await chapterOf(props)).title };
}

export default async function TypePage(props: Props): Promise<ReactNode> {
  const { program } = await props.params;
  const { guide, today } = await openGuide(program);
  const type = await chapterOf(props);
  return (
    <>
      <PageHeading title={type.title} parent={{ href: guideHref(program), label: "Files" }} />
      <TypeFacts guide={guide} type={type} samples={await guideSamples(guide, type.id)} />
      <Layouts
        guide={guide}
        today={today}
        page={typeHref(program, type.id)}
        layouts={type.layouts}
        version={(await props.searchParams).version}
      />
    </>
  );
}
