import { z } from "zod";
import { catalogue } from "@/lib/core/catalogue";
import { fieldNameOf } from "@/lib/core/encounter/labels";
import { reasonProblem } from "@/lib/core/encounter/override-reasons";
import type { Program } from "@/lib/core/program";
import { inSentence, listOf } from "@/lib/core/values/words";
import { Refusal } from "../refusal";
import { shortText } from "../text";

const word = shortText.trim().min(1, "Enter a value");

/** Strict, since a misspelt `where` that was dropped would widen the change. */
export const change = z.discriminatedUnion("kind", [
  z.strictObject({
    kind: z.literal("set"),
    field: word.optional().describe("A JSON Pointer in which `*` stands for each item: `/lines/*/from`."),
    edit: word.optional().describe("In place of `field`: whichever fields this edit flags."),
    value: word,
    where: word.optional().describe("Only where the field now holds this."),
  }),
  z.strictObject({
    kind: z.literal("suggested"),
    edit: word.optional().describe("Only the fixes for this edit."),
  }),
  z.strictObject({ kind: z.literal("override"), codes: z.array(word).min(1).max(50), reason: word }),
  z.strictObject({ kind: z.literal("void") }),
]);

export type AskedChange = z.output<typeof change>;

/** What is to be done to each encounter. A sheet says it row by row. */
export type Instruction = AskedChange | { kind: "sheet"; name: string; notices: string[] } | { kind: "undo" };

export const KINDS = ["set", "suggested", "override", "void", "sheet", "undo"] as const;

export function fieldTitle(pattern: string): string {
  return fieldNameOf(pattern.replaceAll("*", "0"));
}

/** Refuses what could not be done to any encounter of this program. */
export function checkChange(program: Program, asked: AskedChange): void {
  const message = problemWith(program, asked);
  if (message) throw new Refusal(422, message, [{ path: "change", message }]);
}

function problemWith(program: Program, asked: AskedChange): string | undefined {
  const edits = catalogue(program);
  if ("edit" in asked && asked.edit && !edits.has(asked.edit)) return `There is no edit ${asked.edit}.`;
  if (asked.kind === "override") {
    const barred = asked.codes.find((code) => !edits.get(code)?.overridable);
    return barred
      ? `${barred} is not an edit that a plan can override.`
      : reasonProblem(program, asked.reason);
  }
  if (asked.kind !== "set") return undefined;
  if (!asked.field === !asked.edit) return "Name either a field or an edit.";
  const patterns = program.correctableFields.map(({ pattern }) => pattern);
  if (!asked.field || patterns.includes(asked.field)) return undefined;
  return `${asked.field} cannot be corrected online. These can: ${listOf(patterns, "and")}.`;
}

/** Free of member data, so it may go into the audit trail. */
export function titleOf(asked: AskedChange): string {
  switch (asked.kind) {
    case "set":
      return `Set ${asked.field ? inSentence(fieldTitle(asked.field)) : `the field that ${asked.edit} flags`}`;
    case "suggested":
      return `Take the suggested fixes${asked.edit ? ` for ${asked.edit}` : ""}`;
    case "override":
      return `Override ${listOf(asked.codes, "and")}`;
    case "void":
      return "Void";
  }
}
