"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { guideHref } from "@/lib/core/guide/addresses";
import { Tabs } from "../ui/tabs";

export function GuideTabs({ program, hasCalendar }: { program: string; hasCalendar: boolean }): ReactNode {
  const open = usePathname().split("/")[3] ?? "files";
  const tabs = ["Files", "Edits", "Responses", ...(hasCalendar ? ["Calendar"] : [])].map((label, place) => {
    const part = label.toLowerCase();
    return {
      label,
      href: place === 0 ? guideHref(program) : guideHref(program, part),
      current: part === open,
    };
  });
  return (
    <div className="print:hidden">
      <Tabs label="Guide" tabs={tabs} />
    </div>
  );
}
