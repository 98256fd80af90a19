import type { DataSet } from "../edits/edit";
import type { Entry } from "./entries";

const BY_DATA: Record<DataSet, string> = {
  partners: "A file must agree with what the state has registered for your plan.",
  members: "What is sent must agree with the state’s records of members and their enrollment.",
  providers: "What is sent must agree with the state’s register of providers.",
  codes: "A code must be on the state’s lists.",
  procedures: "A service must meet the state’s rules for its procedure.",
  limits: "A service must be within the limits of the member’s benefit.",
  history: "What is sent must agree with what the state has already received.",
};

const BY_SNIP: Partial<Record<number, string>> = {
  3: "A claim’s amounts must balance.",
  4: "What a claim says in one place decides what it needs, or may have, in another.",
  5: "A value must be one that its field can hold.",
};

/** Why an edit is there, as far as its declaration says: the kind of rule that it is, and whose. */
export function reasonOf({ needs, snip, isOwn, wordings }: Entry): string {
  const kind = (snip && BY_SNIP[snip]) || (needs && BY_DATA[needs]);
  const sources = [...new Set(wordings.flatMap(({ sources }) => [...sources]))].join("; ");
  const whose = isOwn ? "This program’s own rule, from" : "The rule is from";
  return `${kind ? `${kind} ` : ""}${whose}: ${sources}.`;
}
