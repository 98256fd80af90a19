import type { Filter } from "../lists/filters";
import { MODE_STATUS } from "../ui/statuses";

/** For a list that never mixes test with production. */
export const ONE_MODE: Filter = {
  name: "mode",
  label: "Mode",
  unset: MODE_STATUS.production.label,
  choices: { test: MODE_STATUS.test },
};
