import { addressing, type FixingRules } from "@/lib/core/x12/fixing/rules";
import type { OhioSettings } from "../settings";
import { agencyOf } from "./sources";

const FILES_IN_DAY = 999;

export function fixingOf(settings: OhioSettings): FixingRules {
  return {
    fixedValues: [
      addressing(agencyOf(settings), "oh-inquiry-payer"),
      { id: "group-sender", title: "Give each group the file's sender ID", codes: ["oh-group-sender"] },
    ],
    reusedInterchange: "oh-interchange-repeated",
    unevenLines: "oh-wrapping",
    nameSetAside: nextName,
  };
}

/** The day's next file. */
function nextName(name: string): string | undefined {
  const [, stem, count, extension] = /^(.+v)(\d{3})(\.\d{3})$/i.exec(name) ?? [];
  return stem && `${stem}${String((Number(count) % FILES_IN_DAY) + 1).padStart(3, "0")}${extension}`;
}
