import type { Fields } from "@/lib/core/ncpdp/rules";

/** The last character of a pharmacy batch's sender ID. */
export const PHARMACY_INPUT_MODE = "1";

/** The parts that a batch's sender ID (880-K1) is packed from. */
export interface Sender {
  acronym: string;
  taxId: string;
  planId: string;
  submitterNumber: string;
  inputMode: string;
}

export function senderOf(part: Fields): Sender {
  const id = part.text("senderId");
  return {
    acronym: id.slice(0, 3),
    taxId: id.slice(3, 12),
    planId: id.slice(12, 18),
    submitterNumber: id.slice(18, 21),
    inputMode: id.slice(21),
  };
}

export function packSender({ acronym, taxId, planId, submitterNumber, inputMode }: Sender): string {
  return acronym + taxId + planId + submitterNumber + inputMode;
}

/** As in an 837: the plan ID, the submitter number and the input mode. */
export function submitterIdOf(part: Fields): string {
  return part.text("senderId").slice(12);
}

/** The plan's ID among a claim's payers: its plan ID and submitter number. */
export function planPayerId(part: Fields): string {
  return part.text("senderId").slice(12, 21);
}

export function isPlan(payer: Fields): boolean {
  return payer.text("payerId") === planPayerId(payer);
}
