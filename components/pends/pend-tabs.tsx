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
  { segment: "state", label: "State’s queue" },
];

export function PendTabs(): ReactNode {
  const open = useSelectedLayoutSegment();
  const tabs = SECTIONS.map(({ segment, label }) => ({
    href: segment ? `/pends/${segment}` : "/pends",
    label,
    current: segment === open,
  }));
  return <Tabs label="Pends" tabs={tabs} />;
}
