import { USUAL_MODIFIER } from "../../encounter/code-lists";
import type { ListedCode, ProcedureRule, Reference } from "../../encounter/reference";
import { covers, type Day, type Span } from "../../values/day";
import { joined, without } from "../kinds/spans";
import type { CodeChange, RuleChange, TableChange } from "./change";

/** One key's record in its list. */
export type Periods = readonly ProcedureRule[] | readonly ListedCode[];

/** An empty list restricts nothing, and one code added to it would. */
function alsoAllowing(allowed: string[] | undefined, code: string): string[] | undefined {
  return allowed?.length && !allowed.includes(code) ? [...allowed, code].sort() : undefined;
}

/** Undefined where the rule already allows it. */
export function loosened(rule: ProcedureRule, { kind, value }: RuleChange): ProcedureRule | undefined {
  switch (kind) {
    case "place": {
      const places = alsoAllowing(rule.places, value);
      return places && { ...rule, places };
    }
    case "modifier": {
      const modifiers = alsoAllowing(rule.modifiers, value);
      return modifiers && { ...rule, modifiers };
    }
    case "sex": {
      const { sex, ...rest } = rule;
      return sex && sex !== value ? rest : undefined;
    }
    case "min-age":
      return value < (rule.minAge ?? value) ? { ...rule, minAge: value } : undefined;
    case "max-age":
      return value > (rule.maxAge ?? value) ? { ...rule, maxAge: value } : undefined;
    case "units":
      return value > (rule.maxDailyUnits ?? value) ? { ...rule, maxDailyUnits: value } : undefined;
  }
}

/** A period that spans the start is split there, so that earlier days keep the rule that they had. */
function changedRules(
  rules: readonly ProcedureRule[],
  change: RuleChange,
  start: Day,
): readonly ProcedureRule[] {
  const changed = rules.flatMap((rule) => {
    const looser = (rule.to === null || rule.to >= start) && loosened(rule, change);
    if (!looser) return rule;
    const from = rule.from > start ? rule.from : start;
    return [...without([rule], { from, to: null }), { ...looser, from }];
  });
  return changed.every((rule) => rules.includes(rule)) ? rules : joined(changed);
}

const LAST_DAY = "9999-12-30";

/** Fills the gaps between the code's periods, each of which keeps its own description. */
function changedCode(
  periods: readonly ListedCode[],
  { set, code, through }: CodeChange,
  start: Day,
): readonly ListedCode[] {
  if ((through && start > through) || covers(periods, start, through ?? LAST_DAY)) return periods;
  const description = periods.at(-1)?.description ?? "";
  const asked: ListedCode[] = [{ set, code, description, from: start, to: through }];
  return joined([...periods, ...periods.reduce(without<ListedCode>, asked)]);
}

/** The record with the change made from a date of service. It is `periods` itself if that changes nothing. */
export function applyChange(periods: Periods, change: TableChange, start: Day): Periods {
  if (change.kind !== "code") return changedRules(periods as ProcedureRule[], change, start);
  // This one code would turn on the checking of every modifier against a list that holds none.
  if (change.set === "hcpcs" && change.code === USUAL_MODIFIER && periods.length === 0) return periods;
  return changedCode(periods as ListedCode[], change, start);
}

/** What the edits would read once the change is made. A list that is not loaded stays so. */
export function withChange(reference: Reference, change: TableChange, start: Day): Reference {
  function changed<Of extends Span>(list: ReadonlyMap<string, readonly Of[]>, key: string): typeof list {
    const periods = applyChange((list.get(key) ?? []) as readonly Span[] as Periods, change, start);
    return periods.length === 0 ? list : new Map(list).set(key, periods as readonly Span[] as Of[]);
  }
  const { procedures, codes } = reference;
  if (change.kind !== "code")
    return procedures ? { ...reference, procedures: changed(procedures, change.procedure) } : reference;
  const list = codes?.[change.set];
  return list ? { ...reference, codes: { ...codes, [change.set]: changed(list, change.code) } } : reference;
}
