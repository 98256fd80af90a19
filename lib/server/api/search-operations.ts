import type { Operation } from "./operation";

export const SEARCH_OPERATIONS = {} as const satisfies Record<string, Operation>;
