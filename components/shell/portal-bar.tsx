"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { SearchBox } from "../search/search-box";
import { leave } from "../session/shared";
import { Button } from "../ui/button";
import { Link } from "../ui/link";
import { type Section, SectionMenu, TAB_CLASS } from "./section-menu";

interface PortalBarProps {
  sections: readonly Section[];
  /** Those that only an operator changes. */
  managed: readonly Section[];
  email: string;
  /** The plan or the state for which the user works. */
  organization: string;
}

export function PortalBar({ sections, managed, email, organization }: PortalBarProps): ReactNode {
  const current = `/${usePathname().split("/")[1]}`;
  return (
    <>
      <nav
        aria-label="Main"
        className="relative flex flex-wrap max-xl:order-last max-xl:w-full max-sm:-mx-1.5 sm:max-xl:-mx-2.5"
      >
        {sections.map(({ href, label }) => (
          <Link
            key={href}
            href={href}
            aria-current={href === current ? "page" : undefined}
            className={TAB_CLASS}
          >
            {label}
          </Link>
        ))}
        {managed.length > 0 && <SectionMenu label="Manage" sections={managed} current={current} />}
      </nav>
      <div className="flex min-w-0 flex-1 basis-84 items-center justify-end gap-2 py-2">
        <SearchBox />
        <p className="min-w-0 text-right text-xs/4 *:block *:truncate">
          <span title={organization} className="font-medium">
            {organization}
          </span>
          <Link href="/account" title="Your account" className="link relative -my-1 py-1">
            <span className="sr-only">Your account: </span>
            {email}
          </Link>
        </p>
        <span className="-mr-3 shrink-0">
          <Button variant="quiet" onClick={leave}>
            Sign out
          </Button>
        </span>
      </div>
    </>
  );
}
