import type { ReactNode } from "react";

/** Rows' keys, ticked or not. Only a client component can supply one. */
export interface RowSelection {
  has(key: string): boolean;
  set(keys: readonly string[], chosen: boolean): void;
}

/** Ticks one row, or several at once. */
export function Tick({
  label,
  keys,
  selection,
}: {
  label: string;
  keys: readonly string[];
  selection: RowSelection;
}): ReactNode {
  const ticked = keys.filter((key) => selection.has(key)).length;
  return (
    <label className="-m-2 block w-8 p-2">
      <input
        type="checkbox"
        aria-label={label}
        checked={ticked === keys.length}
        ref={(box) => void (box && (box.indeterminate = ticked > 0 && ticked < keys.length))}
        onChange={(event) => selection.set(keys, event.target.checked)}
        className="size-4 scroll-my-24 align-middle"
      />
    </label>
  );
}
