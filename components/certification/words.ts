import { listOf } from "@/lib/core/values/words";
import type { CertificationStatus, CertificationView } from "@/lib/server/certification/view";
import { formatCount } from "../ui/format";
import type { Status } from "../ui/tone";

export const CERTIFICATION_STATUS: Record<CertificationStatus, Status> = {
  waiting: { label: "Unsigned", tone: "waiting" },
  held: { label: "Figures differ", tone: "bad" },
  signed: { label: "Signed", tone: "good" },
  attested: { label: "Attested in the file", tone: "good" },
  lapsed: { label: "Never signed", tone: "neutral" },
};

export function totalOf({ count, of }: NonNullable<CertificationView["fileTotal"]>): string {
  return `${formatCount(count)} ${count === 1 ? of.slice(0, -1) : of}`;
}

/** Empty where the plan has no certifier. */
export function awaitedOf({ certifiers }: CertificationView): string {
  const people = certifiers.map(({ name, email }) => (name ? `${name} (${email})` : email));
  return listOf(people, "or");
}

/** An attestation that names nobody speaks for itself. */
export function signersOf({ letter, attestations }: CertificationView): string {
  return letter?.signer.name ?? attestations.map(({ signer, statement }) => signer ?? statement).join(", ");
}
