import type { Operation } from "./operation";

export const PEND_OPERATIONS = {} as const satisfies Record<string, Operation>;
