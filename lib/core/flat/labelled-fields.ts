export const BAR = "|";
export const TILDE = "~";

/** One `LABEL|value~` of a record. Offsets are into the record's text, and each end is just past the last unit. */
export interface SentField {
  /** As the layout spells it, if it is one of the layout's. Otherwise as sent, and empty for a bare value. */
  label: string;
  /** Its place among the layout's labels, or -1. */
  index: number;
  /** From its label through its tilde. */
  start: number;
  end: number;
  labelEnd: number;
  valueStart: number;
  valueEnd: number;
  /** A delimiter that is not where it belongs. */
  lacks?: "bar" | "tilde";
}

/** Text that runs on for longer before its bar is not taken for a misspelt label. */
const LABEL_LIKE = /^[\w\s"]{0,40}$/;
const DELIMITER_LIKE = /[^A-Za-z0-9]/;

/** Finds the fields of a text, however faulty. Known labels mark the way where delimiters do not. */
export class FieldScanner {
  private readonly indexes: ReadonlyMap<string, number>;
  private readonly leading: RegExp;
  private readonly anywhere: RegExp;
  private readonly beforeBar: RegExp;

  constructor(readonly labels: readonly string[]) {
    this.indexes = new Map(labels.map((label, index) => [label, index]));
    const any = `(?:${labels.toSorted((a, b) => b.length - a.length).join("|")})`;
    this.leading = new RegExp(any, "y");
    this.anywhere = new RegExp(any);
    this.beforeBar = new RegExp(`${any}\\|`);
  }

  /** The first `most` of them. */
  fieldsOf(text: string, most: number = Infinity): SentField[] {
    const fields: SentField[] = [];
    for (let at = 0; at < text.length && fields.length < most; at = fields.at(-1)!.end) {
      fields.push(this.fieldAt(text, at));
    }
    return fields;
  }

  fieldAt(text: string, start: number): SentField {
    const piece = pieceAt(text, start);
    const bar = piece.indexOf(BAR);
    const head = bar < 0 ? "" : piece.slice(0, bar);
    const exact = this.indexes.has(head);
    const known = exact || (bar >= 0 && LABEL_LIKE.test(head)) ? undefined : this.labelAt(text, start);
    if (known) return this.withoutBar(text, start, known);

    const index = this.indexes.get(exact ? head : head.replace(/[\s"]/g, "").toUpperCase()) ?? -1;
    const field = open(this.labels[index] ?? head, index, start, start + head.length, start + bar + 1);
    const value = piece.slice(bar + 1);
    return close(field, text, value, value.includes(BAR) ? value.search(this.beforeBar) : -1);
  }

  private withoutBar(text: string, start: number, label: string): SentField {
    const labelEnd = start + label.length;
    const next = text.charAt(labelEnd);
    const replaced = next === TILDE ? this.isBareValue(text, labelEnd + 1) : DELIMITER_LIKE.test(next);
    const field = open(label, this.indexes.get(label)!, start, labelEnd, labelEnd + (replaced ? 1 : 0));
    field.lacks = "bar";
    const value = pieceAt(text, field.valueStart);
    return close(field, text, value, value.search(this.anywhere));
  }

  private isBareValue(text: string, at: number): boolean {
    return at < text.length && !pieceAt(text, at).includes(BAR) && !this.labelAt(text, at);
  }

  private labelAt(text: string, at: number): string | undefined {
    this.leading.lastIndex = at;
    return this.leading.exec(text)?.[0];
  }
}

/** Up to the next tilde. */
function pieceAt(text: string, at: number): string {
  const tilde = text.indexOf(TILDE, at);
  return text.slice(at, tilde < 0 ? text.length : tilde);
}

function open(label: string, index: number, start: number, labelEnd: number, valueStart: number): SentField {
  return {
    label,
    index,
    start,
    end: valueStart,
    labelEnd,
    valueStart,
    valueEnd: valueStart,
    lacks: undefined,
  };
}

/** `nextLabel` is where in the value another field begins, or -1. */
function close(field: SentField, text: string, value: string, nextLabel: number): SentField {
  field.valueEnd = field.valueStart + (nextLabel < 0 ? value.length : nextLabel);
  const closed = text.charAt(field.valueEnd) === TILDE;
  field.end = field.valueEnd + (closed ? 1 : 0);
  if (!closed) field.lacks ??= "tilde";
  return field;
}

/** For a viewer. Together the fields cover the whole text. */
export function labelledFields(text: string, labels: readonly string[]): SentField[] {
  return new FieldScanner(labels).fieldsOf(text);
}
