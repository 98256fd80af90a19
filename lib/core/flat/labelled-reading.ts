import type { LabelledField, LabelledLayout } from "./labelled";
import { BAR, type SentField, TILDE } from "./labelled-fields";

/** What is wrong with a record's labels and delimiters. Only `alias` leaves the record sound. */
export type FormFaultKind =
  | "no-bar"
  | "no-tilde"
  | "stray-bar"
  | "stray-tilde"
  | "no-record"
  | "unknown"
  | "unlabelled"
  | "doubled"
  | "missing"
  | "alias";

export interface FormFault {
  kind: FormFaultKind;
  /** Into the record's text. */
  at: number;
  /** What stands there. */
  sent: string;
  /** The field that it is in, or stands in the place of. For `missing`, all that are. */
  fields: readonly LabelledField[];
}

export interface LabelledValues {
  /** By field. A value that a fault has put in doubt is undefined, and so is the field that repeats. */
  values: readonly (string | undefined)[];
  /** Those of the field that repeats. */
  repeated: readonly (string | undefined)[];
  /** At most one of a kind, and one alone where a delimiter is wrong. */
  faults: readonly FormFault[];
}

const NONE: readonly never[] = [];
const VALUE = "[^|~]*";

/** Takes records apart into their values. Their order is free, since each has its label. */
export class LabelledReading {
  private readonly sound: RegExp;
  private readonly repeating: LabelledField | undefined;

  constructor(private readonly layout: LabelledLayout) {
    const patterns = layout.inOrder.map(({ label, repeats }) =>
      repeats ? `${label}\\|(${VALUE}(?:~${label}\\|${VALUE})*)~` : `${label}\\|(${VALUE})~`,
    );
    this.sound = new RegExp(`^${patterns.join("")}$`);
    this.repeating = layout.inOrder.find(({ repeats }) => repeats);
  }

  read(text: string): LabelledValues {
    const values = this.sound.exec(text)?.slice(1);
    if (!values) return this.readIrregular(text);
    const repeated = this.repeating ? values.pop()!.split(TILDE + this.repeating.label + BAR) : NONE;
    return { values, repeated, faults: NONE };
  }

  private readIrregular(text: string): LabelledValues {
    const { inOrder } = this.layout;
    const sent = this.layout.scan(text);
    const present = new Set(sent.map(({ index }) => index));
    if (!inOrder.some(({ index }) => present.has(index))) {
      return {
        values: NONE,
        repeated: NONE,
        faults: [{ kind: "no-record", at: 0, sent: text, fields: NONE }],
      };
    }

    const values: (string | undefined)[] = [];
    const repeated: (string | undefined)[] = [];
    const seen = new Set<number>();
    const faults: FormFault[] = [];
    let delimiter: FormFault | undefined;
    sent.forEach((each, position) => {
      const field = inOrder[each.index];
      const expected = inOrder[(sent[position - 1]?.index ?? -1) + 1];
      const meant = field ?? (expected && !present.has(expected.index) ? expected : undefined);
      const fields = meant ? [meant] : NONE;
      const wrongDelimiter = delimiterFault(text, each, fields);
      const kind = labelFault(text, each, field, seen);
      delimiter ??= wrongDelimiter;
      if (kind && !faults.some((fault) => fault.kind === kind)) {
        const shown = kind === "unlabelled" ? valueOf(text, each) : text.slice(each.start, each.labelEnd);
        faults.push({ kind, at: each.start, sent: shown, fields });
      }
      if (!field) return;
      seen.add(field.index);
      // A tilde within a value cuts it short, and leaves the rest without a label.
      const inDoubt = wrongDelimiter || kind === "doubled" || sent[position + 1]?.label === "";
      const value = inDoubt ? undefined : valueOf(text, each);
      if (field.repeats) repeated.push(value);
      else values[field.index] = value;
    });
    if (delimiter) return { values, repeated, faults: [delimiter] };

    // A label that is wrong may well be one that is missing, and that is one fault.
    if (faults.some(({ kind }) => kind !== "alias")) return { values, repeated, faults };
    const absent = inOrder.filter(({ index }) => !present.has(index));
    for (const { index, optional } of absent) if (optional) values[index] = "";
    const missing = absent.filter(({ optional }) => !optional);
    if (missing.length > 0) {
      const at = sent.find(({ index }) => index > missing[0]!.index)?.start ?? text.length;
      faults.push({ kind: "missing", at, sent: "", fields: missing });
    }
    return { values, repeated, faults };
  }
}

function valueOf(text: string, { valueStart, valueEnd }: SentField): string {
  return text.slice(valueStart, valueEnd);
}

function delimiterFault(
  text: string,
  sent: SentField,
  fields: readonly LabelledField[],
): FormFault | undefined {
  const { lacks, start, labelEnd, valueStart, valueEnd } = sent;
  const value = valueOf(text, sent);
  if (lacks === "bar")
    return { kind: "no-bar", at: labelEnd, sent: text.slice(labelEnd, valueStart), fields };
  if (lacks === "tilde") return { kind: "no-tilde", at: valueEnd, sent: value, fields };
  if (valueEnd === start) return { kind: "stray-tilde", at: start, sent: TILDE, fields };
  const bar = value.indexOf(BAR);
  return bar < 0 ? undefined : { kind: "stray-bar", at: valueStart + bar, sent: value, fields };
}

function labelFault(
  text: string,
  sent: SentField,
  field: LabelledField | undefined,
  seen: ReadonlySet<number>,
): FormFaultKind | undefined {
  if (!field) return sent.label === "" ? "unlabelled" : "unknown";
  if (seen.has(field.index) && !field.repeats) return "doubled";
  const label = text.slice(sent.start, sent.labelEnd);
  if (label === field.label) return undefined;
  return label === field.alias ? "alias" : "unknown";
}
