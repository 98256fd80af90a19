"use client";

import { useSelectedLayoutSegment } from "next/navigation";
import type { ReactNode } from "react";
import { Tabs } from "../ui/tabs";

const SECTIONS = [
  { segment: null, label: "Queue" },
  { segment: "bulk", label: "Bulk changes" },
  { segment: "requests", label: "Requests" },
  { segment: "resend", label: "To resend" },
  { segment: "downloads", label: "Downloads" },
  { segment: "state", label: "State’s queue", forOperator: true },
];

export function PendTabs({ operates }: { operates: boolean }): ReactNode {
  const open = useSelectedLayoutSegment();
  const tabs = SECTIONS.filter(({ forOperator }) => operates || !forOperator).map(({ segment, label }) => ({
    href: segment ? `/pends/${segment}` : "/pends",
    label,
    current: segment === open,
  }));
  return <Tabs label="Pends" tabs={tabs} />;
}
