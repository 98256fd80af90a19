import { type ReactNode, useState } from "react";
import type { HitGroup } from "@/lib/core/guide/search";
import { formatCount } from "../ui/format";

const SHOWN_AT_FIRST = 5;

/** Its links are the browser's own, which alone mark the row that a fragment names. */
export function Hits({ group, onChoose }: { group: HitGroup; onChoose(): void }): ReactNode {
  const [isWhole, setWhole] = useState(false);
  const { title, total, hits } = group;
  const shown = isWhole ? hits : hits.slice(0, SHOWN_AT_FIRST);
  return (
    <section aria-label={title}>
      <h2 className="flex justify-between bg-sunken px-3 py-1 text-xs font-medium text-muted">
        {title} <span>{shown.length < total ? `${shown.length} of ${formatCount(total)}` : total}</span>
      </h2>
      <ul className="divide-y" onClick={({ target }) => (target as Element).closest("a") && onChoose()}>
        {shown.map(({ reference, name, detail, href, links }) => (
          <li key={href} className="px-3 py-1.5 focus-within:bg-accent-soft hover:bg-sunken">
            <a href={href} data-stop className="block py-px">
              <span className="font-medium text-accent">{name}</span>{" "}
              <span className="inline-block font-mono text-sm">{reference}</span>
            </a>
            <p className="flex flex-wrap items-baseline gap-x-3 text-xs">
              <span className="min-w-0 flex-1 basis-48 truncate text-muted">{detail}</span>
              {links.map((link) => (
                <a key={link.href} href={link.href} className="link py-0.75">
                  {link.label}
                </a>
              ))}
            </p>
          </li>
        ))}
      </ul>
      {hits.length > SHOWN_AT_FIRST && (
        <button
          type="button"
          data-stop
          className="w-full border-t px-3 py-1.5 text-left text-sm text-accent -outline-offset-2 hover:bg-sunken"
          onClick={() => setWhole(!isWhole)}
        >
          {isWhole ? "Show fewer" : `Show ${hits.length - SHOWN_AT_FIRST} more`}
        </button>
      )}
    </section>
  );
}
