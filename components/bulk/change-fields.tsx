"use client";

import type { ReactNode } from "react";
import type { AskedChange } from "@/lib/server/bulk/instruction";
import type { Offer } from "@/lib/server/bulk/offer";
import { BlackoutNotice } from "../encounters/blackout-notice";
import { Field } from "../ui/field";

export type ChangeKind = AskedChange["kind"];

interface FieldsProps {
  offer: Offer;
  /** The edit that the queue is narrowed to. */
  code: string | undefined;
}

/** A date may be typed as the screens show it. No other field's value looks like one. */
function asDay(typed: string): string {
  const [, month, day, year] = /^(\d\d?)\/(\d\d?)\/(\d{4})$/.exec(typed) ?? [];
  return month && day ? `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}` : typed;
}

/** The change that a form of these fields asks for. */
export function changeIn(kind: ChangeKind, form: FormData): AskedChange {
  const text = (name: string): string => form.get(name)?.toString().trim() ?? "";
  switch (kind) {
    case "set": {
      const target = text("target");
      const where = asDay(text("where")) || undefined;
      return {
        kind,
        [target.startsWith("/") ? "field" : "edit"]: target,
        value: asDay(text("value")),
        where,
      };
    }
    case "suggested":
      return { kind, edit: text("edit") || undefined };
    case "override":
      return { kind, codes: [text("edit")], reason: text("reason") };
    case "void":
      return { kind };
  }
}

function Select({
  label,
  name,
  first,
  children,
}: {
  label: string;
  name: string;
  first?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Field label={label}>
      <select name={name} defaultValue={first ?? ""} required className="control w-full">
        <option value="">Choose…</option>
        {children}
      </select>
    </Field>
  );
}

function optionsOf(coded: readonly { code: string; title: string }[]): ReactNode {
  return coded.map(({ code, title }) => (
    <option key={code} value={code}>
      {code}: {title}
    </option>
  ));
}

function SetFields({ offer, code }: FieldsProps): ReactNode {
  const edits = offer.edits.filter(({ correctable }) => correctable);
  return (
    <>
      <Select label="Field" name="target" first={code}>
        <optgroup label="This field, wherever a claim has it">
          {offer.fields.map(({ pattern, title }) => (
            <option key={pattern} value={pattern}>
              {title}
            </option>
          ))}
        </optgroup>
        <optgroup label="The field that this edit flags">
          {edits.map((edit) => (
            <option key={edit.code} value={edit.code}>
              What {edit.code} flags
            </option>
          ))}
        </optgroup>
      </Select>
      <div className="grid gap-3 sm:grid-cols-2">
        <Field label="New value">
          <input name="value" required maxLength={300} autoComplete="off" className="control w-full" />
        </Field>
        <Field label="Only where it now is (optional)">
          <input name="where" maxLength={300} autoComplete="off" className="control w-full" />
        </Field>
      </div>
    </>
  );
}

function SuggestedFields({ code }: FieldsProps): ReactNode {
  return (
    <p>
      <input type="hidden" name="edit" value={code ?? ""} />
      Each pend takes its own fix{code && ` for ${code}`}, where the state’s records make it plain: the birth
      date on file, for one. The rest are left as they are.
    </p>
  );
}

function OverrideFields({ offer, code }: FieldsProps): ReactNode {
  const edits = offer.edits.filter(({ overridable }) => overridable);
  return (
    <>
      {code && !edits.some((edit) => edit.code === code) && <p>A plan cannot override {code}.</p>}
      <Select label="Edit" name="edit" first={code}>
        {optionsOf(edits)}
      </Select>
      <Select label="Reason" name="reason">
        {optionsOf(offer.reasons)}
      </Select>
    </>
  );
}

function VoidFields({ offer: { blackout, ...program } }: FieldsProps): ReactNode {
  return (
    <>
      <p>Each encounter is withdrawn whole, with any of its lines that were approved.</p>
      {blackout && (
        <BlackoutNotice
          program={{
            ...program,
            voidBlackout: () => ({
              ...blackout,
              from: new Date(blackout.from),
              until: new Date(blackout.until),
            }),
          }}
        />
      )}
    </>
  );
}

export const CHANGE_FIELDS: Record<ChangeKind, (props: FieldsProps) => ReactNode> = {
  set: SetFields,
  suggested: SuggestedFields,
  override: OverrideFields,
  void: VoidFields,
};
