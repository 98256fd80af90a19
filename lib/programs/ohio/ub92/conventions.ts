import type { Field } from "@/lib/core/flat/layout";
import type { Position, SparseLayout } from "@/lib/core/flat/positions";
import type { RecordsFormat } from "@/lib/core/flat/records";
import { type Action, actionKey } from "../flat/values";
import { record, RECORD_LENGTH } from "./declare";
import * as LAYOUTS from "./layouts";
import type { Ub92Settings } from "./settings";
import type { Version } from "./versions";

/** A field that a setting has put in one of a claim's records. */
export interface LocalField {
  type: string;
  field: Field;
}

/** The settings, made ready for reading. */
export interface Conventions {
  planId: Field;
  action: LocalField;
  original: LocalField;
  /** By `actionKey`. */
  actions: ReadonlyMap<string, Action>;
  checksDigit: boolean;
  sourceOf(version: Version): RecordsFormat;
}

export const OF_BOTH_VERSIONS: readonly SparseLayout[] = [
  LAYOUTS.FILE_HEADER,
  LAYOUTS.BATCH_HEADER,
  LAYOUTS.PATIENT,
  LAYOUTS.PAYER,
  LAYOUTS.PAYER_DETAIL,
  LAYOUTS.BILL,
  LAYOUTS.CODES,
  LAYOUTS.MEDICAL,
  LAYOUTS.PHYSICIANS,
  LAYOUTS.REMARKS,
  LAYOUTS.BATCH_TRAILER,
  LAYOUTS.FILE_TRAILER,
  ...LAYOUTS.UNREAD_TYPES.map((type) => record(type, "Optional record", {})),
];

const OF_A_CLAIM = ["20", "30", "31", "40", "41", "70", "80", "91"];

export function conventionsOf(settings: Ub92Settings): Conventions {
  const layouts = new Map(OF_BOTH_VERSIONS.map((layout) => [layout.outline.id, layout]));

  function refuse(setting: keyof Ub92Settings, wanted: string): never {
    throw new Error(`The setting ${setting} must be ${wanted}, but is "${settings[setting]}"`);
  }

  function local(setting: keyof Ub92Settings, types: readonly string[], name: string): LocalField {
    const [, type = "", first, last = first] =
      /^(\d\d):(\d+)(?:-(\d+))?$/.exec(settings[setting].trim()) ?? [];
    const [from, to] = [Number(first), Number(last)];
    if (!(types.includes(type) && from >= 3 && from <= to && to <= RECORD_LENGTH)) {
      refuse(setting, `a record (${types.join(", ")}) and its columns, such as ${types[0]}:163-169`);
    }
    // A place within a field of the format's own, such as the type of bill, leaves that field its name in a viewer.
    const { outline, fields } = layouts.get(type)!;
    const others = Object.entries(fields).map(([key, each]): [string, Position] => [
      key,
      [each.name, each.start + 1, each.end],
    ]);
    const layout = record<string>(type, outline.name, {
      [setting]: [name, from, to],
      ...Object.fromEntries(others),
    });
    layouts.set(type, layout);
    return { type, field: layout.fields[setting]! };
  }

  if (!["off", "luhn"].includes(settings.ub92CheckDigit)) refuse("ub92CheckDigit", "off or luhn");
  const actions = new Map<string, Action>();
  for (const [setting, action] of [
    ["ub92ReplaceCode", "replace"],
    ["ub92TakeBackCode", "take-back"],
    ["ub92DeleteCode", "delete"],
  ] as const) {
    const key = actionKey(settings[setting].trim());
    if (key === "" || actions.has(key)) refuse(setting, "a code of its own, and not zeros");
    actions.set(key, action);
  }

  return {
    planId: local("ub92PlanIdColumns", ["01"], "Plan ID").field,
    action: local("ub92ActionColumns", OF_A_CLAIM, "Take-back marker"),
    original: local("ub92OriginalColumns", OF_A_CLAIM, "Cited CRN"),
    actions,
    checksDigit: settings.ub92CheckDigit === "luhn",
    sourceOf: ({ charges, totals }) => ({
      format: "records",
      length: RECORD_LENGTH,
      layouts: [...layouts.values(), ...Object.values(charges).map(({ layout }) => layout), totals].map(
        ({ outline }) => outline,
      ),
    }),
  };
}
