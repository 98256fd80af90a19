import type { ImportError, KindId } from "@/lib/core/reference/kind";
import type { Who } from "../../audit/audit";
import { db } from "../../db/client";
import type { ReferenceImport } from "../../db/generated/client";
import { walk } from "../../paging";
import { applyImport, firstOperator } from "./apply";
import { createImport, discardImport, requestLoad, tidyImport, type NewImport } from "./lifecycle";
import { emptyPreview, type Preview } from "./preview";
import { previewImport } from "./read";
import { ENDED } from "./steps";
import { detailOf, errorsOf } from "./view";

export interface Outcome {
  name: string;
  kind: KindId;
  /** `overtaken`: its list changed between the preview and the load, or an operator took the import in hand. */
  result: "previewed" | "loaded" | "faulty" | "overtaken";
  preview: Preview;
  pends: number;
  errors: ImportError[];
}

/** Takes a file through every step in this process. Whatever is not loaded is discarded. */
export async function importAtOnce(
  who: Who,
  offer: NewImport,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  apply: boolean,
): Promise<Outcome> {
  if (apply && offer.kind.id === "earlier-encounters") await firstOperator(offer.program);
  const { id, name } = await createImport(who, offer, chunks);
  const asItIs = (): Promise<ReferenceImport> => db().referenceImport.findUniqueOrThrow({ where: { id } });

  await previewImport(id);
  let file = await asItIs();
  if (apply && file.status === "ready") {
    await requestLoad(who, file, file.reading);
    await applyImport(id);
    file = await asItIs();
  }

  const { status, kind, preview, pends } = await detailOf(file);
  const errors: ImportError[] = [];
  for await (const error of walk((page) => errorsOf(file, page))) errors.push(error);
  if (!ENDED.includes(status)) await discardImport(file);
  await tidyImport(id);

  const previewed = status === "ready" && !apply;
  const result = status === "loaded" || status === "faulty" ? status : previewed ? "previewed" : "overtaken";
  return { name, kind, result, preview: preview ?? emptyPreview(), pends, errors };
}
