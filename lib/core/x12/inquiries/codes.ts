import type { StatusCode } from "../acks/encounter-statuses";

/** What a 277 says where it has no outcome to give. */
export const NOT_FOUND: StatusCode = ["A4", "35"];
export const TOO_MANY: StatusCode = ["D0", "485"];
export const NOT_PROCESSED: StatusCode = ["P1", "20"];

/** The category for a request that was rejected. Its status code is the edit's. */
export const FAULTY_REQUEST = "E0";
