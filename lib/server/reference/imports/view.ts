import { takesClaims } from "@/lib/core/record-kinds";
import type { ImportError, KindId } from "@/lib/core/reference/kind";
import { db } from "../../db/client";
import type { ImportError as ErrorRow, ReferenceImport } from "../../db/generated/client";
import type { ImportStatus } from "../../db/generated/enums";
import { keysetPage, type Page } from "../../paging";
import { currentProgram } from "../../partners/programs";
import { isStale, loaderOf } from "./apply";
import { changesAnything, countPends, editsReading } from "./effects";
import type { Options } from "./options";
import { previewOf, type Preview } from "./preview";
import { kindOfImport } from "./read";
import { ENDED, PREVIEWING } from "./steps";

/** Work shows a sign of life every few seconds, unless it is waiting for its turn. */
const SILENT_MS = 120_000;

export interface ImportProgress {
  id: string;
  status: ImportStatus;
  reading: number;
  done: number;
  total: number;
  /** Its work failed, or has long been silent. */
  stalled: boolean;
}

export interface ImportView extends ImportProgress {
  program: string;
  kind: KindId;
  title: string;
  name: string;
  size: number;
  sha256: string;
  options: Options;
  /** The list changed before an earlier preview could be loaded, so this one took its place. */
  outdated: boolean;
  discardable: boolean;
  preview: Preview | null;
  sentBy: string;
  sentAt: string;
  loadedBy: string | null;
  loadedAt: string | null;
}

export interface ImportDetail extends ImportView {
  /** The list has changed since the preview was made. */
  stale: boolean;
  /** The open pends that the load sends, or sent, to be edited again. */
  pends: number;
  /** False in a program without claims. */
  canPend: boolean;
}

export function progressOf(file: ReferenceImport): ImportProgress {
  const { id, status, reading, done, total, failed, touchedAt } = file;
  const working = status === "loading" || PREVIEWING.includes(status);
  const stalled = working && (failed || Date.now() - touchedAt.getTime() > SILENT_MS);
  return { id, status, reading, done, total, stalled };
}

export function viewOf(file: ReferenceImport): ImportView {
  const { program, name, sha256, outdated, sentBy } = file;
  const { id: kind, title } = kindOfImport(file);
  const loaded = file.status === "loaded";
  return {
    ...progressOf(file),
    program,
    kind,
    title,
    name,
    size: Number(file.size),
    sha256,
    options: file.options as Options,
    outdated,
    discardable:
      !ENDED.includes(file.status) && !(file.status === "loading" && kind === "earlier-encounters"),
    preview: previewOf(file),
    sentBy,
    sentAt: file.sentAt.toISOString(),
    loadedBy: loaded ? loaderOf(file).email : null,
    loadedAt: loaded ? file.touchedAt.toISOString() : null,
  };
}

export async function detailOf(file: ReferenceImport): Promise<ImportDetail> {
  const program = await currentProgram(file.program);
  const view = { ...viewOf(file), canPend: takesClaims(program) };
  if (view.status !== "ready") return { ...view, stale: false, pends: view.preview?.pends ?? 0 };
  const codes = changesAnything(view.preview!) ? editsReading(program, view.kind) : [];
  return { ...view, stale: await isStale(db(), file), pends: await countPends(db(), file.program, codes) };
}

/** In order of line. The whole file's come first. */
export async function errorsOf(
  { serial }: ReferenceImport,
  page: { cursor?: string; limit: number },
): Promise<Page<ImportError>> {
  const { items, next } = await keysetPage<ErrorRow>(
    [
      ["line", "int"],
      ["number", "int"],
    ],
    { ...page, direction: "asc" },
    ({ after, ...rest }) => db().importError.findMany({ where: { importSerial: serial, ...after }, ...rest }),
  );
  return {
    items: items.map(({ line, column, message, option }) => ({
      line: line || undefined,
      column: column ?? undefined,
      message,
      option: (option ?? undefined) as ImportError["option"],
    })),
    next,
  };
}
