import { useState } from "react";
import type { Cause } from "@/lib/core/edits/finding";

interface Chosen {
  cause: Cause;
  /** Of the cause among all. */
  causeNumber: number;
  /** Of the finding among the cause's. */
  position: number;
  choose(causeNumber: number, position: number): void;
}

/**
 * The finding that is open. When a fix clears it, the next of its cause takes its place, and when the cause is gone,
 * the cause that followed.
 */
export function useOpenFinding(causes: readonly Cause[]): Chosen {
  const [chosen, setChosen] = useState({ key: causes[0]!.key, causeNumber: 0, position: 0 });
  const found = causes.findIndex(({ key }) => key === chosen.key);
  const causeNumber = found < 0 ? Math.min(chosen.causeNumber, causes.length - 1) : found;
  const cause = causes[causeNumber]!;
  const position = found < 0 ? 0 : Math.min(chosen.position, cause.count - 1);
  const choose = (number: number, at: number): void =>
    setChosen({ key: causes[number]!.key, causeNumber: number, position: at });
  return { cause, causeNumber, position, choose };
}
