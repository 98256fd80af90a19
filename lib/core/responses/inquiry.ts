import type { Plan } from "../plan";

/** A file of status requests, on its way to being answered. */
export interface InquiryFile {
  plan: Plan;
}
