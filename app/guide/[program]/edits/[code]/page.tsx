import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { editLabel } from "@/components/encounters/edit-words";
import { EffectBadge } from "@/components/guide/effects";
import { EntryFacts } from "@/components/guide/entry-facts";
import { EntryPlaces } from "@/components/guide/entry-places";
import { PageHeading } from "@/components/ui/page-heading";
import { guideHref } from "@/lib/core/guide/addresses";
import type { Entry } from "@/lib/core/guide/entries";
import type { PageProps } from "../../../../page-props";
import { openGuide } from "../../../open-guide";

type Props = PageProps<"program" | "code">;

async function entryOf({ params }: Props): Promise<Entry> {
  const { program, code } = await params;
  const { entries } = (await openGuide(program)).guide;
  // A state's code may have a character that an address escapes, and Next.js leaves it escaped.
  return [...entries.values()].find((each) => encodeURIComponent(each.code) === code) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: editLabel(await entryOf(props)) };
}

export default async function EntryPage(props: Props): Promise<ReactNode> {
  const { program } = await props.params;
  const { guide, today } = await openGuide(program);
  const entry = await entryOf(props);
  return (
    <>
      <PageHeading
        title={editLabel(entry)}
        parent={{ href: guideHref(program, "edits"), label: "Edits" }}
        badges={<EffectBadge entry={entry} today={today} />}
      />
      <EntryFacts guide={guide} entry={entry} today={today}>
        <EntryPlaces guide={guide} code={entry.code} />
      </EntryFacts>
    </>
  );
}
