export const BULK_LIMITS = {
  /** Encounters in one bulk change. */
  encounters: 50_000,
  /** Those of one member, which must all go in one transaction. */
  ofOneMember: 5_000,
  /** Pends in a sheet. A workbook is written in memory. */
  sheetPends: 20_000,
  sheetRows: 100_000,
  sheetMegabytes: 30,
  /** A preview that nobody has confirmed is then discarded. */
  previewHours: 24,
} as const;
