import type { Cause } from "@/lib/core/edits/finding";
import type { Field } from "@/lib/core/fixing/editor";
import type { Scope } from "@/lib/core/fixing/fix";
import { rewordingsOf } from "@/lib/core/fixing/rewordings";
import { rowOf } from "@/lib/core/source";
import { inSentence, listOf } from "@/lib/core/values/words";
import type { CheckResult } from "../precheck/messages";
import { formatCount } from "../ui/format";
import type { Order } from "./history";
import type { RowPlace } from "./requests";
import { quotedValue, rowNoun } from "./words";

/** A form's fields, and the values that have been typed over them. */
export interface Entered {
  result: CheckResult;
  place: RowPlace;
  fields: readonly Field[];
  values: Readonly<Record<string, string>>;
}

export function fieldOf({ fields, place }: Pick<Entered, "fields" | "place">): Field | undefined {
  return place.missing ? undefined : fields.find(({ reference }) => reference === place.field);
}

function setOrder({ result, place, fields, values }: Entered, scope: Scope, where: string): Order {
  const changed = fields.filter(({ reference }) => reference in values);
  const what = place.missing
    ? `Add the missing ${inSentence(place.fieldName ?? place.field ?? rowNoun(result))}`
    : `Set ${listOf(
        changed.map(({ name, reference }) => `${inSentence(name)} to ${quotedValue(values[reference]!)}`),
        "and",
      )}`;
  return { title: `${what} ${where}`, fixes: [{ kind: "set", scope, values }] };
}

function rowAt({ result, place }: Entered): string {
  return `${rowNoun(result)} ${formatCount(rowOf(result.index, place))}`;
}

export function setOne(entered: Entered): Order {
  return setOrder(
    entered,
    { at: entered.place },
    `${entered.place.missing ? "before" : "in"} ${rowAt(entered)}`,
  );
}

export function removeOne(entered: Entered): Order {
  return { title: `Delete ${rowAt(entered)}`, fixes: [{ kind: "remove", scope: { at: entered.place } }] };
}

export function removeAll({ result }: Entered, { key, field }: Cause): Order {
  const title = `Delete every ${field ?? ""} ${rowNoun(result)} that has this finding`;
  return { title, fixes: [{ kind: "remove", scope: { cause: key } }] };
}

/**
 * The ways to fix a whole cause, the likeliest first: a rewording that gives what was typed, then the typed value for
 * those that sent the same, and only then one value for all.
 */
export function ordersForAll(entered: Entered, cause: Cause): Order[] {
  const { result, place, values } = entered;
  const field = fieldOf(entered);
  const isTyped = Object.keys(values).length > 0;
  const rewordings = (field ? rewordingsOf(field, place.expected) : []).map(({ id, title, value }) => ({
    fits: Object.keys(values).length === 1 && values[field!.reference] === value,
    order: {
      title: `For each ${inSentence(field!.name)}: ${inSentence(title)}`,
      fixes: [{ kind: "reword", scope: { cause: cause.key }, rewording: id }],
    } satisfies Order,
  }));
  const { listed = 0, valuesDiffer } = result.findings.causes[cause.key] ?? {};
  const sent = place.value ?? "";
  const mayDiffer = field && (valuesDiffer || listed < cause.count);
  const same = setOrder(entered, { cause: cause.key, sent }, `where ${quotedValue(sent)} was sent`);
  const all = setOrder(entered, { cause: cause.key }, "wherever this finding is");
  return [
    ...rewordings.filter(({ fits }) => fits).map(({ order }) => order),
    ...(isTyped || place.missing ? (mayDiffer ? [same, all] : [all]) : []),
    ...rewordings.filter(({ fits }) => !fits).map(({ order }) => order),
  ];
}
