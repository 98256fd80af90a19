import type { Operation } from "./operation";

export const FOLLOW_UP_OPERATIONS = {} as const satisfies Record<string, Operation>;
