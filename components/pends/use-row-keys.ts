import { type KeyboardEvent, type RefObject, useRef } from "react";

interface RowKeys {
  /** For the element around the table. Each row has one link marked `data-opens`. */
  around: { ref: RefObject<HTMLDivElement | null>; onKeyDown(event: KeyboardEvent): void };
  /** The row that has the focus, from 0, or else -1. */
  place(): number;
  move(step: 1 | -1): void;
}

/** The current row is simply the one with the focus, so a screen reader follows it and Enter opens its link. */
export function useRowKeys(): RowKeys {
  const ref = useRef<HTMLDivElement>(null);
  const links = (): HTMLElement[] => [...(ref.current?.querySelectorAll<HTMLElement>("[data-opens]") ?? [])];
  const place = (): number =>
    links().findIndex((link) => link.closest("tr")?.contains(document.activeElement));
  const move = (step: 1 | -1): void => links()[Math.max(0, place() + step)]?.focus();

  // Outside the table, arrows go on scrolling the page.
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") move(event.key === "ArrowDown" ? 1 : -1);
    else if (event.key === "Enter" && event.target instanceof HTMLInputElement) links()[place()]?.click();
    else return;
    event.preventDefault();
  };
  return { around: { ref, onKeyDown }, place, move };
}
