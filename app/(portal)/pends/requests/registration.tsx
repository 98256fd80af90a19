import type { ReactNode } from "react";
import { ConfirmButton } from "@/components/ui/confirm-button";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import type { Program } from "@/lib/core/program";
import { can, type Actor } from "@/lib/server/auth/actor";
import { registrationContact } from "@/lib/server/requests/registration";
import { changeContact } from "./actions";

export async function Registration({
  actor,
  program,
}: {
  actor: Actor;
  program: Program;
}): Promise<ReactNode> {
  const contact = await registrationContact(program.id);
  const change = can(actor, "operate", { program: program.id, partnerId: null }) && (
    <ConfirmButton
      label="Change the contact"
      title="How is provider registration reached?"
      confirm="Save"
      action={changeContact.bind(null, program.id)}
    >
      <p>Plans read this beside every finding on a provider.</p>
      <Field label="Contact">
        <input name="contact" defaultValue={contact} maxLength={300} className="control" />
      </Field>
    </ConfirmButton>
  );
  return (
    <Notice tone="neutral" title={`${program.name} provider registration`} action={change}>
      <p className="wrap-anywhere">
        A pend on a provider&apos;s registration or services goes there, and takes no table request.{" "}
        {contact ? `Contact: ${contact}` : "The state has given no contact yet."}
      </p>
    </Notice>
  );
}
