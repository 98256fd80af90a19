import { fromCompactDay, isDay, toCompactDay } from "@/lib/core/values/day";
import { fileNameEdit } from "@/lib/core/x12/companion/file-name";
import type { FileEdit } from "@/lib/core/x12/edit";
import { ControlNumbers } from "@/lib/core/x12/envelope/control-numbers";
import { transactionFor } from "@/lib/core/x12/envelope/versions";
import type { Segment } from "@/lib/core/x12/segment";
import { type Transaction, TYPE_TITLES, type X12Type } from "@/lib/core/x12/transaction";
import type { OhioSettings } from "../settings";
import { agencyOf, TESTING_PARAMETERS as source } from "./sources";
import { WRAPPING } from "./wrapping";

const TYPE_LETTERS: Partial<Record<X12Type, string>> = { "837p": "P", "837i": "I", "837d": "D" };
const GENERIC = "G";

const REPEATED_NUMBER: FileEdit = {
  code: "oh-interchange-repeated",
  severity: "reject-file",
  title: "The interchange control number has already been used that day",
  fix: "Give each interchange of a day its own number in ISA13 and IEA02. If the file was sent before, do not send it again.",
  source,
  ack: "025",
  begin({ earlierInterchanges }, flag) {
    const earlier = new Set(earlierInterchanges);
    const byDay = new Map<string, ControlNumbers>();
    return {
      skipsBodies: true,
      segment(isa) {
        if (isa.id !== "ISA" || isa.length !== 16 || isa.isFaulty(9) || isa.isFaulty(13)) return;
        const [day, number] = [isa.raw(9), isa.raw(13)];
        const used = byDay.get(day) ?? new ControlNumbers();
        byDay.set(day, used);
        const inThisFile = !used.add(number);
        if (!inThisFile && !earlier.has(`${day}:${number}`)) return;
        const other = inThisFile ? "Another interchange of this file" : "An earlier file of your plan";
        flag({ at: isa.at(13), message: `${other} has the same date and the control number ${number}.` });
      },
    };
  },
};

export function fileEdits(settings: OhioSettings, transactions: readonly Transaction[]): FileEdit[] {
  const typeOf = (gs: Segment): X12Type | undefined =>
    transactionFor(transactions, gs.raw(8), gs.raw(1))?.type;

  return [
    fileNameEdit(
      agencyOf(settings),
      "with P, I or D (G if it holds no claims), the date as yymmdd, your trading partner number, v and the day's three-digit count of files, and then .837 or .276",
      (given, { isa, gs }, { asOf }) => {
        const type = typeOf(gs);
        if (!type) return undefined;
        const date = /^[A-Z](\d{6})/i.exec(given)?.[1];
        const day = date && isDay(fromCompactDay(`20${date}`)) ? date : toCompactDay(asOf).slice(2);
        const count = /v0*([1-9]\d{0,2})(?:\.|$)/i.exec(given)?.[1] ?? "1";
        return `${TYPE_LETTERS[type] ?? GENERIC}${day}${isa.text(6)}v${count.padStart(3, "0")}.${type.slice(0, 3)}`;
      },
    ),
    WRAPPING,
    {
      code: "oh-mixed-types",
      severity: "reject-file",
      title: "The file holds more than one type of transaction",
      fix: "Send professional, institutional and dental claims, and status requests, each in a file of their own.",
      source,
      ack: "024",
      begin(_context, flag) {
        const seen = new Set<X12Type>();
        return {
          skipsBodies: true,
          segment(gs) {
            const type = gs.id === "GS" ? typeOf(gs) : undefined;
            if (!type || seen.has(type)) return;
            const [first] = seen;
            seen.add(type);
            if (!first) return;
            const message = `This group is of the ${TYPE_TITLES[type]}, but the file began with the ${TYPE_TITLES[first]}.`;
            flag({ at: gs.at(8), message });
          },
        };
      },
    },
    REPEATED_NUMBER,
  ];
}
