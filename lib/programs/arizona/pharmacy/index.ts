import { noteAttestation } from "@/lib/core/certification/attestation";
import type { Encounter } from "@/lib/core/encounter/encounter";
import type { FileType } from "@/lib/core/file-type";
import { ncpdpFileType } from "@/lib/core/ncpdp/file-type";
import type { NcpdpEdit } from "@/lib/core/ncpdp/rules";
import { dollarSetting } from "@/lib/core/settings";
import { isCrnOf } from "@/lib/core/x12/companion/corrections";
import { CRN_DIGITS } from "../identifiers";
import type { ArizonaSettings } from "../settings";
import { BAD_FILE_KIND, badFile } from "./bad-file";
import { attestationEdit, headerEdits, nameSetAside } from "./batch";
import { identifierEdits } from "./identifiers";
import { PAYER_EDITS } from "./payers";
import { isPlan, submitterIdOf } from "./sender";
import { vaccineEdits } from "./vaccines";

export function pharmacyFile(settings: ArizonaSettings): FileType {
  const edits = [
    ...headerEdits(settings),
    ...identifierEdits(settings),
    ...PAYER_EDITS,
    ...vaccineEdits(dollarSetting(settings, "vaccineFeeCap")),
  ];
  const attestedBy = (attestation: NcpdpEdit): FileType =>
    ncpdpFileType({
      batchVersions: ["11"],
      versions: ["51"],
      requires: { B1: ["alternateId", "prescriberId"], B3: ["prescriberId"] },
      countsPayersThatPaid: true,
      cites: "patientId",
      isCitation: (text) => isCrnOf(CRN_DIGITS, text),
      isPlan,
      submitterId: submitterIdOf,
      edits: [...edits, attestation],
      nameSetAside,
      firstResponses: [BAD_FILE_KIND.kind],
      acknowledge: badFile,
    });
  return {
    ...attestedBy(attestationEdit()),
    read(rules, context, output) {
      const noting = attestationEdit((attestation) => noteAttestation(output.heading, attestation));
      return attestedBy(noting).read(rules, context, output);
    },
  };
}

export function howToRebill(crn: string, { prescription }: Encounter): string | undefined {
  return prescription && `Send it as a rebill (B3), with ${crn} as the patient ID (332-CY).`;
}
