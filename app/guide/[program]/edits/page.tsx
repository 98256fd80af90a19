import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EntryList } from "@/components/guide/entry-list";
import { PageHeading } from "@/components/ui/page-heading";
import type { PageProps } from "../../../page-props";
import { openGuide } from "../../open-guide";

export const metadata: Metadata = { title: "Edits" };

export default async function EditsPage({ params, searchParams }: PageProps<"program">): Promise<ReactNode> {
  const { guide, today } = await openGuide((await params).program);
  const { type, effect } = await searchParams;
  return (
    <>
      <PageHeading title="Edits">
        Every rule that a file can break, with what it does to a file that is received today.
      </PageHeading>
      <EntryList guide={guide} today={today} type={type} effect={effect} />
    </>
  );
}
