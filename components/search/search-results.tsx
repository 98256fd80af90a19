"use client";

import { useQuery } from "@tanstack/react-query";
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { sum } from "@/lib/core/values/money";
import { countOf } from "@/lib/core/values/words";
import { resultOf } from "../shell/action-result";
import { Button } from "../ui/button";
import { Empty } from "../ui/empty";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { useAsked } from "./asked";
import { FoundGroup, RESULT_LINKS, type Searching } from "./found-group";

const BOX = "rounded-lg border bg-surface";

const WITH_CLAIMS = {
  hint: "A CRN, your plan’s claim number, a member’s ID or name, a provider’s NPI, state ID or name, or a file’s name or control number.",
  advice:
    "Give a number or an ID whole, and a member’s last name from its start. For a member or provider with no claims, use",
};
const WITHOUT_CLAIMS = {
  hint: "Any part of a file’s name. Members and providers are under Look up.",
  advice: "Search finds files by name. For a member and their timeline, or a provider, use",
};

export function SearchResults({ withClaims, ...searching }: Searching & { withClaims: boolean }): ReactNode {
  const { hint, advice } = withClaims ? WITH_CLAIMS : WITHOUT_CLAIMS;
  const [asked] = useAsked();
  const results = useRef<HTMLDivElement>(null);
  const { data, refetch } = useQuery({
    queryKey: ["search", asked?.at],
    queryFn: () => resultOf(searching.find({ text: asked!.text })),
    enabled: asked !== null,
    networkMode: "always",
    // Each search is audited, so only the user starts one.
    staleTime: Infinity,
    gcTime: 0,
  });
  useEffect(() => results.current?.querySelector<HTMLElement>(RESULT_LINKS)?.focus(), [data]);

  if (!asked) {
    return (
      <div className={BOX}>
        <Empty title="Press / and type what you know">
          {hint} Each search is recorded, without what you typed.
        </Empty>
      </div>
    );
  }
  if (data && "refused" in data) {
    const title = data.refused.errors?.[0]?.message ?? data.refused.message;
    return (
      <Notice
        tone="bad"
        role="alert"
        title={title}
        action={<Button onClick={() => refetch()}>Try again</Button>}
      />
    );
  }

  const groups = data?.value.groups;
  const count = countOf(
    sum(groups ?? [], ({ items }) => items.length),
    "result",
  );
  const found = groups?.some(({ next }) => next) ? "The newest results" : count;
  return (
    <div ref={results} onKeyDown={step} className="space-y-5">
      <p role="status" className="wrap-anywhere text-muted">
        {groups ? `${found} for “${asked.text}”` : "Searching…"}
      </p>
      {groups?.length === 0 && (
        <div className={BOX}>
          <Empty title="Nothing matches">
            {advice} <Link href="/look-up">Look up</Link>.
          </Empty>
        </div>
      )}
      {groups?.map((group) => (
        <FoundGroup key={`${asked.at} ${group.kind}`} first={group} text={asked.text} {...searching} />
      ))}
    </div>
  );
}

/** The arrow keys move from result to result, through all the groups. */
function step(event: KeyboardEvent<HTMLElement>): void {
  const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const links = [...event.currentTarget.querySelectorAll<HTMLElement>(RESULT_LINKS)];
  const place = links.findIndex((link) => link.closest("tr")?.contains(event.target as Node));
  if (!by || place < 0) return;
  event.preventDefault();
  links[place + by]?.focus();
}
