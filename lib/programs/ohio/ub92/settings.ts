/**
 * The format has no public place for these, so all are our own convention. A place is a record and its columns,
 * as in `31:155-177`.
 */
export const UB92_SETTINGS = {
  /** In record 01. Where it is blank, the submitter EIN names the plan. */
  ub92PlanIdColumns: "01:163-169",
  /** By default, the last character of the type of bill. */
  ub92ActionColumns: "40:27",
  /** The CRN that a replacement, a take-back or a delete cites. */
  ub92OriginalColumns: "31:155-177",
  ub92ReplaceCode: "7",
  ub92TakeBackCode: "8",
  ub92DeleteCode: "D",
  /** `off` or `luhn`. The state's own method is not public. */
  ub92CheckDigit: "off",
};

export type Ub92Settings = typeof UB92_SETTINGS;
