import type { Operation } from "./operation";

export const AMENDMENT_OPERATIONS = {} as const satisfies Record<string, Operation>;
