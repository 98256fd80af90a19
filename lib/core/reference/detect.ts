import { type Contents, sheetsOf } from "./contents";
import type { ImportKind } from "./kind";
import { IMPORT_KINDS, kindOf } from "./kinds";
import { officialFiles } from "./official/recognize";
import { firstRows, headingsAmong, knownCount, missingFrom } from "./table/headings";

/** The one kind whose columns the file has most of. A plain list does not say which set it holds. */
export async function tableShownBy(contents: Contents): Promise<ImportKind | undefined> {
  const shown = new Set<ImportKind>();
  for (const sheet of sheetsOf(contents)) {
    if (sheet.hidden) continue;
    const rows = await firstRows(sheet);
    const counts = IMPORT_KINDS.map(({ columns }) => {
      const headings = headingsAmong(sheet, rows, columns);
      return headings && missingFrom(headings, columns).length === 0 ? knownCount(headings) : 0;
    });
    const most = Math.max(1, ...counts);
    for (const kind of IMPORT_KINDS.filter((_, at) => counts[at] === most)) shown.add(kind);
  }
  return shown.size === 1 ? [...shown][0] : undefined;
}

export async function kindShownBy(contents: Contents): Promise<ImportKind | undefined> {
  const [set, other] = new Set((await officialFiles(contents)).flatMap(({ sets }) => sets));
  if (set) return other ? undefined : kindOf(set);
  return tableShownBy(contents);
}
