import { LIMITS } from "../limits";
import type { Contents } from "../reference/contents";
import { Unreadable } from "../reference/table/sheet";
import { headOf, SAVE_AS } from "../reference/table/text";
import type { ByteSource } from "./source";
import { gunzip, unzip } from "./unpack";
import { workbookSheets } from "./workbook";

/** Other files that are zips inside, by a part that only they have. */
const OTHER_PACKAGES: readonly [RegExp, string][] = [
  [/^xl\/workbook\.bin$/, "an Excel binary workbook (.xlsb)"],
  [/^META-INF\/manifest\.xml$|^mimetype$/, "an OpenDocument file, such as .ods"],
  [/^Index\/Document\.iwa$/, "an Apple Numbers document"],
  [/^word\/document\.xml$/, "a Word document"],
  [/^ppt\/presentation\.xml$/, "a PowerPoint presentation"],
];

/** Tells a workbook, a zip, a gzip and plain text apart by their content, whatever the file's name. */
export async function openFile(source: ByteSource): Promise<Contents> {
  if (source.size > LIMITS.fileBytes)
    throw new Unreadable(`The file is larger than ${LIMITS.fileBytes / 1024 ** 3} GB. Split it.`);
  const start = String.fromCharCode(...(await headOf(() => source.read())).subarray(0, 4));
  if (start.startsWith("\x1f\x8b")) return { files: [{ name: "", open: () => gunzip(source) }] };
  if (start !== "PK\x03\x04" && start !== "PK\x05\x06")
    return { files: [{ name: "", open: () => source.read() }] };
  const files = await unzip(source);
  const other = OTHER_PACKAGES.find(([part]) => files.some(({ name }) => part.test(name)));
  if (other) throw new Unreadable(`The file is ${other[1]}. ${SAVE_AS}`);
  return files.some(({ name }) => name === "_rels/.rels")
    ? { sheets: await workbookSheets(files) }
    : { files };
}
