import type { Metadata } from "next";
import type { ReactNode } from "react";
import { GuideSearch } from "@/components/guide/guide-search";
import { GuideTabs } from "@/components/guide/guide-tabs";
import { dayInWords } from "@/lib/core/calendar/words";
import type { PageProps } from "../../page-props";
import { openGuide } from "../open-guide";

type LayoutProps = Pick<PageProps<"program">, "params"> & { children: ReactNode };

export async function generateMetadata({ params }: LayoutProps): Promise<Metadata> {
  const { name } = (await openGuide((await params).program)).guide.program;
  return { title: { default: `${name} companion guide`, template: `%s · ${name} guide · Portico` } };
}

export default async function ProgramGuide({ params, children }: LayoutProps): Promise<ReactNode> {
  const { guide, today } = await openGuide((await params).program);
  const { id, name, calendar } = guide.program;
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-5 gap-y-2 border-b pb-4">
        <p className="leading-tight">
          <span className="block text-lg font-semibold">{name}</span>
          <span className="text-xs text-muted">As of {dayInWords(today)}</span>
        </p>
        <GuideTabs program={id} hasCalendar={Boolean(calendar)} />
        <GuideSearch key={id} program={id} />
      </div>
      {children}
    </>
  );
}
