import type { Amendment } from "@/lib/core/encounter/amendment";
import type { CorrectableField } from "@/lib/core/encounter/correction";
import { labelOf, PRESCRIPTION_LABELS } from "@/lib/core/encounter/labels";
import { reasonProblem } from "@/lib/core/encounter/override-reasons";
import type { Program } from "@/lib/core/program";
import type { DateOrder, ImportError } from "@/lib/core/reference/kind";
import { day, orderOf } from "@/lib/core/reference/table/dates";
import { Fault } from "@/lib/core/reference/table/field";
import { quoted } from "@/lib/core/reference/table/sheet";
import { folded, identifier } from "@/lib/core/reference/table/words";
import { SHEET_FIELDS, type RawCell } from "./fields";
import type { FilledRow } from "./read";

/** What all the rows of one encounter ask for. */
export interface Wish {
  /** The first of them. */
  line: number;
  version: number;
  amendment: Amendment;
}

/** By CRN. Rows may come in any order, and repeat, but not disagree. */
export function gatherWishes(
  program: Program,
  rows: readonly FilledRow[],
): { wishes: Map<string, Wish>; errors: ImportError[] } {
  const reader = new RowReader(program, rows);
  const wishes = new Map<string, Wish>();
  const errors: ImportError[] = [];
  for (const row of rows) {
    const { crn, line, version } = row;
    try {
      const wish = { line, version, amendment: reader.read(row) };
      const earlier = wishes.get(crn);
      wishes.set(crn, earlier ? { ...earlier, amendment: joined(earlier, wish) } : wish);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      errors.push({ line, column: error.heading, message: error.message });
    }
  }
  return { wishes, errors };
}

function joined({ line, version, amendment: first }: Wish, { amendment: next, ...later }: Wish): Amendment {
  const disagree = (how: string): Fault => new Fault(`This CRN is on line ${line} too, ${how}`);
  if (later.version !== version) throw disagree("with another version. Keep the rows of the later export.");
  if (first.kind === "correction" && next.kind === "correction") {
    const differs = Object.entries(next.changes).some(
      ([path, value]) => (first.changes[path] ?? value) !== value,
    );
    if (differs) throw disagree("and its rows give this field different values.");
    return { ...first, changes: { ...first.changes, ...next.changes } };
  }
  if (first.kind === "override" && next.kind === "override") {
    if (first.reason !== next.reason) throw disagree("with another reason. One override has one reason.");
    return { ...first, codes: [...new Set([...first.codes, ...next.codes])] };
  }
  if (first.kind === next.kind) return first;
  throw disagree(
    "for another kind of change. Correct, override or void it in this import, and do the rest in the next.",
  );
}

class RowReader {
  private readonly dateOrders = new Map<string, Set<DateOrder>>();
  private readonly fields = new Map<string, ReturnType<typeof fieldNamed>>();

  constructor(
    private readonly program: Program,
    rows: readonly FilledRow[],
  ) {
    for (const { value } of rows) {
      const { separator = "", shows } = (value && orderOf(value.text)) ?? {};
      if (shows) this.dateOrders.set(separator, (this.dateOrders.get(separator) ?? new Set()).add(shows));
    }
  }

  read({ field, value, edit, reason, voids }: FilledRow): Amendment {
    if ([value, reason, voids].filter(Boolean).length > 1) {
      throw new Fault("Fill in only one of New value, Override reason and Void.");
    }
    if (value) return { kind: "correction", changes: this.change(field, value) };
    return reason ? this.override(edit, reason) : { kind: "void", status: "pended" };
  }

  private override(edit: string | undefined, given: string): Amendment {
    if (!edit) throw new Fault("Say which edit to override.", SHEET_FIELDS.edit.heading);
    // People copy a reason's words along with its code.
    const reason = /^\d+/.exec(given)?.[0] ?? given;
    const problem = reasonProblem(this.program, reason);
    if (problem)
      throw new Fault(`${quoted(given)} is no reason code. ${problem}`, SHEET_FIELDS.reason.heading);
    const known = this.program.encounterEdits.find(({ code }) => folded(code) === folded(edit));
    return { kind: "override", codes: [known?.code ?? edit], reason };
  }

  /** A field that is not correctable keeps its name, and the preview reports it. */
  private change(name: string | undefined, { text, type }: RawCell): Record<string, string> {
    if (!name) throw new Fault("Say which field the new value is for.", SHEET_FIELDS.field.heading);
    if (!this.fields.has(name)) this.fields.set(name, fieldNamed(this.program, name));
    const field = this.fields.get(name);
    if (!field) return { [quoted(name)]: text };
    try {
      if (field.kind === "day") this.refuseAmbiguous(text);
      const read = field.kind === "day" ? day : identifier;
      return { [field.path]: read(text, type, { dateOrder: (separator) => this.dateOrder(separator) }) };
    } catch (error) {
      throw error instanceof Fault ? new Fault(error.message, SHEET_FIELDS.value.heading) : error;
    }
  }

  private dateOrder(separator: string): DateOrder | undefined {
    const [first] = this.dateOrders.get(separator) ?? [];
    return first;
  }

  private refuseAmbiguous(text: string): void {
    const written = orderOf(text);
    if (!written?.ambiguous || this.dateOrder(written.separator)) return;
    throw new Fault(
      `${quoted(text)} could have its month or its day first, and no other new value shows which. Write it as 2026-03-31.`,
    );
  }
}

/** The way back from a field's label, such as "Line 2 modifier 1", to its pointer. */
function fieldNamed(
  { correctableFields }: Program,
  label: string,
): { path: string; kind: CorrectableField["kind"] } | undefined {
  for (const { pattern, kind } of correctableFields) {
    const ofFill = pattern.replaceAll("*", "0");
    const pharmacyLabel = PRESCRIPTION_LABELS[ofFill];
    if (pharmacyLabel && folded(pharmacyLabel) === folded(label)) return { path: ofFill, kind };
    const places = [...(label.match(/\d+/g) ?? [])];
    const path = pattern.replaceAll("*", () => String(Number(places.shift()) - 1));
    if (/^[\w/]+$/.test(path) && folded(labelOf(path)) === folded(label)) return { path, kind };
  }
  return undefined;
}
