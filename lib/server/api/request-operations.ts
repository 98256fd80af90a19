import type { Operation } from "./operation";

export const REQUEST_OPERATIONS = {} as const satisfies Record<string, Operation>;
