/** The 835 of "Instructions Related to the 835 Health Care Claim Payment/Advice", for fee-for-service providers. */
import { EVERY_DAY } from "@/lib/core/calendar/schedules";
import { nationalGuide } from "@/lib/core/guide/declared";
import type { Addressee, Mailing } from "@/lib/core/mailing";
import { identifiersOf } from "@/lib/core/plan";
import type { ResponseKind } from "@/lib/core/responses/response";
import { taxIdSetting } from "@/lib/core/settings";
import { toCompactDay } from "@/lib/core/values/day";
import type { Payment, PaymentRules, ProviderAdjustment } from "@/lib/core/x12/remittance/payment";
import { remittanceTables } from "@/lib/core/x12/remittance/tables";
import { type Advice, type Parties, REMITTANCE } from "@/lib/core/x12/remittance/writer";
import { remittanceFile, RemittanceWriter } from "@/lib/core/x12/remittance/writer";
import type { ArizonaSettings } from "./settings";

/** TRN04, by the letter of the pay entity. D, E, R and S are for school-based claiming. */
const FUNDING_SOURCES: Readonly<Record<string, string>> = {
  A: "FFSV",
  B: "BFFS",
  C: "BKFS",
  D: "FFSV",
  E: "LFFS",
  G: "ADOC",
  J: "MDOC",
  K: "KFFS",
  L: "LFFS",
  M: "FQMB",
  N: "JDOC",
  R: "FFSV",
  S: "LFFS",
};

export const PAYMENT_RULES: PaymentRules = {
  providerId: { shape: /^\d{6}$/, words: "an AHCCCS provider ID, which has six digits" },
  fundingSources: Object.keys(FUNDING_SOURCES),
  invoiceMarks: { "aged offset": "AO", "returned check": "RC" },
};

const KIND: ResponseKind = {
  kind: REMITTANCE,
  layouts: nationalGuide("835", "005010X221A1"),
  title: "835 remittance advice",
  purpose: "Explains each of the state's payments to the fee-for-service providers for whom you retrieve.",
  tables: (text) => remittanceTables(text, "Paid by other payers"),
};

function adviceOf(payment: Payment): Advice {
  const { day, number, fundingSource, payee } = payment;
  const providerId = payee.stateId + payee.location;
  const standIn = fundingSource + toCompactDay(day) + providerId;
  const trace = number || standIn;
  // Only a balance that is brought in from an earlier payment can cite another number than this one's.
  const referenceOf = ({ kind, amount, reference }: ProviderAdjustment): string =>
    kind === "forward balance" ? (amount > 0 && reference) || trace : reference || standIn;
  return {
    ...payment,
    groupReceiver: `AZ${providerId}`,
    trace,
    fund: FUNDING_SOURCES[fundingSource],
    adjustments: payment.adjustments.map((each) => ({ ...each, reference: referenceOf(each) })),
  };
}

async function* textOf(parties: Parties, addressee: Addressee): AsyncGenerator<string> {
  const writer = new RemittanceWriter(parties, addressee);
  for await (const payments of addressee.payments()) {
    for (const payment of payments) {
      writer.open(adviceOf(payment));
      for (const claim of payment.claims) writer.add(claim);
    }
    yield writer.take();
  }
  yield writer.end();
}

export function remittanceOf(settings: ArizonaSettings): Mailing {
  const payer: Parties["payer"] = {
    name: settings.agencyName,
    taxId: taxIdSetting(settings, "agencyTaxId"),
    street: settings.agencyStreet,
    city: settings.agencyCity,
    state: "AZ",
    zip: settings.agencyZip,
    business: {
      name: "Claims Customer Service",
      phones: [settings.claimsPhone, settings.claimsTollFreePhone],
    },
    technical: { name: "EDI Customer Support", email: settings.supportEmail },
  };
  return {
    kinds: [KIND],
    schedule: EVERY_DAY,
    lists: ["payments"],
    isFor: (plan) => identifiersOf(plan, "provider-id").length > 0,
    write(addressee) {
      const { plan, day, controlNumber } = addressee;
      // The name of the partner's SFTP folder, for which a provider ID stands in.
      const [receiver = ""] = [
        ...identifiersOf(plan, "submitter-number"),
        ...identifiersOf(plan, "provider-id"),
      ];
      const name = `remittance-${toCompactDay(day)}-${controlNumber}.835`;
      return remittanceFile(name, textOf({ sender: settings.receiverId, receiver, payer }, addressee));
    },
  };
}
