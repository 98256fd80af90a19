import { useState } from "react";

export interface Selection {
  /** Every pend that matches, on this page or not. */
  all: boolean;
  crns: readonly string[];
  has(crn: string): boolean;
  set(crns: readonly string[], chosen: boolean): void;
  selectAll(): void;
  clear(): void;
}

/** It lasts from page to page. Unticking one of "all" leaves the rest of the page. */
export function useSelection(page: readonly string[]): Selection {
  const [chosen, choose] = useState<readonly string[] | "all">([]);
  const crns = chosen === "all" ? page : chosen;
  return {
    all: chosen === "all",
    crns,
    has: (crn) => crns.includes(crn),
    set: (these, on) => choose([...crns.filter((crn) => !these.includes(crn)), ...(on ? these : [])]),
    selectAll: () => choose("all"),
    clear: () => choose([]),
  };
}
