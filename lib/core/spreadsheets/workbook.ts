import { type Sheet, Unreadable } from "../reference/table/sheet";
import { readNumberFormats } from "./number-formats";
import type { PackedFile } from "./unpack";
import { readWorksheet } from "./worksheet";
import { CellText, DAMAGED_WORKBOOK, readXml } from "./xml";

/** Sheets stream, but the other parts are held in memory. The largest has all the workbook's distinct texts. */
const PART_MB = { sharedStrings: 128, other: 16 };

interface Link {
  id: string;
  /** The last word of its type, such as `worksheet`. */
  type: string;
  part: PackedFile | undefined;
}

function held(part: PackedFile | undefined, megabytes = PART_MB.other): PackedFile | undefined {
  if (!part || part.size <= megabytes * 1024 ** 2) return part;
  throw new Unreadable(
    `The workbook has more than ${megabytes} MB of text or styles. Save the sheet as CSV.`,
  );
}

/** The name of the part that a link from this folder leads to. */
function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith("/") ? target : `${folder}/${target}`).split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

function lastStep(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The parts that one part refers to. The package itself has the empty name. */
async function linksOf(name: string, parts: readonly PackedFile[]): Promise<Link[]> {
  const folder = resolve(name, "..");
  function find(target: string): PackedFile | undefined {
    const wanted = resolve(folder, target).toLowerCase();
    return parts.find((part) => part.name.toLowerCase() === wanted);
  }
  const list = held(find(`_rels/${lastStep(name)}.rels`));
  const links: Link[] = [];
  if (!list) return links;
  await readXml(list, {
    open(_, { Id: id, Type: type, Target: target }) {
      if (!id || !type || !target) return;
      if (links.length > parts.length * 10) throw new Unreadable(DAMAGED_WORKBOOK);
      links.push({ id, type: lastStep(type), part: find(target) });
    },
  });
  return links;
}

async function readSharedStrings(part: PackedFile | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (!part) return strings;
  const text = new CellText();
  await readXml(part, {
    open: (name) => text.open(name),
    text: (piece) => text.add(piece),
    close(name) {
      text.close(name);
      if (name === "si") strings.push(text.take());
    },
  });
  return strings;
}

/** The sheets of an XLSX workbook, given the files of its zip. */
export async function workbookSheets(parts: readonly PackedFile[]): Promise<Sheet[]> {
  const main = held((await linksOf("", parts)).find(({ type }) => type === "officeDocument")?.part);
  if (!main) throw new Unreadable(DAMAGED_WORKBOOK);
  const links = await linksOf(main.name, parts);
  const partOf = (wanted: string): PackedFile | undefined => links.find(({ type }) => type === wanted)?.part;
  const shared = {
    strings: await readSharedStrings(held(partOf("sharedStrings"), PART_MB.sharedStrings)),
    formats: await readNumberFormats(held(partOf("styles"))),
    from1904: false,
  };
  const sheets: Sheet[] = [];
  await readXml(main, {
    open(element, attributes) {
      if (element === "workbookPr") shared.from1904 ||= /^(1|true)$/.test(attributes.date1904 ?? "");
      if (element !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const link = links.find((each) => each.id === id);
      if (!link?.part || sheets.length > parts.length) throw new Unreadable(DAMAGED_WORKBOOK);
      const { part, type } = link;
      const { name, state = "visible" } = attributes;
      if (type === "worksheet")
        sheets.push({ name, hidden: state !== "visible", rows: () => readWorksheet(part, shared) });
    },
  });
  return sheets;
}
