import type { Field } from "@/lib/core/flat/layout";
import type { RecordsFormat } from "@/lib/core/flat/records";
import { countSetting } from "@/lib/core/settings";
import { type Action, actionKey } from "../flat/values";
import { LAYOUTS, RECORD_LENGTH } from "./layouts";
import type { NsfSettings } from "./settings";

/** The settings, made ready for reading. */
export interface Conventions {
  source: RecordsFormat;
  targetSystem: Field | undefined;
  runDate: Field | undefined;
  provider: Field;
  hmo: Field | undefined;
  countyHmo: Field | undefined;
  recipient: Field;
  action: Field;
  original: Field;
  lineProvider: Field | undefined;
  /** By `actionKey`. */
  actions: ReadonlyMap<string, Action>;
  checksDigit: boolean;
  mostPayers: number;
}

export function conventionsOf(settings: NsfSettings): Conventions {
  const layouts = new Map(LAYOUTS);

  function refuse(setting: keyof NsfSettings, wanted: string): never {
    throw new Error(`The setting ${setting} must be ${wanted}, but is "${settings[setting]}"`);
  }

  function field(setting: keyof NsfSettings, type: string, name: string): Field {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(settings[setting].trim()) ?? [];
    const [from, to] = [Number(first), Number(last)];
    if (!(from >= 4 && from <= to && to <= RECORD_LENGTH))
      refuse(setting, `columns from 4 to ${RECORD_LENGTH}, such as 75-89`);
    const layout = layouts.get(type)!.with({ [setting]: [name, from, to] as const });
    layouts.set(type, layout);
    return layout.fields[setting]!;
  }

  const optional: (...given: Parameters<typeof field>) => Field | undefined = (setting, type, name) =>
    settings[setting].trim() === "" ? undefined : field(setting, type, name);

  if (settings.nsfCheckDigit !== "off" && settings.nsfCheckDigit !== "luhn")
    refuse("nsfCheckDigit", "off or luhn");
  const actions = new Map<string, Action>();
  for (const [setting, action] of [
    ["nsfReplaceCode", "replace"],
    ["nsfTakeBackCode", "take-back"],
    ["nsfDeleteCode", "delete"],
  ] as const) {
    const key = actionKey(settings[setting].trim());
    if (key === "" || actions.has(key)) refuse(setting, "a code of its own, and not zeros");
    actions.set(key, action);
  }

  return {
    targetSystem: optional("nsfTargetSystemColumns", "AA0", "Target system"),
    runDate: optional("nsfRunDateColumns", "AA0", "Run date"),
    provider: field("nsfProviderColumns", "BA0", "Medicaid provider number"),
    hmo: optional("nsfHmoColumns", "CA0", "HMO Medicaid provider number"),
    countyHmo: optional("nsfCountyHmoColumns", "CA0", "County HMO provider number"),
    recipient: field("nsfRecipientColumns", "DA0", "Insured ID"),
    action: field("nsfActionColumns", "EA0", "Resubmission code"),
    original: field("nsfOriginalColumns", "EA0", "Original reference number"),
    lineProvider: optional("nsfLineProviderColumns", "FA0", "Rendering provider ID"),
    actions,
    checksDigit: settings.nsfCheckDigit === "luhn",
    mostPayers: countSetting(settings, "nsfMostPayers"),
    source: {
      format: "records",
      length: RECORD_LENGTH,
      layouts: [...layouts.values()].map(({ outline }) => outline),
    },
  };
}
