import { editLabel } from "@/components/encounters/edit-words";
import type { Filter } from "@/components/lists/filters";
import { DUE_STATUS, FORMS } from "@/components/pends/words";
import { catalogue } from "@/lib/core/catalogue";
import type { Program } from "@/lib/core/program";
import { can, type Actor } from "@/lib/server/auth/actor";
import type { Assignee } from "@/lib/server/pends/assign";
import type { PendFilter } from "@/lib/server/pends/filter";
import { filesWithPends, type PendGroup } from "@/lib/server/pends/groups";

interface Offered {
  program: Program;
  groups: readonly PendGroup[];
  assignees: readonly Assignee[];
}

function choicesOf<Item>(items: readonly Item[], entry: (item: Item) => [string, string]): Filter["choices"] {
  return Object.fromEntries(items.map(entry).map(([value, label]) => [value, { label }]));
}

export async function queueFilters(
  actor: Actor,
  filter: PendFilter,
  { program, groups, assignees }: Offered,
): Promise<Filter[]> {
  // A chosen cause stays a choice once its last pend is cleared, or applying the form would drop it.
  const codes = [...groups.map(({ code }) => code), ...(filter.code ? [filter.code] : [])];
  const people = [
    ...(can(actor, "correct") ? [{ id: "me", email: "Me" }] : []),
    { id: "nobody", email: "Nobody" },
    ...assignees,
  ];
  const titled = (code: string): [string, string] => [
    code,
    editLabel(catalogue(program).get(code) ?? { code, title: code }),
  ];
  return [
    { name: "code", label: "Cause", choices: choicesOf(codes, titled) },
    {
      name: "submission",
      label: "File",
      choices: choicesOf(await filesWithPends(actor, filter), ({ id, name }) => [id, name]),
    },
    {
      name: "assignee",
      label: "Assigned to",
      unset: "Anyone",
      choices: choicesOf(people, ({ id, email }) => [id, email]),
    },
    { name: "member", label: "Member ID", value: filter.member },
    { name: "provider", label: "Provider NPI or ID" },
    { name: "form", label: "Form", choices: FORMS, more: true },
    { name: "due", label: "Deadline", choices: DUE_STATUS, more: true },
    {
      name: "settledBy",
      label: "Settled by",
      choices: { plan: { label: "The plan" }, state: { label: "The state" } },
      more: true,
    },
    { name: "serviceFrom", label: "Service from", type: "date", more: true },
    { name: "serviceTo", label: "Service to", type: "date", more: true },
    { name: "pendedFrom", label: "Pended from", type: "date", more: true },
    { name: "pendedTo", label: "Pended to", type: "date", more: true },
  ];
}
