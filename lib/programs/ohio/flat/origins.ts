import { Origin } from "@/lib/core/encounter/origins";
import type { Field } from "@/lib/core/flat/layout";
import type { FixedRecord } from "@/lib/core/flat/records";

export function at(field: Field, record: FixedRecord): Origin {
  return new Origin(field.origin(record));
}

/** Has the part's own keys in their order, which is how origins are found again. */
export function traced<Part extends object>(part: Part, origins: { [Key in keyof Part]?: unknown }): object {
  const tree: Record<string, unknown> = {};
  for (const key in part) tree[key] = origins[key] ?? null;
  return tree;
}
