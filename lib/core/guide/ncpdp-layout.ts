import {
  type Field,
  GROUPS,
  type Layout,
  LAYOUTS,
  OF_REQUEST,
  OF_RESPONSE,
  type Segment,
} from "../ncpdp/dictionary";
import { requiredFields } from "../ncpdp/edits/completeness";
import { type Kind, type TransactionCode, type Version, VERSION_NAMES } from "../ncpdp/field";
import { mayBeBlank } from "../ncpdp/fixed";
import { RECORD_TYPES } from "../ncpdp/layouts";
import type { ReadingRules } from "../ncpdp/rules";
import { listOf } from "../values/words";
import { anchorOf, type GuideLayout, type LayoutField, type LayoutSection, sectionOf, span } from "./layout";

const FORMS: Record<Kind, string> = {
  text: "Text",
  code: "Code",
  digits: "Digits",
  date: "Date",
  time: "Time",
  amount: "Signed cents",
  quantity: "Thousandths",
};

const TRANSACTIONS: readonly TransactionCode[] = ["B1", "B2", "B3"];

function fieldOf({ number, name, kind, codes }: Field, place: string): LayoutField {
  const anchor = anchorOf(place, number);
  return {
    anchor,
    reference: number,
    name,
    form: FORMS[kind],
    codes: codes && Object.entries(codes),
    edits: [],
  };
}

function fixedSection({ name, slots }: Layout, type: string): LayoutSection {
  const fields = slots.map(({ field, start, end }) => ({
    ...fieldOf(field, type),
    usage: mayBeBlank(field.key) ? "May be blank" : "Required",
    columns: span(start + 1, end),
    length: String(end - start),
  }));
  return sectionOf(
    { noun: "Record", reference: type, name, note: `Column 1 is STX, and 2–3 are ${type}.` },
    fields,
  );
}

function usageOf({ key }: Field, rules: ReadingRules): string {
  const wanting = TRANSACTIONS.filter((code) => requiredFields(rules, code).includes(key));
  if (wanting.length === 0) return "Situational";
  return wanting.length === TRANSACTIONS.length ? "Required" : `Required in ${listOf(wanting, "and")}`;
}

function segmentSection(
  { id, name, of, fields }: Segment,
  version: Version,
  rules?: ReadingRules,
): LayoutSection {
  const reference = `AM${id}`;
  const rows = fields.map((field) => ({
    ...fieldOf(field, reference),
    usage: rules && usageOf(field, rules),
    length: field.kind === "date" ? String(field.width[version]) : span(1, field.width[version]),
    note: field.group && `Repeats for each ${GROUPS[field.group].noun}.`,
  }));
  const note = rows.length === 0 ? "It may be sent, and nothing in it is read." : undefined;
  return {
    ...sectionOf({ noun: "Segment", reference, name, usage: `Once for a ${of}`, note }, rows),
    depth: 1,
  };
}

/** One for each version of the Telecommunication standard, the latest first. Without rules, those of a response. */
export function ncpdpLayouts(rules?: ReadingRules): GuideLayout[] {
  const batches = (rules?.batchVersions ?? (["11", "12"] as const)).map((each) => VERSION_NAMES[each]);
  const versions = (["D0", "51"] as const).filter((each) => rules?.versions?.includes(each) ?? true);
  return versions.map((version) => ({
    version: VERSION_NAMES[version],
    format: "NCPDP",
    note: `In a batch of version ${listOf(batches, "or")}. A record runs from STX to ETX. In a segment, each field begins with the last two characters of its number.`,
    sections: [
      fixedSection(LAYOUTS.header, RECORD_TYPES.header),
      fixedSection(rules ? LAYOUTS.request : LAYOUTS.response, RECORD_TYPES.detail),
      ...(rules ? OF_REQUEST : OF_RESPONSE).map((segment) => segmentSection(segment, version, rules)),
      fixedSection(LAYOUTS.trailer, RECORD_TYPES.trailer),
    ],
  }));
}
