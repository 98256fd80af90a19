import type { Place } from "../../edits/finding";
import type { Field } from "../../fixing/editor";
import type { SourceRow } from "../../source";
import type { ControlSegment } from "../envelope/control-segments";
import type { DataElement, Guide } from "../guides/define";
import { idOf, type Position, positionOf, referenceOf, valueAt, valuesOf } from "./segments";
import { CONTROL_SEGMENTS, type LoopSegment, type Part, partsOf, usesOf } from "./uses";

/** A field, with what writing it takes. */
export interface Slot extends Position {
  field: Field;
  /** It is a whole composite or a list of repeats, and so may hold these separators. */
  separators?: string;
  /** Its dictionary entry, unless it holds several values. */
  definition?: DataElement;
  /** The code for a date's or a period's format, such as RD8. */
  format?: string;
}

/** By data element number. */
const AMOUNTS = ["212", "610", "782", "1371"];
const CLINICAL_CODES = ["234", "1137", "1339", "1354", "1361", "1369"];
const LISTED_CODE = "1271";
const PERIOD = "1251";

/** Those whose listed codes are diagnoses, procedures and teeth. */
const CLINICAL_SEGMENTS = ["HI", "TOO"];

/** What a form needs beyond the names of an envelope's elements. */
const CONTROL_TRAITS: Readonly<Record<string, Partial<Field>>> = {
  ISA09: { kind: "date", dateForm: "YYMMDD" },
  ISA14: {
    choices: [
      { value: "0", meaning: "No TA1" },
      { value: "1", meaning: "Send a TA1" },
    ],
  },
  ISA15: {
    choices: [
      { value: "P", meaning: "Production" },
      { value: "T", meaning: "Test" },
    ],
  },
  TA102: { kind: "date", dateForm: "YYMMDD" },
  GS02: { width: 15 },
  GS03: { width: 15 },
  GS04: { kind: "date", width: 8 },
  GS06: { width: 9 },
  ST02: { width: 9 },
};

/** Those that the guide uses, and any other that was sent, so that it can be emptied. */
export function slotsOf(guides: readonly Guide[], row: SourceRow, place: Place): Slot[] {
  const control = CONTROL_SEGMENTS.get(idOf(row));
  const known = control ? controlSlots(control, row) : guideSlots(usesOf(guides, row, place), row);
  const slots = withFound([...known, ...unusedSlots(known, row)], row, place);
  return slots.sort((a, b) => a.position - b.position || a.component - b.component);
}

/** A finding about a whole composite that was sent gets it as one field, in place of its components. */
function withFound(slots: Slot[], row: SourceRow, { field: reference, fieldName }: Place): Slot[] {
  const found = looseSlot(row, reference, fieldName);
  if (!found || slots.some(({ field }) => field.reference === reference)) return slots;
  const parts = slots.filter(({ position }) => position === found.position);
  if (found.component > 0) return parts.some(({ component }) => component === 0) ? slots : [...slots, found];
  if (parts.length > 0 && found.field.value === "") return slots;
  const kind = parts.find(({ field }) => field.kind === "clinical")?.field.kind;
  return [...slots.filter((slot) => !parts.includes(slot)), { ...found, field: { ...found.field, kind } }];
}

/** A value by its reference alone. */
export function looseSlot(row: SourceRow, reference?: string, name: string = "Value"): Slot | undefined {
  const at = positionOf(idOf(row), reference);
  return at && { ...slotAt(row, at, name), separators: at.component ? "" : row.separators!.component };
}

function slotAt(row: SourceRow, { position, component }: Position, name: string): Slot {
  const at = { position, component };
  const value = valueAt(row, at).replace(/(?<! ) +$/, "");
  return { ...at, field: { reference: referenceOf(idOf(row), at), name, value } };
}

function controlSlots({ elements }: ControlSegment, row: SourceRow): Slot[] {
  return elements.map(([name, , , width], index) => {
    const slot = slotAt(row, { position: index + 1, component: 0 }, name);
    return { ...slot, field: { ...slot.field, width, ...CONTROL_TRAITS[slot.field.reference] } };
  });
}

function guideSlots(uses: readonly LoopSegment[], row: SourceRow): Slot[] {
  const { component: separator, repetition = "" } = row.separators!;
  const id = idOf(row);
  const byReference = new Map<string, Part[]>();
  for (const part of uses.flatMap(({ use }) => partsOf(use))) {
    const reference = referenceOf(id, part);
    byReference.set(reference, [...(byReference.get(reference) ?? []), part]);
  }

  return [...byReference.values()].flatMap((parts): Slot[] => {
    const { position, component } = parts[0]!;
    const whole = uses.map(({ use }) => use.elements[position]).find(Boolean)!;
    if ((whole.repeat ?? 1) > 1 && repetition) {
      const slot = slotAt(row, { position, component: 0 }, whole.name);
      return component > 1 ? [] : [{ ...slot, separators: repetition + (component ? separator : "") }];
    }
    const slot = slotAt(row, parts[0]!, sharedName(parts.map(({ element }) => element.name)));
    const definition = [uses[0]!.guide.layouts[id]!.elements[position - 1]!].flat()[
      Math.max(component - 1, 0)
    ]!;
    const format = formatOf(definition, row, slot);
    const codes =
      parts.every(({ element }) => element.codes) && parts.flatMap(({ element }) => element.codes!);
    const field: Field = {
      ...slot.field,
      width: Math.max(...parts.map(({ element }) => element.max ?? definition.max)),
      choices: codes ? [...new Set(codes)].map((value) => ({ value })) : undefined,
      kind: format === "D8" || format === "D6" ? "date" : kindOf(definition, id),
      dateForm: format === "D6" ? "YYMMDD" : undefined,
    };
    return [{ ...slot, field, definition, format }];
  });
}

/** A period's format is given by the value just before it. */
function formatOf({ type, number, max }: DataElement, row: SourceRow, at: Position): string | undefined {
  if (type === "DT") return max === 6 ? "D6" : "D8";
  if (number !== PERIOD) return undefined;
  const { position, component } = at;
  return valueAt(
    row,
    component ? { position, component: component - 1 } : { position: position - 1, component },
  );
}

function kindOf({ number }: DataElement, id: string): Field["kind"] {
  if (AMOUNTS.includes(number)) return "amount";
  const isClinical =
    number === LISTED_CODE ? CLINICAL_SEGMENTS.includes(id) : CLINICAL_CODES.includes(number);
  return isClinical ? "clinical" : undefined;
}

/** Where the loop is not known: "Street address", of the subscriber's and the billing provider's. */
function sharedName(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  if (distinct.length === 1) return distinct[0]!;
  const words = distinct[0]!.split(" ");
  const endings = words.map((_, at) => words.slice(at).join(" "));
  const shared = endings.find((ending) =>
    distinct.every((name) => ` ${name}`.toLowerCase().endsWith(` ${ending.toLowerCase()}`)),
  );
  return shared ? shared[0]!.toUpperCase() + shared.slice(1) : `${distinct[0]} or the like`;
}

function unusedSlots(known: readonly Slot[], row: SourceRow): Slot[] {
  const separator = row.separators!.component;
  const name = known.length > 0 ? "Value that the guide does not use" : "Value";
  return valuesOf(row).flatMap((element, position) => {
    const taken = known.filter((slot) => slot.position === position).map(({ component }) => component);
    if (position === 0 || /^ *$/.test(element) || taken.includes(0)) return [];
    if (taken.length === 0)
      return [{ ...slotAt(row, { position, component: 0 }, name), separators: separator }];
    return element
      .split(separator)
      .flatMap((value, at) =>
        value && !taken.includes(at + 1) ? slotAt(row, { position, component: at + 1 }, name) : [],
      );
  });
}
