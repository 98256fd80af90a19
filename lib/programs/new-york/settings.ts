/** The agency's own identifiers and thresholds. */
export const DEFAULT_SETTINGS = {
  /** The type that a Health Home has in the state's list of providers. Empty lets any provider be one. */
  healthHomeType: "Health Home",
  /** Whole months from the end of one outreach segment to the beginning of the next. */
  monthsBetweenOutreach: "3",
};

export type NewYorkSettings = typeof DEFAULT_SETTINGS;
