import type { ProcedureRule } from "../encounter/reference";
import { FIRST_DAY } from "./roster";

type Restrictions = Omit<ProcedureRule, "procedure" | "from" | "to">;

function rules(procedures: string, restrictions: Restrictions): ProcedureRule[] {
  return procedures
    .split(" ")
    .map((procedure) => ({ procedure, from: FIRST_DAY, to: null, ...restrictions }));
}

/** By video, at home, or in an office or clinic. */
const OUTPATIENT = ["02", "10", "11", "12", "19", "20", "22", "49", "50", "53", "71", "72"];

/** Invented for the demo, and no state's. An age limit leaves a year's grace. */
export const PROCEDURE_RULES: readonly ProcedureRule[] = [
  ...rules("99202 99203 99204 99212 99213 99214 99215", { places: OUTPATIENT, maxDailyUnits: 2 }),
  ...rules("90791 90834 90847", { places: OUTPATIENT, maxDailyUnits: 2 }),
  ...rules("99283 99284 99285", { places: ["23"], maxDailyUnits: 2 }),
  ...rules("99392", { minAge: 1, maxAge: 5 }),
  ...rules("99393", { minAge: 4, maxAge: 12 }),
  ...rules("99394", { minAge: 11, maxAge: 18 }),
  ...rules("99395", { minAge: 17, maxAge: 40 }),
  ...rules("99396", { minAge: 39, maxAge: 65 }),
  ...rules("99397", { minAge: 64 }),
  ...rules("97110 97140 97530", { modifiers: ["GP", "GO", "CQ", "KX", "59"], maxDailyUnits: 8 }),
  ...rules("H0004", { maxDailyUnits: 16 }),
  ...rules("S5150", { maxDailyUnits: 96 }),
  ...rules("A0425 A0429", { places: ["41"] }),
  ...rules("59400 59510", { sex: "F", minAge: 10, maxAge: 60 }),
  ...rules("55250", { sex: "M", minAge: 21 }),
  ...rules("D0120 D0150 D0330", { maxDailyUnits: 1 }),
];
