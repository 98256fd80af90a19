import type { Place } from "../edits/finding";
import type { SourceFormat } from "../source";
import { BAR, FieldScanner, type SentField, TILDE } from "./labelled-fields";
import { type PlacedText, positionIn } from "./labelled-positions";

interface FieldOptions {
  /** The field may stand any number of times. Only a layout's last can. */
  repeats?: true;
  /** The label may be left out, which reads as an empty value. */
  optional?: true;
  /** Another label that is read as this one. */
  alias?: string;
}

type FieldRow = readonly [label: string, name: string, options?: FieldOptions];

export interface LabelledField extends FieldOptions {
  label: string;
  name: string;
  /** From 0, in the layout's order. */
  index: number;
}

/** One kind of `LABEL|value~` record. Its first label opens a record, and every label is capitals alone. */
export class LabelledLayout<Key extends string = string> {
  readonly fields: Readonly<Record<Key, LabelledField>>;
  readonly inOrder: readonly LabelledField[];
  readonly labels: readonly string[];
  readonly source: SourceFormat;
  private readonly scanner: FieldScanner;
  /** A record with many findings is scanned once. */
  private scanned: { text: string; sent: readonly SentField[] } | undefined;

  constructor(rows: Readonly<Record<Key, FieldRow>>) {
    const fields = Object.entries<FieldRow>(rows).map(
      ([key, [label, name, options]], index) => [key, { label, name, index, ...options }] as const,
    );
    this.fields = Object.fromEntries(fields) as Record<Key, LabelledField>;
    this.inOrder = fields.map(([, field]) => field);
    this.labels = this.inOrder.map(({ label }) => label);
    this.scanner = new FieldScanner(this.labels);
    const names = Object.fromEntries(this.inOrder.map(({ label, name }) => [label, name]));
    this.source = { format: "labelled", names };
  }

  /** The fields as they were sent, with each alias resolved. */
  scan(text: string): readonly SentField[] {
    if (this.scanned?.text === text) return this.scanned.sent;
    const sent = this.scanner.fieldsOf(text);
    for (const field of sent) {
      if (field.index < 0) field.index = this.inOrder.findIndex(({ alias }) => alias === field.label);
    }
    this.scanned = { text, sent };
    return sent;
  }

  /** Of a field's value, with the value. One that was not sent is placed at the record's start. */
  place(record: PlacedText, field: LabelledField, occurrence: number = 0, skip: number = 0): Place {
    const sent = this.scan(record.text).filter(({ index }) => index === field.index)[occurrence];
    return {
      ...positionIn(record, sent ? sent.valueStart + skip : 0),
      field: field.label,
      fieldName: field.name,
      value: sent ? record.text.slice(sent.valueStart, sent.valueEnd) : "",
    };
  }

  /**
   * Without a line end. A field that is not given is empty, and one that repeats takes a list. The format has no
   * way to quote, so a delimiter or a line break in a value becomes a space.
   */
  write(values: Readonly<Partial<Record<Key, string | readonly string[]>>>): string {
    let text = "";
    for (const key in this.fields) {
      const given: string | readonly string[] = values[key] ?? "";
      for (const value of typeof given === "string" ? [given] : given) {
        text += this.fields[key].label + BAR + value.replace(/[|~\p{Cc}\p{Zl}\p{Zp}]/gu, " ") + TILDE;
      }
    }
    return text;
  }
}
