/** Where plans send a provider whose registration holds up a claim. It is one of a program's settings. */
import type { Program } from "@/lib/core/program";
import { audit } from "../audit/audit";
import { mustBeAble, type Actor } from "../auth/actor";
import { transaction } from "../db/client";
import { chosenProgram, programSettings } from "../partners/programs";
import { parseInput } from "../refusal";
import { shortText } from "../text";

const SETTING = "registrationContact";

export function isAboutProviders({ encounterEdits }: Program, code: string): boolean {
  return encounterEdits.some((edit) => edit.code === code && edit.needs === "providers");
}

/** Empty until the operator gives one. */
export async function registrationContact(program: string): Promise<string> {
  return (await programSettings(program))[SETTING] ?? "";
}

export async function setRegistrationContact(
  actor: Actor,
  programId: string,
  contact: unknown,
): Promise<void> {
  const owner = { program: (await chosenProgram(actor, programId)).id, partnerId: null };
  mustBeAble(actor, "operate", owner);
  const value = parseInput(shortText.trim(), contact, 422);
  const key = { program: owner.program, name: SETTING };
  await transaction(async (tx) => {
    await tx.programSetting.upsert({
      where: { program_name: key },
      create: { ...key, value },
      update: { value },
    });
    const detail = `Provider registration's contact: ${value || "none"}`;
    await audit(tx, actor, { action: "change-edit", owner, detail });
  });
}
