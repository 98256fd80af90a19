import type { Operation } from "./operation";

export const BULK_OPERATIONS = {} as const satisfies Record<string, Operation>;
