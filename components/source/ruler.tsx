import type { ReactNode } from "react";
import type { Outline } from "@/lib/core/flat/layout";

/** The heading over fixed-width lines. Each number ends on its column. */
export function Ruler({ layouts }: { layouts: readonly Outline[] }): ReactNode {
  const longest = Math.max(...layouts.map(({ fields }) => fields.reduce((sum, [, width]) => sum + width, 0)));
  const marks = Array.from({ length: Math.ceil(longest / 5) }, (_, index) =>
    String((index + 1) * 5).padStart(5, "·"),
  );
  return (
    <>
      <span className="sr-only">Text</span>
      <span aria-hidden className="font-mono font-normal select-none">
        {marks.join("")}
      </span>
    </>
  );
}
