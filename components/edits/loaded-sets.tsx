import type { ReactNode } from "react";
import { CODE_SET_NAMES } from "@/lib/core/encounter/code-lists";
import { CODE_SETS, type CodeSet } from "@/lib/core/encounter/reference";
import { listOf } from "@/lib/core/values/words";
import { Aside } from "../ui/aside";

/** Says so where the state has loaded some sets of codes and not others. */
export function LoadedSets({ sets }: { sets: readonly CodeSet[] }): ReactNode {
  if (sets.length === 0 || sets.length === CODE_SETS.length) return null;
  const names = sets.map((set) => CODE_SET_NAMES[set]);
  return <Aside>Loaded: only {listOf(names, "and")}</Aside>;
}
