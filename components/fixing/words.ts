import { recordNoun } from "@/lib/core/record-kinds";
import { ROW_NOUNS } from "@/lib/core/source";
import { countOf } from "@/lib/core/values/words";
import type { CheckResult } from "../precheck/messages";
import { formatCount, showControls } from "../ui/format";
import type { Step } from "./history";

export function rowNoun({ index }: CheckResult): string {
  return ROW_NOUNS[index.format];
}

export function quotedValue(value: string): string {
  return value === "" ? "nothing" : `“${showControls(value)}”`;
}

function moreOrFewer([before, after]: [number, number], noun: string): string {
  return `${countOf(Math.abs(after - before), noun)} ${after > before ? "more" : "fewer"}`;
}

/** "400 findings fewer, 600 left". A fix can also bring to light a fault that another hid, or take records away. */
export function effectOf({ findings, records, setAside, resaved }: Step, { report }: CheckResult): string {
  const noun = recordNoun(report.type);
  const left = `${findings[1] === 0 ? "none" : formatCount(findings[1])} left`;
  return [
    resaved,
    setAside && `${countOf(setAside.records, noun)} moved to ${setAside.file.name}`,
    !setAside && records[0] !== records[1] && `${moreOrFewer(records, noun)} in the file`,
    findings[0] === findings[1]
      ? `Still ${findings[1] === 0 ? "no findings" : countOf(findings[1], "finding")}`
      : `${moreOrFewer(findings, "finding")}, ${left}`,
  ]
    .filter(Boolean)
    .join(". ");
}
