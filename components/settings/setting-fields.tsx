import type { ReactNode } from "react";
import type { Setting } from "@/lib/server/partners/settings";
import { Badge } from "../ui/badge";

export function SettingFields({ settings }: { settings: readonly Setting[] }): ReactNode {
  return settings.map(({ name, label, about, value, byDefault }) => (
    <div key={name} className="grid items-center gap-x-4 gap-y-1 md:grid-cols-[13rem_16rem_1fr]">
      <label htmlFor={name} className="font-medium">
        {label}
      </label>
      <input
        // So that a saved value, or another operator's, takes the place of what was typed.
        key={value}
        id={name}
        name={name}
        defaultValue={value}
        aria-describedby={`${name}-about`}
        autoComplete="off"
        spellCheck={false}
        className="control min-w-0"
      />
      <div id={`${name}-about`} className="min-w-0 text-sm wrap-anywhere text-muted">
        <p>{about}</p>
        <p className="text-xs">
          {value !== byDefault && (
            <>
              <Badge label="Changed" tone="neutral" />{" "}
            </>
          )}
          Default: {byDefault || "none"} · <code>{name}</code>
        </p>
      </div>
    </div>
  ));
}
