import type { ListName } from "@/lib/core/encounter/reference";
import type { Program } from "@/lib/core/program";
import type { ImportKind, KindId } from "@/lib/core/reference/kind";
import { kindsOf } from "@/lib/core/reference/kinds";
import { writeTemplate } from "@/lib/core/spreadsheets/templates";
import type { Actor } from "../auth/actor";
import { operatedProgram } from "../cycles/operator";
import { db } from "../db/client";
import type { Download } from "../http/responses";
import { currentProgram } from "../partners/programs";
import { notFound } from "../refusal";
import { lastLoads } from "./editions";
import { optionsOf, type Options } from "./imports/options";
import { importContext } from "./imports/read";
import { viewOf } from "./imports/view";

/** In a template, where no real plan is known. */
export const EXAMPLE_PLAN_ID = "PLAN1";

/** A kind of import, as a form needs it. */
export interface KindChoice {
  id: KindId;
  title: string;
  about: string;
  options: (keyof Options)[];
}

export interface ListState extends KindChoice {
  records: number;
  /** `by` is empty where no person loaded it. */
  lastLoad: { at: string; by: string } | null;
}

export function kindChoices(program: Program): KindChoice[] {
  return kindsOf(program).map((kind) => ({
    id: kind.id,
    title: kind.title,
    about: kind.about,
    options: optionsOf(kind),
  }));
}

export async function listStates(actor: Actor, programId?: string): Promise<ListState[]> {
  const program = operatedProgram(actor, programId);
  const loads = await lastLoads(db(), program);
  const history = await historyState(program);
  return kindChoices(await currentProgram(program)).map((kind) => {
    if (kind.id === "earlier-encounters") return { ...kind, ...history };
    const load = loads.get(kind.id satisfies ListName);
    const lastLoad = load ? { at: load.loadedAt.toISOString(), by: load.loadedBy } : null;
    return { ...kind, records: load?.records ?? 0, lastLoad };
  });
}

/** Earlier encounters go to the ledger, so their imports are the only count of them. */
async function historyState(program: string): Promise<Pick<ListState, "records" | "lastLoad">> {
  const loaded = await db().referenceImport.findMany({
    where: { program, kind: "earlier-encounters", status: "loaded" },
    orderBy: { touchedAt: "desc" },
  });
  const views = loaded.map(viewOf);
  return {
    records: views.reduce((sum, { preview }) => sum + preview!.counts.added, 0),
    lastLoad: views[0] ? { at: views[0].loadedAt!, by: views[0].loadedBy! } : null,
  };
}

/** Its examples name a plan of the program, so that they load as they are. */
async function templateFor(program: string, kind: ImportKind, format: "csv" | "xlsx"): Promise<Uint8Array> {
  const { planIds, crnDigits } = await importContext(program);
  const [planId = EXAMPLE_PLAN_ID] = planIds;
  return writeTemplate(kind, format, { planId, crnDigits });
}

/** `name` is a kind and an extension, as in `members.xlsx`. */
export async function downloadTemplate(actor: Actor, name: string, programId?: string): Promise<Download> {
  const program = operatedProgram(actor, programId);
  const [, id = "", format] = /^(.+)\.(csv|xlsx)$/.exec(name) ?? [];
  const kind = kindsOf(await currentProgram(program)).find((each) => each.id === id);
  if (!kind) throw notFound("template");
  async function* bytes(): AsyncIterable<Uint8Array> {
    yield await templateFor(program, kind!, format as "csv" | "xlsx");
  }
  return { name: `${kind.id}-template.${format}`, bytes: bytes() };
}
