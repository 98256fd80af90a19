import { type ClaimEdit, claimEdits } from "../edits";
import { DENTAL_4010 } from "../guides/4010/837d";
import { INSTITUTIONAL_4010 } from "../guides/4010/837i";
import { PROFESSIONAL_4010 } from "../guides/4010/837p";
import { DENTAL_5010 } from "../guides/837d";
import { INSTITUTIONAL_5010 } from "../guides/837i";
import { PROFESSIONAL_5010 } from "../guides/837p";
import type { Guide } from "../guides/define";
import type { Loop } from "../loop";
import type { ClaimTransaction, Sender } from "../transaction";
import type { ClaimGuide } from "./claim-guide";
import { dentalMapping } from "./mapping/dental";
import { institutionalMapping } from "./mapping/institutional";
import { professionalMapping } from "./mapping/professional";

type Form = ClaimGuide["form"];

/** A claim guide with no program's rules. Each of its edits says its SNIP level. */
export type NationalClaims = Omit<ClaimTransaction, "edits"> & { edits: readonly ClaimEdit[] };

const FORMS = {
  professional: { type: "837p", mapping: professionalMapping },
  institutional: { type: "837i", mapping: institutionalMapping },
  dental: { type: "837d", mapping: dentalMapping },
} as const;

/** Under the national guides alone, the plan's payer ID is its submitter ID. */
function sender(header: Loop): Sender {
  return { payerId: header.getLoop("1000A").head.text(9), denied: false, claimIdFromPayerLoop: false };
}

function national(form: Form, edition: ClaimGuide["edition"], guide: Guide): NationalClaims {
  const { type, mapping } = FORMS[form];
  const claimGuide = { form, edition, guide };
  return { type, guide, edits: claimEdits(claimGuide), claims: { sender, ...mapping(claimGuide) } };
}

export const CLAIMS_5010: Record<Form, NationalClaims> = {
  professional: national("professional", "5010", PROFESSIONAL_5010),
  institutional: national("institutional", "5010", INSTITUTIONAL_5010),
  dental: national("dental", "5010", DENTAL_5010),
};

export const CLAIMS_4010: Record<Form, NationalClaims> = {
  professional: national("professional", "4010", PROFESSIONAL_4010),
  institutional: national("institutional", "4010", INSTITUTIONAL_4010),
  dental: national("dental", "4010", DENTAL_4010),
};
