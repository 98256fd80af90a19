import { type FormEvent, type KeyboardEvent, type ReactNode, useState } from "react";
import type { Cause } from "@/lib/core/edits/finding";
import type { Field } from "@/lib/core/fixing/editor";
import { rewordingsOf } from "@/lib/core/fixing/rewordings";
import { countOf, inSentence } from "@/lib/core/values/words";
import { Button } from "../ui/button";
import { formatCount, showControls } from "../ui/format";
import { NotFixed } from "./ask-worker";
import { FieldInput } from "./field-input";
import { FixAll } from "./fix-all";
import type { Fixing } from "./fixing";
import type { Order } from "./history";
import { fieldOf, ordersForAll, removeAll, removeOne, setOne } from "./orders";
import type { RowPlace } from "./requests";
import { useAttempt } from "./use-attempt";
import { rowNoun } from "./words";

/** A finding that is about a whole row of more fields than this keeps them folded. */
const MOST_UNFOLDED = 12;

/** Of more fields than this, those that were sent come first. */
const MOST_IN_LAYOUT_ORDER = 40;

function inOrderOfUse(fields: Field[]): Field[] {
  if (fields.length <= MOST_IN_LAYOUT_ORDER) return fields;
  return fields.sort((a, b) => Number(a.value === "") - Number(b.value === ""));
}

interface FieldsFormProps {
  fixing: Fixing;
  place: RowPlace;
  fields: readonly Field[];
  /** Absent for a row that was picked in the viewer. */
  cause?: Cause;
  /** False while these are the fields of the draft or the finding before. */
  isCurrent: boolean;
}

export function FieldsForm({ fixing, place, fields, cause, isCurrent }: FieldsFormProps): ReactNode {
  const [values, setValues] = useState<Record<string, string>>({});
  const [orders, setOrders] = useState<Order[]>();
  const { refusal, attempt, forget } = useAttempt();
  const { result } = fixing;
  const entered = { result, place, fields, values };
  const own = fieldOf(entered);
  const others = inOrderOfUse(fields.filter((field) => field !== own));
  const [unfolded, setUnfolded] = useState(
    !own && (!cause || place.missing || others.length <= MOST_UNFOLDED),
  );
  const noun = rowNoun(result);
  const typed = Object.keys(values);
  const waits = fixing.busy || !isCurrent;
  const many = cause && cause.count > 1 ? cause : undefined;
  const refusedField = refusal && (refusal.field ?? (typed.length === 1 ? typed[0] : undefined));
  const isBeside = fields.some((field) => field.reference === refusedField && (field === own || unfolded));

  function type({ reference, value: sent }: Field, value: string): void {
    const { [reference]: _, ...rest } = values;
    setValues(value === sent ? rest : { ...rest, [reference]: value });
    forget();
  }

  const ask = (reason: string): void => attempt(() => Promise.reject(new NotFixed(reason, own?.reference)));

  function save(event: FormEvent): void {
    event.preventDefault();
    if (waits) return;
    if (typed.length === 0 && !place.missing) ask("Enter the right value first.");
    else attempt(() => fixing.apply(setOne(entered)));
  }

  function fixAll(of: Cause): void {
    const ways = ordersForAll(entered, of);
    if (ways.length > 0) setOrders(ways);
    else ask("Enter the right value first.");
  }

  /** While something is typed, Ctrl+Z belongs to the typing. */
  function keepUndo({ key, nativeEvent }: KeyboardEvent): void {
    if (typed.length > 0 && key.toLowerCase() === "z") nativeEvent.stopImmediatePropagation();
  }

  const input = (field: Field): ReactNode => (
    <FieldInput
      key={field.reference}
      field={field}
      value={values[field.reference] ?? field.value}
      refusal={field.reference === refusedField ? refusal?.message : undefined}
      onChange={(value) => type(field, value)}
    />
  );

  const buttons = (
    <div className="flex flex-wrap gap-2">
      <Button type="submit" variant="primary" disabled={waits}>
        {place.missing ? `Add the ${noun}` : "Save"}
      </Button>
      {many && (own || place.missing || typed.length > 0) && (
        <Button aria-haspopup="dialog" disabled={waits} onClick={() => fixAll(many)}>
          Fix all {formatCount(many.count)}…
        </Button>
      )}
    </div>
  );

  return (
    <>
      <form onSubmit={save} onKeyDown={keepUndo} className="space-y-2 *:nth-last-2:mb-0">
        {own && (
          <div className="flex flex-wrap items-start gap-x-3 gap-y-2">
            <div className="w-96 max-w-full">{input(own)}</div>
            <div className="sm:pt-5.5">{buttons}</div>
          </div>
        )}
        {own &&
          rewordingsOf(own, place.expected).map(({ id, title, value }) => (
            <button
              key={id}
              type="button"
              aria-pressed={values[own.reference] === value}
              onClick={() => type(own, value)}
              className="mr-2 min-h-6 rounded-xl border border-edge/60 bg-surface px-2.5 text-left text-sm hover:bg-accent-soft aria-pressed:border-accent aria-pressed:bg-accent-soft"
            >
              <span className="font-mono font-semibold wrap-anywhere">
                {showControls(value) || "(nothing)"}
              </span>{" "}
              <span className="text-muted">{inSentence(title)}</span>
            </button>
          ))}
        {unfolded && (
          <div className="-m-1 mb-1 grid max-h-80 grid-cols-[repeat(auto-fill,minmax(min(14rem,100%),1fr))] gap-x-3 gap-y-2 overflow-y-auto p-1">
            {others.map(input)}
          </div>
        )}
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
          {!own && unfolded && buttons}
          {others.length > 0 && (own || !unfolded) && (
            <button
              type="button"
              aria-expanded={unfolded}
              onClick={() => setUnfolded(!unfolded)}
              className="link min-h-6 text-sm"
            >
              {unfolded ? "Hide" : "Show"} {countOf(others.length, own ? "other field" : "field")} of this{" "}
              {noun}
            </button>
          )}
          {!place.missing && (
            <span className="ml-auto flex flex-wrap">
              <Button
                variant="quiet"
                disabled={waits}
                onClick={() => attempt(() => fixing.apply(removeOne(entered)))}
              >
                Delete this {noun}
              </Button>
              {many && !own && noun === "segment" && (
                <Button
                  variant="quiet"
                  aria-haspopup="dialog"
                  disabled={waits}
                  onClick={() => setOrders([removeAll(entered, many)])}
                >
                  Delete all {formatCount(many.count)}…
                </Button>
              )}
            </span>
          )}
        </div>
        <p role="alert" className="text-sm font-medium text-bad empty:hidden">
          {!isBeside && refusal?.message}
        </p>
      </form>
      {orders && many && (
        <FixAll
          fixing={fixing}
          cause={many}
          orders={orders}
          kinds={fields.filter((field) => field === own || field.reference in values).map(({ kind }) => kind)}
          onClose={() => setOrders(undefined)}
        />
      )}
    </>
  );
}
