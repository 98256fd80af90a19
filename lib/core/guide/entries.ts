import { catalogue, type CataloguedEdit } from "../catalogue";
import type { DataSet, Edit } from "../edits/edit";
import type { Severity } from "../edits/finding";
import { defaultSchedule, type Schedule, scheduleOf } from "../edits/settings";
import type { Encounter } from "../encounter/encounter";
import type { FileType } from "../file-type";
import { ZIP_REFUSALS } from "../input/zip/refusals";
import type { Program } from "../program";
import { holdsClaims } from "../record-kinds";

/** One code may be worded for each format or version that raises it. */
export interface Wording {
  fix: string;
  sources: Set<string>;
  types: string[];
}

export interface Entry extends Pick<CataloguedEdit, "replacementOnly" | "overridable" | "settledByState"> {
  code: string;
  title: string;
  /** It comes from a document that the national rule book does not cite. */
  isOwn: boolean;
  checks: "file" | "encounter";
  schedule: Schedule<Severity | "off">;
  /** Where the operator has set another. */
  byDefault?: Schedule<Severity | "off">;
  wordings: Wording[];
  types: string[];
  needs?: DataSet;
  ack?: string;
  /** For an X12 edit of SNIP 3 to 5. */
  snip?: number;
  /** The codes that give way to it. */
  replaces: string[];
}

const EVERY_FORM: readonly Encounter["form"][] = ["professional", "institutional", "dental", "pharmacy"];

/** What the national formats carry. A state's own format may carry any. */
const FORMS: Readonly<Record<string, typeof EVERY_FORM>> = {
  "837p": ["professional"],
  "837i": ["institutional"],
  "837d": ["dental"],
  ncpdp: ["pharmacy"],
  nsf: ["professional", "dental"],
  ub92: ["institutional"],
};

/** All that a file of this type can meet: as it is opened, as it is read, and then as encounters. */
export function editsOfType(program: Program, type: FileType): Edit[] {
  const { fileTypes, encounterEdits } = program;
  const claimed = new Set(
    [...fileTypes.flatMap(({ edits }) => edits), ...encounterEdits].map(({ code }) => code),
  );
  const ofAnyFile = [...catalogue(program).values()].filter(
    (edit) => !claimed.has(edit.code) && (type.takesZip || !ZIP_REFUSALS.includes(edit)),
  );
  const marks = [type.id, ...(FORMS[type.id] ?? EVERY_FORM)];
  const ofClaims = encounterEdits.filter(
    ({ onlyIn }) => holdsClaims(type.id) && (onlyIn?.some((each) => marks.includes(each)) ?? true),
  );
  return [...ofAnyFile, ...type.edits, ...ofClaims];
}

function wordingsByCode(program: Program): Map<string, Wording[]> {
  const byCode = new Map<string, Wording[]>();
  for (const type of program.fileTypes) {
    for (const { code, fix, source } of editsOfType(program, type)) {
      const wordings = byCode.get(code) ?? [];
      let same = wordings.find((each) => each.fix === fix);
      if (!same) wordings.push((same = { fix, sources: new Set(), types: [] }));
      same.sources.add(source);
      if (!same.types.includes(type.id)) same.types.push(type.id);
      byCode.set(code, wordings);
    }
  }
  return byCode;
}

/** The state's own first, and within each the state's printed codes before ours. */
export function entriesOf(program: Program, national: Program): Entry[] {
  const nationalSources = new Set([...catalogue(national).values()].map(({ source }) => source));
  const onEncounter = new Set(program.encounterEdits.map(({ code }) => code));
  const byCode = wordingsByCode(program);
  const entries = [...catalogue(program).values()].map((edit): Entry => {
    const { code, title, fix, source, needs, ack, replacementOnly, overridable, settledByState } = edit;
    const wordings = byCode.get(code) ?? [{ fix, sources: new Set([source]), types: [] }];
    return {
      code,
      title,
      isOwn: !nationalSources.has(source),
      checks: onEncounter.has(code) ? "encounter" : "file",
      schedule: scheduleOf(edit),
      byDefault: edit.schedule && defaultSchedule(edit),
      wordings,
      types: [...new Set(wordings.flatMap(({ types }) => types))],
      needs,
      ack,
      snip: "snip" in edit ? Number(edit.snip) : undefined,
      replaces: [...new Set(edit.replaces?.map((each) => each.code))].filter((each) =>
        catalogue(program).has(each),
      ),
      replacementOnly,
      overridable,
      settledByState,
    };
  });
  // Digits and capitals sort before the lower-case letters of our own codes.
  return entries.sort((a, b) => Number(b.isOwn) - Number(a.isOwn) || (a.code < b.code ? -1 : 1));
}
