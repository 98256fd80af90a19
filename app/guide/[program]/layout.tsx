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
      <div className="top-0 z-20 -mt-4 flex flex-wrap items-center gap-x-5 gap-y-2 border-b bg-canvas py-2 lg:sticky lg:h-16 print:static">
        <p className="leading-tight">
          <span className="block text-lg font-semibold">{name}</span>
          <span className="text-xs text-muted">As of {dayInWords(today)}</span>
        </p>
        <GuideTabs program={id} hasCalendar={Boolean(calendar)} />
        <GuideSearch key={id} program={id} />
      </div>
      {/* What has the focus must not scroll in under the bar. */}
      <div className="space-y-5 [print-color-adjust:exact] [&_:is(a,summary)]:scroll-mt-32">{children}</div>
    </>
  );
}
