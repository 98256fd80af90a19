import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { CycleCalendar } from "@/components/cycles/calendar";
import { NextMailings } from "@/components/guide/responses";
import { PageHeading } from "@/components/ui/page-heading";
import { guideCalendar } from "@/lib/server/guide/guide";
import type { PageProps } from "../../../page-props";
import { openGuide } from "../../open-guide";

export const metadata: Metadata = { title: "Calendar" };

const CUT_OFFS = 10;

export default async function CalendarPage({ params }: PageProps<"program">): Promise<ReactNode> {
  const { guide } = await openGuide((await params).program);
  const view = (await guideCalendar(guide, CUT_OFFS)) ?? notFound();
  return (
    <>
      <PageHeading title="Calendar">
        A cycle processes the production files that are received by its cut-off. The days that the state has
        added or skipped are included.
      </PageHeading>
      <CycleCalendar view={view} />
      <NextMailings guide={guide} view={view} />
    </>
  );
}
