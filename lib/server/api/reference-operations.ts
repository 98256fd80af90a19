import type { Operation } from "./operation";

export const REFERENCE_OPERATIONS = {} as const satisfies Record<string, Operation>;
