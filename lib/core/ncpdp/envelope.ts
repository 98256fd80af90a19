import type { Edit } from "../edits/edit";
import type { Place } from "../edits/finding";
import type { CheckContext } from "../file-type";
import { positionIn } from "../flat/labelled-positions";
import type { Mode } from "../plan";
import { formatDay } from "../values/day";
import { countOf, listOf, withCommas } from "../values/words";
import { type FieldKey, type Layout, LAYOUTS } from "./dictionary";
import { ENVELOPE, type Raise } from "./edits/declared";
import { shown } from "./edits/forms";
import type { EditRunner } from "./edits/runner";
import { type BatchVersion, VERSION_NAMES } from "./field";
import { readFixed } from "./fixed";
import { ETX, FIELD_SEPARATOR, RECORD_TYPES, STX } from "./layouts";
import { Part } from "./part";
import type { PhysicalRecord } from "./splitter";

export type RecordKind = keyof typeof RECORD_TYPES;

const MODES: Readonly<Record<string, Mode>> = { P: "production", T: "test" };

export function placeIn(record: PhysicalRecord, offset = 0): Place {
  return { ...positionIn(record, offset), segment: record.row };
}

/** What a record says that it is or, failing that, what it looks like. */
export function kindOf(text: string): RecordKind | undefined {
  if (text.startsWith(RECORD_TYPES.detail, 1)) return "detail";
  if (text.startsWith(RECORD_TYPES.header, 1)) return "header";
  if (text.startsWith(RECORD_TYPES.trailer, 1)) return "trailer";
  if (text.includes(FIELD_SEPARATOR)) return "detail";
  if (text.length === LAYOUTS.header.end + 1) return "header";
  return text.length === LAYOUTS.trailer.end + 1 ? "trailer" : undefined;
}

/** The record as if it had its STX and ETX. Its characters keep their places in the file. */
export function framed(record: PhysicalRecord): PhysicalRecord {
  const text = record.text.endsWith(ETX) ? record.text : record.text + ETX;
  if (text.startsWith(STX)) return text === record.text ? record : { ...record, text };
  const { line, column, anchors = [] } = record;
  const moved = anchors.map(([offset, ...position]) => [offset + 1, ...position] as const);
  return { ...record, text: STX + text, anchors: [[1, line, column], ...moved] };
}

/** The batch around the transmissions: its records' frames and order, its header and its trailer. */
export class Envelope {
  /** Where the file has none, a stand-in whose every field is in doubt. */
  header: Part | undefined;
  mode: Mode | null = null;
  private closed = false;
  /** Each is reported once. After any of them, the totals would only repeat it. */
  private readonly disorders = new Set<Edit>();

  constructor(
    private readonly versions: readonly BatchVersion[],
    private readonly context: CheckContext,
    private readonly runner: EditRunner,
    private readonly raise: Raise,
  ) {}

  /** `record` is `sent`, framed. Says what it is to be read as. */
  admit(sent: PhysicalRecord, record: PhysicalRecord): RecordKind | undefined {
    const kind = kindOf(record.text);
    if (sent !== record) this.flagFrame(sent, kind);
    else if (!kind || !record.text.startsWith(RECORD_TYPES[kind], 1)) {
      const value = shown(record.text.slice(1, -1).slice(0, 2));
      const at = { ...placeIn(record, 1), field: "701", fieldName: "Record type", value };
      this.disorder(ENVELOPE.recordType, at, `The record's type is "${value}", but must be 00, G1 or 99.`);
    }
    if (!kind) return undefined;

    if (this.closed || (kind === "header" && this.header)) {
      const what =
        kind === "header" ? "A second batch begins here." : "This record comes after the batch's trailer.";
      this.disorder(ENVELOPE.secondBatch, placeIn(record), what);
      return kind === "detail" ? kind : undefined;
    }
    if (!this.header && kind !== "header") {
      const at = { ...placeIn(record), fieldName: "Batch header", missing: true as const };
      if (this.disorders.size === 0)
        this.disorder(ENVELOPE.noHeader, at, "The file does not begin with a batch header.");
      this.header = new Part(record, 0, undefined, this.runner.doubt);
      for (const { field } of LAYOUTS.header.slots) this.header.distrust(field.key);
    }
    return kind;
  }

  readHeader(record: PhysicalRecord): Part {
    const header = (this.header = this.read(record, LAYOUTS.header, undefined));
    const { asOf, mode: stated } = this.context;
    const version = soundText(header, "batchVersion");
    if (version && !this.versions.includes(version as BatchVersion)) {
      const taken = this.versions.map((each) => `${each} (Batch ${VERSION_NAMES[each]})`);
      const expected = listOf(taken, "or");
      const message = `The batch's version is ${version}, but the program takes ${expected}.`;
      this.raise(ENVELOPE.version, { at: header.at("batchVersion"), message, expected, ack: "02" });
    }
    this.mode = MODES[soundText(header, "fileType")] ?? null;
    if (this.mode && stated && this.mode !== stated) {
      const message = `The file is marked as ${this.mode}, but was sent as ${stated}.`;
      this.raise(ENVELOPE.mode, {
        at: header.at("fileType"),
        message,
        expected: stated === "test" ? "T" : "P",
      });
    }
    const day = header.day("createdOn");
    if (day > asOf) {
      const message = `The batch's creation date, ${formatDay(day)}, has not come yet.`;
      this.raise(ENVELOPE.future, { at: header.at("createdOn"), message });
    }
    for (const { edit, fault } of this.runner.checkEnd("header", header)) this.raise(edit, fault);
    return header;
  }

  readTrailer(record: PhysicalRecord): void {
    this.closed = true;
    const trailer = this.read(record, LAYOUTS.trailer, this.header);
    const [opened, closed] = [soundText(this.header!, "batchNumber"), soundText(trailer, "closedBatch")];
    const count = soundText(trailer, "recordCount");
    if (this.disorders.size === 0 && opened && closed && Number(opened) !== Number(closed)) {
      const message = `The trailer closes batch ${closed}, but the header opens batch ${opened}.`;
      this.raise(ENVELOPE.batchNumber, { at: trailer.at("closedBatch"), message, expected: opened });
    }
    if (this.disorders.size === 0 && count && Number(count) !== record.row) {
      this.raise(ENVELOPE.recordCount, {
        at: trailer.at("recordCount"),
        message: `The trailer counts ${countOf(Number(count), "record")}, but the batch has ${withCommas(record.row)}, with its header and trailer.`,
        expected: String(record.row).padStart(count.length, "0"),
      });
    }
    for (const { edit, fault } of this.runner.checkEnd("trailer", trailer)) this.raise(edit, fault);
  }

  finish(last: PhysicalRecord): void {
    if (this.closed || this.disorders.has(ENVELOPE.recordType)) return;
    // A file that ends within a record has been reported as cut short.
    if (!last.text.endsWith(ETX)) return;
    const at = {
      ...placeIn(last, last.text.length),
      segment: last.row + 1,
      fieldName: "Batch trailer",
      missing: true as const,
    };
    this.raise(ENVELOPE.noTrailer, {
      at,
      message: "The file ends without a batch trailer, so it may have been cut short.",
    });
  }

  private read(record: PhysicalRecord, layout: Layout, parent: Part | undefined): Part {
    const part = new Part(record, 0, parent, this.runner.doubt);
    const { length } = record.text;
    readFixed(part, layout, length - 1, (fault) => this.raise(ENVELOPE.field, fault));
    if (length !== layout.end + 1 && !this.disorders.has(ENVELOPE.unframed)) {
      this.raise(ENVELOPE.recordLength, {
        at: { ...placeIn(record), fieldName: layout.name },
        message: `The ${layout.name.toLowerCase()} has ${countOf(length, "character")} with its STX and ETX, but must have ${layout.end + 1}.`,
      });
    }
    return part;
  }

  private flagFrame(sent: PhysicalRecord, kind: RecordKind | undefined): void {
    const { text } = sent;
    if (text.startsWith(STX)) {
      const isWhole = kind && kind !== "detail" && text.length === LAYOUTS[kind].end;
      const message = `The record does not end with an ETX${isWhole ? "" : ", so it may have been cut short"}.`;
      return this.disorder(
        ENVELOPE.unframed,
        placeIn(sent, text.length),
        message,
        isWhole ? "ETX" : undefined,
      );
    }
    const message = kind
      ? "The record does not begin with an STX."
      : `The text "${shown(text)}" is in no record.`;
    this.disorder(ENVELOPE.unframed, placeIn(sent), message, kind && "STX");
  }

  private disorder(edit: Edit, at: Place, message: string, expected?: string): void {
    if (!this.disorders.has(edit)) this.raise(edit, { at, message, expected });
    this.disorders.add(edit);
  }
}

function soundText(part: Part, key: FieldKey): string {
  const value = part.own(key);
  return value && !value.faulty ? value.text : "";
}
