import { type ReactNode, useState } from "react";
import { CONTENTS } from "@/lib/core/certification/letter";
import type { Draft } from "@/lib/server/certification/drafts";
import { Field } from "../ui/field";
import { formatCount } from "../ui/format";
import { Link } from "../ui/link";
import { Time } from "../ui/time";

interface DraftFieldsProps {
  draft: Draft;
  zone: string;
  /** It moves as earlier files are ticked, until the certifier types one. */
  nextNumber: string;
  chosen: boolean;
  choose(chosen: boolean): void;
}

export function letterIn(form: FormData, { id, sha256 }: Draft): object {
  return {
    id,
    sha256,
    total: Number(String(form.get(`total-${id}`)).replace(/[, ]/g, "")),
    mediaNumber: form.get(`number-${id}`),
    contains: form.getAll(`contains-${id}`),
  };
}

/** One file's letter. The total starts empty, since a figure copied from the file would check nothing. */
export function DraftFields({ draft, zone, nextNumber, chosen, choose }: DraftFieldsProps): ReactNode {
  const { id, name, type, fileTotal, rejected, dispute } = draft;
  const [typedNumber, setTypedNumber] = useState<string>();
  return (
    <div
      role="group"
      aria-label={name}
      className="grid grid-cols-1 gap-x-6 gap-y-3 lg:grid-cols-[minmax(0,1fr)_auto]"
    >
      <div className="flex gap-3">
        <input
          type="checkbox"
          aria-label={`Sign for ${name}`}
          checked={chosen}
          onChange={({ target }) => choose(target.checked)}
          className="mt-0.5 size-4 shrink-0"
        />
        <div className="min-w-0 space-y-0.5 wrap-anywhere">
          <Link href={`/files/${id}`} className="link font-semibold">
            {name}
          </Link>
          <p className="text-sm text-muted">
            {type.format} from {draft.submitterName}, sent by {draft.sentBy} at{" "}
            <Time at={draft.receivedAt} zone={zone} />
            {rejected > 0 &&
              `. Validation rejected ${formatCount(rejected)} of its claims, which still count`}
          </p>
          <p className="text-xs break-all text-muted">
            SHA-256 <span className="font-mono">{draft.sha256}</span>
          </p>
        </div>
      </div>
      <fieldset
        disabled={!chosen}
        className="flex min-w-0 flex-wrap items-start gap-x-5 gap-y-3 disabled:opacity-50"
      >
        <p className="w-40">
          <span className="block pb-1 text-xs font-medium text-muted">The file’s {type.total}</span>
          <span className="text-lg leading-8 font-semibold">{formatCount(fileTotal)}</span>
        </p>
        <Field label="Your own total">
          <input
            name={`total-${id}`}
            required
            inputMode="numeric"
            pattern=" *\d[\d,]* *"
            title={`The number of ${type.total}, from your own records`}
            autoComplete="off"
            className="control w-28"
          />
        </Field>
        <Field label="Media number">
          <input
            name={`number-${id}`}
            required
            maxLength={20}
            autoComplete="off"
            value={typedNumber ?? nextNumber}
            onChange={({ target }) => setTypedNumber(target.value)}
            className="control w-28 font-mono"
          />
        </Field>
        <fieldset className="min-w-0">
          <legend className="text-xs font-medium text-muted">The file contains</legend>
          {Object.entries(CONTENTS).map(([value, label]) => (
            <label key={value} className="flex min-h-6 items-center gap-2 text-sm">
              <input
                type="checkbox"
                name={`contains-${id}`}
                value={value}
                defaultChecked={draft.contains.some((each) => each === value)}
              />
              {label}
            </label>
          ))}
        </fieldset>
      </fieldset>
      {dispute?.discrepancies.map(({ field, message }) => (
        <p key={field} className="col-span-full pl-7 text-sm wrap-anywhere text-bad">
          <b className="font-semibold">Held:</b> {message}
        </p>
      ))}
    </div>
  );
}
