import { kindShownBy } from "@/lib/core/reference/detect";
import type { ImportContext, ImportItem, ImportKind, ImportOptions } from "@/lib/core/reference/kind";
import { readContents } from "@/lib/core/reference/read";
import { Unreadable } from "@/lib/core/reference/table/sheet";
import { openFile } from "@/lib/core/spreadsheets/open-file";
import type { ByteSource } from "@/lib/core/spreadsheets/source";

/** Reads a file of reference data, some rows at a time. Bad input yields errors, never exceptions. */
export async function* readImport(
  kind: Pick<ImportKind, "id">,
  file: ByteSource,
  options: ImportOptions,
  context: ImportContext,
): AsyncIterable<ImportItem[]> {
  try {
    for await (const items of readContents(kind.id, await openFile(file), options, context)) {
      if (items.length > 0) yield items;
    }
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    yield [{ type: "error", ...error.error }];
  }
}

/** What the file holds, where its layout or its headings leave no doubt. */
export async function detectKind(file: ByteSource): Promise<ImportKind | undefined> {
  try {
    return await kindShownBy(await openFile(file));
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
