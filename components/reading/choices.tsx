import type { ReactNode } from "react";
import { TAB_CLASS } from "../ui/tabs";

interface ChoicesProps {
  label: string;
  choices: readonly { key: string | number; label: string; current: boolean; choose(): void }[];
}

/** Like `Tabs`, for what is on this computer and so has no address. */
export function Choices({ label, choices }: ChoicesProps): ReactNode {
  return (
    <div role="group" aria-label={label} className="flex flex-wrap gap-1">
      {choices.map((each) => (
        <button
          key={each.key}
          type="button"
          aria-current={each.current || undefined}
          onClick={each.choose}
          className={`${TAB_CLASS} text-left`}
        >
          {each.label}
        </button>
      ))}
    </div>
  );
}
