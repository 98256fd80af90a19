import type { Place } from "../edits/finding";
import { AsciiBuilder } from "../values/ascii-builder";
import type { Encounter } from "./encounter";
import { stepsOf } from "./pointer";

/**
 * Where each field of an encounter stood in its file. Origins are stored with every encounter, so they are
 * small: a tree of the encounter's shape in brackets, in the order of its keys and without them. A leaf is
 * `column,field,segments,loop,lines` and ends with a space. It counts on from the leaf before it, and leaves
 * empty what would only repeat: the column is relative while the line stays the same, and lines advance with
 * segments. A segment that was not sent has `-` before its field.
 */
type Tree = Place | Tree[];

const START: Place = { line: 0, column: 0, segment: 0, loop: "", field: "" };

/** Stands in for a value while a mapping is run to learn its origins. */
export class Origin {
  constructor(readonly place: Place) {}
}

/** `traced` is an encounter with an `Origin` in place of each value. */
export function packOrigins(traced: object): string {
  pack(traced, START);
  return out.take();
}

const out = new AsciiBuilder();

const OPEN = 0x5b;
const CLOSE = 0x5d;
const COMMA = 0x2c;
const MINUS = 0x2d;
const SPACE = 0x20;

/** Returns the last leaf so far. */
function pack(node: unknown, previous: Place): Place {
  if (node instanceof Origin) {
    packLeaf(node.place, previous);
    return node.place;
  }
  let last = previous;
  out.character(OPEN);
  if (Array.isArray(node)) for (let i = 0; i < node.length; i++) last = pack(node[i], last);
  else if (typeof node === "object")
    for (const key in node) last = pack((node as Record<string, unknown>)[key], last);
  out.character(CLOSE);
  return last;
}

function packLeaf(place: Place, previous: Place): void {
  const lines = place.line - previous.line;
  const segments = (place.segment ?? 0) - (previous.segment ?? 0);
  const loop = place.loop === previous.loop ? "" : (place.loop ?? "-");
  out.integer(lines === 0 ? place.column - previous.column : place.column).character(COMMA);
  if (place.missing) out.character(MINUS);
  out.text(place.field ?? "");
  if (segments || loop || lines) out.character(COMMA).integer(segments);
  if (loop || lines !== segments) out.character(COMMA).text(loop);
  if (lines !== segments) out.character(COMMA).integer(lines);
  out.character(SPACE);
}

function unpackLeaf(leaf: string, previous: Place): Place {
  const [column, field = "", segments = "0", loop, lines = segments] = leaf.split(",");
  const place: Place = {
    line: previous.line + Number(lines),
    column: Number(column) + (lines === "0" ? previous.column : 0),
  };
  const segment = (previous.segment ?? 0) + Number(segments);
  if (segment) place.segment = segment;
  if (loop !== "-" && (loop || previous.loop)) place.loop = loop || previous.loop;
  const reference = field.replace(/^-/, "");
  if (reference) place.field = reference;
  if (field.startsWith("-")) place.missing = true;
  return place;
}

function unpack(origins: string): Tree {
  const open: Tree[][] = [[]];
  let previous = START;
  for (const token of origins.match(/[[\]]|[^[\] ]+/g) ?? []) {
    if (token === "[") open.push([]);
    else if (token === "]") open.at(-2)!.push(open.pop()!);
    else open.at(-1)!.push((previous = unpackLeaf(token, previous)));
  }
  return open[0]![0] ?? [];
}

/** A claim of 999 lines can have as many findings, so its tree is unpacked once for all of them. */
let latest: { origins: string; tree: Tree } = { origins: "", tree: [] };

/** Where a field came from. A group of fields is at its first, and one with no origin at its group's. */
export function originOf(encounter: Encounter, origins: string, path: string): Place {
  if (latest.origins !== origins) latest = { origins, tree: unpack(origins) };
  let tree: Tree | undefined = latest.tree;
  let place = firstLeaf(tree);
  let node: unknown = encounter;
  for (const step of stepsOf(path)) {
    if (!Array.isArray(tree) || typeof node !== "object" || node === null) break;
    tree = tree[Object.keys(node).indexOf(step)];
    node = (node as Record<string, unknown>)[step];
    place = firstLeaf(tree) ?? place;
  }
  return place ?? { line: 1, column: 1 };
}

function firstLeaf(tree: Tree | undefined): Place | undefined {
  if (!Array.isArray(tree)) return tree;
  for (const branch of tree) {
    const leaf = firstLeaf(branch);
    if (leaf) return leaf;
  }
  return undefined;
}

/** What `originOf` would give, with nothing packed, for a field of `traced` that has an origin of its own. */
export function ownOrigin(traced: object, path: string): Place | undefined {
  let node: unknown = traced;
  for (const step of stepsOf(path)) node = (node as Record<string, unknown> | undefined)?.[step];
  if (!(node instanceof Origin)) return undefined;
  const { line, column, segment, loop, field, missing } = node.place;
  const place: Place = { line, column };
  if (segment) place.segment = segment;
  if (loop) place.loop = loop;
  if (field) place.field = field;
  if (missing) place.missing = true;
  return place;
}
