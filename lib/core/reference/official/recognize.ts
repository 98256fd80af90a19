import type { CodeSet } from "../../encounter/reference";
import { listOf } from "../../values/words";
import type { Contents, InnerFile } from "../contents";
import { CODE_SET_FACTS } from "../kinds/code-sets";
import { quoted, Unreadable } from "../table/sheet";
import { readLines } from "../table/text";
import { HCPCS_LAYOUT } from "./hcpcs";
import { ICD_LAYOUTS } from "./icd";
import type { Layout } from "./layout";
import { NDC_PACKAGES, NDC_PRODUCTS } from "./ndc";

const LAYOUTS = [...ICD_LAYOUTS, HCPCS_LAYOUT, NDC_PACKAGES, NDC_PRODUCTS];

const SAMPLE_LINES = 200;

export interface OfficialFile {
  file: InnerFile;
  layout: Layout;
  sets: CodeSet[];
}

async function sampleOf(file: InnerFile): Promise<string[]> {
  const sample: string[] = [];
  for await (const lines of readLines(file.open)) {
    sample.push(...lines.slice(0, SAMPLE_LINES - sample.length).map(({ text }) => text));
    if (sample.length === SAMPLE_LINES) break;
  }
  return sample;
}

/** By their lines, since names vary from release to release. A zip's notes and addenda match no layout. */
export async function officialFiles(contents: Contents): Promise<OfficialFile[]> {
  if ("sheets" in contents) return [];
  const found: OfficialFile[] = [];
  for (const file of contents.files) {
    if (contents.files.length > 1 && !/\.txt$/i.test(file.name)) continue;
    const sample = await sampleOf(file);
    const match = LAYOUTS.map((layout) => ({ file, layout, sets: layout.setsOf(sample) })).find(
      ({ sets }) => sets.length > 0,
    );
    if (match) found.push(match);
  }
  return found;
}

export function wrongSet({ layout, sets }: OfficialFile, wanted: string): Unreadable {
  const titles = listOf(
    sets.map((set) => CODE_SET_FACTS[set].title),
    "or",
  );
  return new Unreadable(
    `The file is laid out as ${layout.name} for ${titles}, but this import is for ${wanted}.`,
  );
}

/** The one to read for a set. `found` is not empty. */
export function chooseFor(set: CodeSet, found: readonly OfficialFile[]): OfficialFile {
  const rank = ({ file, layout }: OfficialFile): number => layout.rank(file);
  const [best, next] = found.filter(({ sets }) => sets.includes(set)).sort((a, b) => rank(b) - rank(a));
  if (!best) throw wrongSet(found[0]!, CODE_SET_FACTS[set].title);
  if (next && rank(next) === rank(best)) {
    throw new Unreadable(
      `The zip holds both ${quoted(best.file.name)} and ${quoted(next.file.name)}. Unpack it, and import one at a time.`,
    );
  }
  return best;
}
