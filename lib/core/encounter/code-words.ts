/** What a claim's short codes mean, for its form and for the guide. */
import { REPLACEMENT, VOID } from "./encounter";

export type Words = Readonly<Partial<Record<string, string>>>;

export const FREQUENCIES: Words = {
  1: "Original",
  2: "Interim, first",
  3: "Interim, continuing",
  4: "Interim, last",
  5: "Late charges",
  [REPLACEMENT]: "Replacement",
  [VOID]: "Void",
};

export const SEXES: Words = { F: "Female", M: "Male", U: "Unknown" };

export const PAYER_ORDER: Words = { P: "Primary", S: "Secondary", T: "Tertiary" };

export const ON_ADMISSION: Words = {
  Y: "Present on admission",
  N: "Not present on admission",
  U: "Onset not recorded",
  W: "Onset undetermined",
};
