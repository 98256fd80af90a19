import { isOurCode } from "@/lib/core/catalogue";
import type { Edit } from "@/lib/core/edits/edit";
import { EFFECT_WORDS, scheduleOf, settingName } from "@/lib/core/edits/settings";
import { inSentence } from "@/lib/core/values/words";
import { audit } from "../audit/audit";
import type { Actor } from "../auth/actor";
import { transaction, type Tx } from "../db/client";
import { recheckPends } from "../ledger/recheck";
import { postNotice } from "../notices/post";
import { changedMeanwhile, type Proposal, proposalOf } from "./proposal";

/** Sets an edit's severity and dates, tells the plans, and has the pends that it holds edited again. */
export async function changeEdit(actor: Actor, request: unknown): Promise<void> {
  const proposal = await proposalOf(actor, request);
  const { present, proposed, note } = proposal;
  const program = present.program.id;
  const { code, title } = present.edit;
  const now = proposed.setting === null ? "Back to its default" : "Now";
  const text = `${now}: ${inWords(proposed.edit)}. Before: ${inWords(present.edit)}. ${note}`.trim();

  await transaction(async (tx) => {
    if (!(await replaceSetting(tx, proposal))) throw changedMeanwhile();
    await recheckPends(tx, program, [code]);
    await audit(tx, actor, {
      action: "change-edit",
      owner: { program, partnerId: null },
      subject: ["edit", code],
      detail: text,
    });
    await postNotice(tx, {
      program,
      subject: "edit",
      title: isOurCode(code) ? `Edit changed: ${title}` : `Edit ${code} changed: ${title}`,
      text,
      href: `/edits/${encodeURIComponent(code)}?program=${program}`,
    });
  });
}

/** False if the setting is no longer the present one. Each is one statement, so of two at once only one wins. */
async function replaceSetting(tx: Tx, { present, proposed }: Proposal): Promise<boolean> {
  const key = { program: present.program.id, name: settingName(present.edit.code) };
  const where = { ...key, value: present.setting ?? "" };
  const value = proposed.setting;
  const { count } = await (value === null
    ? tx.programSetting.deleteMany({ where })
    : present.setting === null
      ? tx.programSetting.createMany({ data: { ...key, value }, skipDuplicates: true })
      : tx.programSetting.updateMany({ where, data: { value } }));
  return count === 1;
}

function inWords(edit: Edit): string {
  return scheduleOf(edit)
    .map(({ from, effect }) => {
      const does = inSentence(EFFECT_WORDS[effect]);
      return from ? `${does} if received from ${from}` : does;
    })
    .join(", then ");
}
