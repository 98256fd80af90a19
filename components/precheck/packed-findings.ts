import { type Cause, causeKey } from "@/lib/core/edits/finding";
import type { ShownFinding } from "../findings/checked-file";

const PAGE_SIZE = 120;

/** Findings as JSON in a blob. Handing 50,000 objects to the page would stall it, and every draft has its own. */
export interface PackedFindings {
  /** A line for each page, which holds the findings of one cause, each with its place in the file's order. */
  blob: Blob;
  /** By cause. `bounds` are where its pages begin, and where the last ends. */
  causes: Record<string, { listed: number; bounds: number[]; valuesDiffer: boolean }>;
}

type Page = [order: number, finding: ShownFinding][];

/** `most` is how many to keep of each cause. */
export function packFindings(
  findings: readonly ShownFinding[],
  causes: readonly Cause[],
  most: number = Infinity,
): PackedFindings {
  const byCause = new Map(causes.map(({ key }): [string, Page] => [key, []]));
  findings.forEach((finding, order) => {
    const own = byCause.get(causeKey(finding)) ?? byCause.get(causeKey({ code: finding.code }));
    if (own && own.length < most) own.push([order, finding]);
  });

  const encoder = new TextEncoder();
  const pages: BlobPart[] = [];
  const packed: PackedFindings["causes"] = {};
  let size = 0;
  for (const [key, own] of byCause) {
    const bounds = [size];
    for (let at = 0; at < own.length; at += PAGE_SIZE) {
      const page = encoder.encode(`${JSON.stringify(own.slice(at, at + PAGE_SIZE))}\n`);
      pages.push(page);
      bounds.push((size += page.length));
    }
    const valuesDiffer = own.some(([, { value }]) => value !== own[0]![1].value);
    packed[key] = { listed: own.length, bounds, valuesDiffer };
  }
  return { blob: new Blob(pages), causes: packed };
}

async function read(blob: Blob): Promise<ShownFinding[]> {
  const pages = (await blob.text()).split("\n").slice(0, -1);
  return pages
    .flatMap((page) => JSON.parse(page) as Page)
    .sort(([a], [b]) => a - b)
    .map(([, finding]) => finding);
}

/** In the file's order. It is for a worker, since there may be many. */
export function unpackFindings({ blob }: PackedFindings): Promise<ShownFinding[]> {
  return read(blob);
}

export async function findingsOfCause(
  { blob, causes }: PackedFindings,
  key: string,
  offset: number,
  limit: number,
): Promise<{ findings: ShownFinding[]; listed: number }> {
  const { listed = 0, bounds = [0] } = causes[key] ?? {};
  const boundOf = (page: number): number => bounds[Math.min(page, bounds.length - 1)]!;
  const [first, end] = [Math.floor(offset / PAGE_SIZE), Math.ceil((offset + limit) / PAGE_SIZE)];
  const findings = await read(blob.slice(boundOf(first), boundOf(end)));
  return { findings: findings.slice(offset % PAGE_SIZE).slice(0, limit), listed };
}
