import type { Operation } from "./operation";

export const LOOK_UP_OPERATIONS = {} as const satisfies Record<string, Operation>;
