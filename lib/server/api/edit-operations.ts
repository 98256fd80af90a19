import type { Operation } from "./operation";

export const EDIT_OPERATIONS = {} as const satisfies Record<string, Operation>;
