import type { ReactNode } from "react";
import { PendTabs } from "@/components/pends/pend-tabs";

export default function PendsLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <PendTabs />
      {children}
    </>
  );
}
