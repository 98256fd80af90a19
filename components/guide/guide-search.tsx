"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { guideHref, LONGEST_SEARCH } from "@/lib/core/guide/addresses";
import type { HitGroup } from "@/lib/core/guide/search";
import { countOf } from "@/lib/core/values/words";
import { fetchJson } from "../shell/fetch-json";
import { Empty } from "../ui/empty";
import { useShortcuts } from "../ui/use-shortcuts";
import { Hits } from "./hits";

const PAUSE_IN_TYPING_MS = 120;

/** The server searches, so that no rule book comes to the browser. The hits are plain links, which arrows also reach. */
export function GuideSearch({ program }: { program: string }): ReactNode {
  const [typed, setTyped] = useState("");
  const [words, setWords] = useState("");
  const [isOpen, setOpen] = useState(false);
  const frame = useRef<HTMLDivElement>(null);
  const box = useRef<HTMLInputElement>(null);
  useShortcuts([{ keys: ["/"], does: "Search the guide", run: () => box.current?.focus() }]);
  useEffect(() => {
    const timer = setTimeout(() => setWords(typed.trim()), PAUSE_IN_TYPING_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  const search = (asked: string): Promise<{ groups: HitGroup[] }> =>
    fetchJson(guideHref(program, "search"), { method: "POST", body: JSON.stringify({ words: asked }) });
  const { data, error } = useQuery({
    queryKey: ["guide", program, words],
    queryFn: () => search(words),
    enabled: words !== "",
    placeholderData: keepPreviousData,
  });

  function move(event: KeyboardEvent): void {
    const stops = [box.current!, ...frame.current!.querySelectorAll<HTMLElement>("[data-stop]")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      setOpen(true);
      stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
    } else if (event.key === "Escape") {
      box.current?.focus();
      setOpen(false);
    }
  }

  /** Enter may come before the hits of what has been typed. */
  async function openBest(): Promise<void> {
    const best = (await search(typed).catch(() => undefined))?.groups[0]?.hits[0];
    if (best) location.assign(best.href);
    setOpen(!best);
  }

  const shown = isOpen && words !== "" && (data || error);
  const total = data?.groups.reduce((sum, group) => sum + group.total, 0) ?? 0;
  return (
    <div
      ref={frame}
      role="search"
      className="relative ml-auto min-w-0 flex-1 basis-72 lg:max-w-xl print:hidden"
      onKeyDown={move}
      onBlur={({ relatedTarget }) => setOpen(Boolean(frame.current?.contains(relatedTarget)))}
    >
      <input
        ref={box}
        type="search"
        aria-label="Search the guide"
        placeholder="Search edits, fields, segments and responses ( / )"
        autoComplete="off"
        spellCheck={false}
        maxLength={LONGEST_SEARCH}
        className="control h-9 w-full px-3"
        value={typed}
        onChange={({ target }) => {
          setTyped(target.value);
          setOpen(true);
        }}
        onFocus={({ target }) => {
          target.select();
          setOpen(true);
        }}
        onKeyDown={({ key }) => key === "Enter" && void openBest()}
      />
      <p role="status" className="sr-only">
        {shown && `${countOf(total, "result")}. The down arrow reaches them.`}
      </p>
      {shown && (
        <div
          tabIndex={-1}
          className="absolute top-full right-0 z-20 mt-1 max-h-[75vh] w-full overflow-y-auto rounded-lg border bg-surface shadow-lg"
        >
          {error && (
            <p role="alert" className="p-4 text-bad">
              {error.message}
            </p>
          )}
          {data?.groups.map((group) => (
            <Hits key={`${words} ${group.title}`} group={group} onChoose={() => setOpen(false)} />
          ))}
          {data?.groups.length === 0 && (
            <Empty title="Nothing in this guide matches">
              Try an edit’s code, a field’s reference or its plain name, or fewer words.
            </Empty>
          )}
        </div>
      )}
    </div>
  );
}
