import { z } from "zod";
import { catalogue, type CataloguedEdit, isOurCode } from "@/lib/core/catalogue";
import type { DataSet } from "@/lib/core/edits/edit";
import { SEVERITIES, type Severity } from "@/lib/core/edits/finding";
import {
  allowedEffects,
  defaultSchedule,
  type Effect,
  effectOn,
  type Schedule,
  scheduleOf,
  settingName,
} from "@/lib/core/edits/settings";
import { CODE_SETS, type CodeSet, dataSetsOf } from "@/lib/core/encounter/reference";
import type { Program } from "@/lib/core/program";
import type { Day } from "@/lib/core/values/day";
import { loadProgram } from "@/lib/programs";
import { type Actor, can } from "../auth/actor";
import { direction, type Page, pageOfAll, pageQuery, parseQuery, type Query } from "../paging";
import { chosenProgram, dayIn, programSettings } from "../partners/programs";
import { loadedLists } from "../reference/editions";
import { notFound } from "../refusal";
import { shortText } from "../text";

export const ALL_EFFECTS = [...SEVERITIES, "off"] as const;

export interface EditRow {
  code: string;
  /** Whether the code is one of ours, and not one that the state prints. */
  ours: boolean;
  title: string;
  fix: string;
  source: string;
  /** Only an edit on the encounter can be set. */
  checks: "encounter" | "file";
  /** On what is received today. */
  effect: Severity | "off";
  schedule: Schedule<Severity | "off">;
  /** The periods that have yet to begin. */
  coming: Schedule<Severity | "off">;
  /** Whether the operator has set it. */
  changed: boolean;
  needs: DataSet | null;
  /** False while the edit is skipped for want of its data. */
  loaded: boolean;
  /** For an edit that needs codes, the sets that are loaded. It passes over a code of any other. */
  codeSets: CodeSet[];
}

export interface EditDetail
  extends EditRow, Pick<CataloguedEdit, "replacementOnly" | "overridable" | "settledByState"> {
  program: string;
  today: Day;
  byDefault: Schedule<Severity | "off">;
  /** The types of file that can raise one of the file's own edits. */
  fileTypes: string[];
  /** For an operator, where the edit can be set. `seen` goes back with a change, to show what it was made on. */
  setting: { seen: string | null; effects: readonly Effect[]; because?: string } | null;
}

export const editQuery = pageQuery.extend({
  program: shortText.optional().describe("Needed only by a user of several programs."),
  search: shortText.optional().describe("Words of the code, the title, the fix or the source."),
  checks: z.enum(["encounter", "file"]).optional(),
  effect: z.enum(ALL_EFFECTS).optional().describe("On what is received today."),
  show: z.enum(["state", "changed", "coming", "skipped"]).optional(),
  sort: z.enum(["checks", "code", "title", "effect"]).default("checks"),
  direction: direction.default("asc"),
});
type EditQuery = z.output<typeof editQuery>;

const SHOWN: Record<NonNullable<EditQuery["show"]>, (row: EditRow) => boolean> = {
  state: ({ ours }) => !ours,
  changed: ({ changed }) => changed,
  coming: ({ coming }) => coming.length > 0,
  skipped: ({ loaded }) => !loaded,
};

type Order = (a: EditRow, b: EditRow) => number;

const byCode: Order = (a, b) => Number(a.ours) - Number(b.ours) || a.code.localeCompare(b.code, "en");

const ORDERS: Record<EditQuery["sort"], Order> = {
  checks: (a, b) => a.checks.localeCompare(b.checks, "en"),
  code: byCode,
  title: (a, b) => a.title.localeCompare(b.title, "en"),
  effect: (a, b) => ALL_EFFECTS.indexOf(a.effect) - ALL_EFFECTS.indexOf(b.effect),
};

export async function listEdits(actor: Actor, query: Query = {}): Promise<Page<EditRow>> {
  const {
    cursor,
    limit,
    program: id,
    search = "",
    checks,
    effect,
    show,
    ...order
  } = parseQuery(editQuery, query);
  const program = await chosenProgram(actor, id);
  const words = search.toLowerCase().split(/\s+/);
  const rows = [...catalogue(program).values()]
    .map(await describer(program))
    .filter((row) => {
      const text = [row.code, row.title, row.fix, row.source].join(" ").toLowerCase();
      return (
        (!checks || row.checks === checks) &&
        (!effect || row.effect === effect) &&
        (!show || SHOWN[show](row)) &&
        words.every((word) => text.includes(word))
      );
    })
    .sort((a, b) => ORDERS[order.sort](a, b) || byCode(a, b));
  if (order.direction === "desc") rows.reverse();

  return pageOfAll(rows, `${order.sort} ${order.direction}`, { cursor, limit });
}

export async function getEdit(actor: Actor, code: string, programId?: string): Promise<EditDetail> {
  const { id } = await chosenProgram(actor, programId);
  // Read once, so that `seen` is the very setting that is shown.
  const settings = await programSettings(id);
  const program = await loadProgram(id, settings);
  const edit = catalogue(program).get(code);
  if (!edit) throw notFound("edit");

  const settable = program.encounterEdits.find((each) => each.code === code);
  const operates = can(actor, "operate", { program: id, partnerId: null });
  const { replacementOnly, overridable, settledByState } = edit;
  return {
    ...(await describer(program))(edit),
    replacementOnly,
    overridable,
    settledByState,
    program: id,
    today: dayIn(program, new Date()),
    byDefault: defaultSchedule(edit),
    fileTypes: program.fileTypes
      .filter(({ edits }) => edits.some((each) => each.code === code))
      .map(({ title }) => title),
    setting:
      settable && operates
        ? { seen: settings[settingName(code)] ?? null, ...allowedEffects(settable) }
        : null,
  };
}

async function describer(program: Program): Promise<(edit: CataloguedEdit) => EditRow> {
  const today = dayIn(program, new Date());
  const lists = await loadedLists(program.id);
  const atHand = new Set<DataSet>(["partners", "history", ...[...lists.keys()].flatMap(dataSetsOf)]);
  const onEncounter = new Set(program.encounterEdits.map(({ code }) => code));
  return (edit) => {
    const { code, title, fix, source, needs = null } = edit;
    const schedule = scheduleOf(edit);
    return {
      code,
      ours: isOurCode(code),
      title,
      fix,
      source,
      checks: onEncounter.has(code) ? "encounter" : "file",
      effect: effectOn(schedule, today),
      schedule,
      coming: schedule.filter(({ from }) => from !== null && from > today),
      changed: edit.schedule !== undefined,
      needs,
      loaded: needs === null || atHand.has(needs),
      codeSets: needs === "codes" ? CODE_SETS.filter((set) => lists.has(set)) : [],
    };
  };
}
