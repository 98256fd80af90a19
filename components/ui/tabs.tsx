import type { ReactNode } from "react";
import { Link } from "./link";

export const TAB_CLASS =
  "flex min-h-8 items-center wrap-anywhere rounded-md px-3 font-medium text-muted hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent aria-[current]:ring-1 aria-[current]:ring-accent/40 aria-[current]:ring-inset max-sm:px-2";

interface TabsProps {
  label: string;
  tabs: readonly { href: string; label: string; current: boolean }[];
}

/** Links to the sibling pages of this one. */
export function Tabs({ label, tabs }: TabsProps): ReactNode {
  return (
    <nav aria-label={label} className="flex flex-wrap gap-1">
      {tabs.map((tab) => (
        <Link
          key={`${tab.href} ${tab.label}`}
          href={tab.href}
          aria-current={tab.current || undefined}
          className={TAB_CLASS}
        >
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
