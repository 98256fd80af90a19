import type { Field } from "@/lib/core/fixing/editor";
import { realDate, type Refuse, refuserOf, requireFit } from "@/lib/core/fixing/entry";
import { choicesOf } from "@/lib/core/fixing/fixed-width";
import { typedDate } from "@/lib/core/fixing/typed";
import type { SpanPart } from "../layouts";
import { CONDITIONS, PAYMENT_ARRANGEMENTS, PCP_STATUSES, REASONS, SCREENERS } from "../tables";

/** A `list` is of codes, with commas between them. */
type Traits = Pick<Field, "kind" | "dateForm" | "choices" | "width" | "digits"> & {
  form?: "list" | "month" | "words";
};

const DATE: Traits = { kind: "date", dateForm: "MM/DD/CCYY" };
const WORDS: Traits = { form: "words" };
const CONDITION_LIST: Traits = { kind: "clinical", form: "list" };
const REASON: Traits = { choices: choicesOf(REASONS) };
const COMPLETED: Traits = {
  choices: [
    { value: "T", meaning: "Completed" },
    { value: "F", meaning: "Not completed" },
  ],
};

/** By label. */
export const TRAITS: Readonly<Record<string, Traits>> = {
  ENROLLMONTH: { form: "month" },
  MCPMEDPROVNO: { width: 7, digits: 7 },
  MEDRECIPIENTID: { width: 12, digits: 12 },
  PCPSTATUS: { choices: choicesOf(PCP_STATUSES) },
  PCPMEDICAIDID: { width: 7, digits: 7 },
  PAYARRANGE: { choices: choicesOf(PAYMENT_ARRANGEMENTS) },
  CASETRACKID: { width: 16 },
  MCPENROLLDATE: DATE,
  DISENROLLDATE: DATE,
  SCREENCOMPLETE: COMPLETED,
  SCREENDATE: DATE,
  SCREENBYIND: { choices: choicesOf(SCREENERS) },
  NONMEDSCRNRESULT: { form: "list" },
  MEDSCRNRESULT: CONDITION_LIST,
  OTHSCRMEDSCRN: WORDS,
  REASONSCREEN: REASON,
  ASSESSCOMPLETE: COMPLETED,
  ASSESSDATE: DATE,
  ASSESSRESULT: CONDITION_LIST,
  OTHASSMEDSCRN: WORDS,
  REASONASSESS: REASON,
  CMDATA: WORDS,
};

export const SPAN_TRAITS: Readonly<Record<SpanPart, Traits>> = {
  id: { width: 6 },
  action: {
    choices: [
      { value: "A", meaning: "Add a span" },
      { value: "C", meaning: "Change a span" },
    ],
  },
  condition: { kind: "clinical", choices: choicesOf(CONDITIONS) },
  description: WORDS,
  from: DATE,
  to: DATE,
};

export type MemberField = Field & Traits;

/** What was typed, as the file is to have it. */
export function writable({ name, kind, dateForm, form, width }: MemberField, value: string): string {
  const refuse: Refuse = refuserOf({ name });
  const typed = value.normalize().trim();
  if (/[\p{C}\p{Zl}\p{Zp}]/u.test(typed)) refuse("cannot hold a line break, a tab or an invisible character");
  if (/[|~]/.test(typed)) refuse("cannot hold a bar (|) or a tilde (~)");
  if (typed === "" || form === "words") return typed;
  if (form === "list")
    return typed
      .split(/[\s,;]+/)
      .filter(Boolean)
      .join(",");
  if (typed.includes(",") && kind !== "date") refuse("cannot hold a comma");
  if (form === "month") {
    const first = typed.replace(/^(\d\d?)[-/](\d{4})$/, "$2-$1");
    const day = typedDate(`${first}-01`, "MM/DD/CCYY") ?? refuse("must be a month, such as 03/2026");
    return day.replace("/01/", "/");
  }
  if (kind === "date" && !/^\d\d\/\d\d\/\d\d$/.test(typed)) return realDate(typed, dateForm, refuse);
  requireFit(typed.length, width, refuse);
  return typed.toUpperCase();
}
