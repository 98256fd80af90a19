"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { Link } from "../ui/link";

export interface Section {
  href: string;
  label: string;
}

export const TAB_CLASS =
  "flex h-10 items-center gap-1 border-y-2 border-transparent px-2.5 font-medium text-muted -outline-offset-2 hover:text-ink aria-[current]:border-b-accent aria-[current]:text-ink max-sm:h-9 max-sm:px-1.5 max-sm:text-sm xl:h-12 xl:px-2";

interface SectionMenuProps {
  label: string;
  sections: readonly Section[];
  /** The address of the section that is open. */
  current: string;
}

/** Several sections behind one tab. They are plain links, so Tab moves through them and Escape closes it. */
export function SectionMenu({ label, sections, current }: SectionMenuProps): ReactNode {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  const tab = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const closeIfOutside = ({ target }: Event): void => {
      if (!menu.current?.contains(target as Node)) setOpen(false);
    };
    const listening = new AbortController();
    for (const event of ["pointerdown", "focusin"]) addEventListener(event, closeIfOutside, listening);
    return () => listening.abort();
  }, []);

  function close(): void {
    setOpen(false);
    tab.current?.focus();
  }

  return (
    <div ref={menu} className="sm:relative" onKeyDown={({ key }) => key === "Escape" && close()}>
      <button
        ref={tab}
        type="button"
        aria-expanded={open}
        aria-current={sections.some(({ href }) => href === current) || undefined}
        onClick={() => setOpen(!open)}
        className={TAB_CLASS}
      >
        {label}
        <svg viewBox="0 0 10 10" aria-hidden className="size-2.5 fill-none stroke-current stroke-[1.5]">
          <path d="m1.5 3.5 3.5 3.5 3.5-3.5" />
        </svg>
      </button>
      <ul
        hidden={!open}
        className="absolute top-full right-0 z-10 w-44 rounded-md border bg-surface py-1 shadow-lg xl:left-0"
      >
        {sections.map(({ href, label }) => (
          <li key={href}>
            <Link
              href={href}
              aria-current={href === current ? "page" : undefined}
              onClick={close}
              className="block px-3 py-1.5 -outline-offset-2 hover:bg-sunken aria-[current]:font-semibold"
            >
              {label}
            </Link>
          </li>
        ))}
      </ul>
    </div>
  );
}
