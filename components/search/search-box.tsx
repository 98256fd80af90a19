"use client";

import { usePathname, useRouter } from "next/navigation";
import { type FormEvent, type ReactNode, useRef } from "react";
import { useShortcuts } from "../ui/use-shortcuts";
import { useAsked } from "./asked";

const RESULTS = "/search";

export function SearchBox(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [, ask] = useAsked();
  const router = useRouter();
  const path = usePathname();
  useShortcuts([{ keys: ["/"], does: "Search", run: () => focusAll(input.current) }]);

  function submit(event: FormEvent): void {
    event.preventDefault();
    const text = input.current?.value.trim();
    if (text) ask({ text, at: Date.now() });
    if (path !== RESULTS) router.push(RESULTS);
  }

  // The field has no name, so that a form sent before the scripts have loaded puts nothing in the address.
  return (
    <form
      role="search"
      aria-label="Portal"
      onSubmit={submit}
      className="relative w-28 shrink-0 max-sm:grow sm:max-xl:mr-2 sm:max-xl:w-40"
    >
      <input
        ref={input}
        type="search"
        aria-label="Search the portal"
        aria-keyshortcuts="/"
        placeholder="Search"
        autoComplete="off"
        spellCheck={false}
        maxLength={200}
        onKeyDown={({ key, currentTarget }) => key === "Escape" && currentTarget.blur()}
        className="control peer w-full"
      />
      <kbd
        aria-hidden
        className="pointer-events-none absolute top-1.5 right-1.5 hidden rounded border px-1.5 font-mono text-xs/4.5 text-muted peer-placeholder-shown:block peer-focus:hidden"
      >
        /
      </kbd>
    </form>
  );
}

function focusAll(input: HTMLInputElement | null): void {
  input?.focus();
  input?.select();
}
