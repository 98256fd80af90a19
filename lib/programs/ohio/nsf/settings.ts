/**
 * The state's list of messages names no columns and no codes, so all of these are our own convention. Columns are
 * written `213-227`. An edit whose field has no columns is off.
 */
export const NSF_SETTINGS = {
  /** In AA0. */
  nsfTargetSystemColumns: "",
  nsfRunDateColumns: "",
  /** In BA0. */
  nsfProviderColumns: "75-89",
  /** In CA0. */
  nsfHmoColumns: "",
  nsfCountyHmoColumns: "",
  /** In DA0. */
  nsfRecipientColumns: "157-181",
  /** In EA0. */
  nsfActionColumns: "250-251",
  nsfOriginalColumns: "252-266",
  /** In FA0. */
  nsfLineProviderColumns: "93-107",
  nsfReplaceCode: "07",
  nsfTakeBackCode: "08",
  nsfDeleteCode: "09",
  /** `off` or `luhn`. The state's own method is not public. */
  nsfCheckDigit: "off",
  nsfMostPayers: "3",
  /** Codes and ranges. A diagnosis counts by how it begins. */
  nsfDeliveryProcedures: "59400-59414, 59510-59515, 59610-59622",
  nsfDeliveryDiagnoses: "O80-O82, Z37, 650, V27",
};

export type NsfSettings = typeof NSF_SETTINGS;
