"use client";

import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Button } from "../ui/button";
import type { CheckSetup, TemplateType } from "./messages";

const FORMATS = ["xlsx", "csv"] as const;

/** Templates are made in the browser, so that the public page asks the portal for nothing. */
export function TemplateOffer({
  setup,
  types,
}: {
  setup: CheckSetup;
  types: readonly TemplateType[];
}): ReactNode {
  const saving = useMutation({
    mutationFn: async ([type, format]: [string, (typeof FORMATS)[number]]) =>
      (await import("./save-template")).saveTemplate(setup, type, format),
  });
  return (
    <>
      <ul aria-label="Templates" className="flex flex-wrap gap-x-6 gap-y-1 text-sm">
        {types.map(({ id, title }) => (
          <li key={id} className="flex flex-wrap items-center">
            <span className="mr-1">{title}</span>
            {FORMATS.map((format) => (
              <Button
                key={format}
                variant="quiet"
                aria-label={`${format.toUpperCase()} template: ${title}`}
                onClick={() => saving.mutate([id, format])}
              >
                {format.toUpperCase()}
              </Button>
            ))}
          </li>
        ))}
      </ul>
      {saving.isError && (
        <p role="alert" className="text-sm text-bad">
          The template could not be made. {saving.error.message}
        </p>
      )}
    </>
  );
}
