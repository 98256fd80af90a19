import type { ReactNode } from "react";
import { addressOf, type ListQuery } from "@/components/lists/address";
import { Tabs } from "@/components/ui/tabs";
import type { Program } from "@/lib/core/program";

/** For a page that shows one program at a time. A user of several starts in the first, and gets tabs for the rest. */
export function programChoice(
  { query, programs }: { query: ListQuery; programs: readonly Program[] },
  path: string,
): { query: ListQuery; tabs: ReactNode } {
  if (programs.length < 2) return { query, tabs: null };
  const chosen = query.program || programs[0]!.id;
  const tabs = programs.map(({ id, name }) => ({
    href: addressOf(path, { program: id }),
    label: name,
    current: id === chosen,
  }));
  return { query: { ...query, program: chosen }, tabs: <Tabs label="Program" tabs={tabs} /> };
}
