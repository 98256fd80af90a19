/** How a viewer takes a record apart. */
import type { Anatomy, Part } from "../flat/rows";
import { formatDollars } from "../values/money";
import {
  type Field,
  FIRST_FIELD,
  idAt,
  type Layout,
  LAYOUTS,
  OF_REQUEST,
  OF_RESPONSE,
  type Segment,
} from "./dictionary";
import { kindOf } from "./envelope";
import { CLAIM_SEPARATOR, ETX, STX } from "./layouts";
import { digitsIn, readAmount, THOUSANDTHS } from "./numbers";

const BY_ID = new Map([...OF_REQUEST, ...OF_RESPONSE].map((segment) => [segment.id, segment]));

/** A field with the separators before it. */
const TOKEN = /([\x1c-\x1e]+)([^\x1c-\x1e\x03]+)/g;

/** What a value stands for, where it does not show. */
function meaningOf({ kind, codes }: Field, value: string): string | undefined {
  if (kind === "code") return Object.hasOwn(codes!, value) ? codes![value] : undefined;
  if (value === "" || (kind !== "amount" && kind !== "quantity")) return undefined;
  const number = kind === "amount" ? readAmount(value) : digitsIn(value);
  if (Number.isNaN(number)) return undefined;
  return kind === "amount" ? formatDollars(number) : String(number / THOUSANDTHS);
}

function partOf(field: Field, start: number, end: number, sent: string): Part {
  const value = sent.trimEnd();
  const meaning = meaningOf(field, value);
  return {
    start,
    end,
    reference: field.number,
    name: field.name,
    value: meaning ? `${value} (${meaning})` : value,
  };
}

/** `shift` is -1 where the record has lost its STX. */
function fixedParts({ slots }: Layout, text: string, shift: number): Part[] {
  const type = { start: 1 + shift, end: FIRST_FIELD + shift, reference: "701", name: "Record type" };
  const parts = slots.flatMap(({ field, start, end }) => {
    const [from, to] = [start + shift, Math.min(end + shift, text.length)];
    return from < to ? partOf(field, from, to, text.slice(from, to)) : [];
  });
  return [{ ...type, value: text.slice(type.start, type.end) }, ...parts];
}

function taggedParts(text: string): Part[] {
  let segment: Segment | undefined;
  let claims = 0;
  return Array.from(text.matchAll(TOKEN), ({ index, 1: separators = "", 2: token = "" }) => {
    const start = index + separators.length;
    const end = start + token.length;
    const [id, value] = [token.slice(0, 2), token.slice(2)];
    if (separators.includes(CLAIM_SEPARATOR)) claims++;
    if (id === "AM") {
      segment = BY_ID.get(value);
      const name = `${segment?.name ?? "Unknown"} segment${claims > 1 ? `, claim ${claims}` : ""}`;
      return { start, end, reference: token, name, value: "", heading: true };
    }
    const field = segment?.byId.get(idAt(token, 0));
    return field ? partOf(field, start, end, value) : { start, end, reference: id, name: "Not read", value };
  });
}

export function ncpdpAnatomy(text: string): Anatomy {
  const shift = text.startsWith(STX) ? 0 : -1;
  const kind = kindOf(shift ? STX + text : text);
  if (!kind) return { parts: [] };
  const layout = LAYOUTS[kind === "detail" ? "request" : kind];
  if (kind !== "detail")
    return { kind: layout.name, parts: fixedParts(layout, text.replace(ETX, ""), shift) };
  const [head = ""] = text.split(/[\x1c-\x1e\x03]/, 1);
  return { kind: layout.name, parts: [...fixedParts(layout, head, shift), ...taggedParts(text)] };
}
