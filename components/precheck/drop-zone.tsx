"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { LIMITS } from "@/lib/core/limits";
import { typeLabel } from "@/lib/core/record-kinds";
import { listOf } from "@/lib/core/values/words";
import type { TypeTaken } from "@/lib/server/partners/types-taken";
import { buttonClass } from "../ui/button";
import { formatSize } from "../ui/format";
import { prepareChecker } from "./checkers";
import type { CheckSetup } from "./messages";
import { SampleOffer } from "./sample-offer";
import { TemplateOffer } from "./template-offer";

interface DropZoneProps {
  onFiles(files: File[]): void;
  types: readonly TypeTaken[];
  setup: CheckSetup;
  offersSample: boolean;
  /** Once there are files to look at, the zone gives up its room. */
  compact: boolean;
}

/** Whether files are being dragged over the page. They can be dropped anywhere: a miss would open the file. */
function useDroppedFiles(onFiles: (files: File[]) => void): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDragging(event.type === "dragover");
      if (event.type === "drop") onFiles([...event.dataTransfer.files]);
    }
    const types = ["dragover", "dragleave", "drop"] as const;
    for (const type of types) window.addEventListener(type, onDrag);
    return () => types.forEach((type) => window.removeEventListener(type, onDrag));
  }, [onFiles]);
  return dragging;
}

function takeChosen(input: HTMLInputElement | null, onFiles: (files: File[]) => void): void {
  if (!input?.files?.length) return;
  onFiles([...input.files]);
  // So that choosing the same file again, once it is mended, counts as a change.
  input.value = "";
}

export function DropZone({ onFiles, types, setup, offersSample, compact }: DropZoneProps): ReactNode {
  const dragging = useDroppedFiles(onFiles);
  useEffect(() => {
    if (dragging) prepareChecker(setup);
  }, [dragging, setup]);
  const input = useRef<HTMLInputElement>(null);
  // On a slow line, files can be chosen before the page's scripts have loaded.
  useEffect(() => takeChosen(input.current, onFiles), [onFiles]);
  const taken = listOf(
    types.map(({ id, title }) => (types.length > 1 ? typeLabel(id) : title)),
    "or",
  );
  const templates = types.filter(({ hasTemplate }) => hasTemplate);

  return (
    <div
      className={`flex gap-x-6 gap-y-3 rounded-lg border border-dashed px-4 ${compact ? "flex-wrap items-center justify-between py-2.5" : "flex-col items-center py-14 text-center"} ${dragging ? "border-accent bg-accent-soft" : "border-edge bg-surface"}`}
    >
      <p>
        <span className={compact ? "mr-3 font-medium" : "block text-lg font-semibold"}>
          Drop {compact && "more "}files here
        </span>{" "}
        <span className="text-sm text-muted">
          {taken}. One or several, up to {formatSize(LIMITS.fileBytes)} each
        </span>
      </p>
      <div className="flex flex-wrap items-center justify-center gap-2">
        <label
          className={`${buttonClass(compact ? "plain" : "primary")} relative cursor-pointer outline-offset-2 outline-accent has-focus-visible:outline-2`}
        >
          Choose files
          <input
            ref={input}
            type="file"
            multiple
            className="sr-only"
            onClick={() => prepareChecker(setup)}
            onChange={({ currentTarget }) => takeChosen(currentTarget, onFiles)}
          />
        </label>
        {offersSample && <SampleOffer setup={setup} types={types} onFile={(file) => onFiles([file])} />}
      </div>
      {templates.length > 0 && (
        <div
          className={
            compact ? "flex w-full flex-wrap items-center gap-x-4" : "mt-4 flex flex-col items-center gap-1"
          }
        >
          <p className="text-sm text-muted">
            {compact
              ? "Templates:"
              : "Is your list in a spreadsheet? Fill in a template and drop it here, and it becomes the proper file."}
          </p>
          <TemplateOffer setup={setup} types={templates} />
        </div>
      )}
    </div>
  );
}
