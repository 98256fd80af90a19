import { z } from "zod";
import type { Attestation } from "@/lib/core/certification/attestation";
import { type Letter, LETTER_KIND, type Signer } from "@/lib/core/certification/letter";
import { certifiedType, type CertifiedType } from "@/lib/core/certification/rules";
import { type Actor, scope } from "../auth/actor";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import type { Disposition } from "../db/generated/enums";
import { findSubmission } from "../intake/submissions";
import { direction, keysetPage, type Page, pageQuery, parseQuery, type Query } from "../paging";
import { currentPrograms } from "../partners/programs";
import { Refusal } from "../refusal";
import { containing, shortText } from "../text";
import type { Dispute } from "./drafts";

/** A file is `held` by a letter that did not agree with it, and `lapsed` when it was taken out unsigned. */
export const CERTIFICATION_STATUSES = ["waiting", "held", "signed", "attested", "lapsed"] as const;
export type CertificationStatus = (typeof CERTIFICATION_STATUSES)[number];

export interface CertificationView {
  submissionId: string;
  fileName: string;
  sha256: string;
  type: string;
  program: string;
  partnerId: string;
  partnerName: string;
  receivedAt: string;
  disposition: Disposition | null;
  status: CertificationStatus;
  /** What the letter's total must be. Null where the file needs no letter. */
  fileTotal: { count: number; of: CertifiedType["total"] } | null;
  /** Who can sign, while it waits. */
  certifiers: { email: string; name: string | null }[];
  dispute: Dispute | null;
  letter: Letter | null;
  /** The letter's PDF, once it is in the mailbox. */
  responseId: string | null;
  attestations: Attestation[];
}

const WITH_FILE = {
  submission: {
    include: {
      responses: { where: { kind: LETTER_KIND.kind }, select: { id: true } },
      partner: {
        select: {
          name: true,
          grants: {
            where: { role: "certifier" },
            select: { signer: true, user: { select: { email: true } } },
            orderBy: { id: "asc" },
          },
        },
      },
    },
  },
} as const;
type Row = Prisma.CertificationGetPayload<{ include: typeof WITH_FILE }>;

function statusOf({ fileTotal, issue, dispute, submission }: Row): CertificationStatus {
  if (fileTotal === null) return "attested";
  if (issue !== null) return "signed";
  return submission.disposition ? "lapsed" : dispute ? "held" : "waiting";
}

const UNSIGNED = { fileTotal: { not: null }, issue: null };
const OPEN = { ...UNSIGNED, submission: { disposition: null } };
const WITH_STATUS: Record<CertificationStatus, Prisma.CertificationWhereInput> = {
  attested: { fileTotal: null },
  signed: { issue: { not: null } },
  lapsed: { ...UNSIGNED, submission: { disposition: { not: null } } },
  held: { ...OPEN, dispute: { not: Prisma.DbNull } },
  waiting: { ...OPEN, dispute: { equals: Prisma.DbNull } },
};

async function toViews(rows: Row[]): Promise<CertificationView[]> {
  const programs = await currentPrograms(rows);
  return rows.map((row) => {
    const { submissionId, type, program, partnerId, fileTotal, submission: file } = row;
    const status = statusOf(row);
    const counted = certifiedType(programs.get(program)?.certification, type)?.total ?? "claims";
    const certifiers = status === "waiting" || status === "held" ? file.partner.grants : [];
    return {
      submissionId,
      fileName: file.name,
      sha256: file.sha256,
      type,
      program,
      partnerId,
      partnerName: file.partner.name,
      receivedAt: file.uploadedAt.toISOString(),
      disposition: file.disposition,
      status,
      fileTotal: fileTotal === null ? null : { count: fileTotal, of: counted },
      certifiers: certifiers.map(({ user, signer }) => ({
        ...user,
        name: (signer as Signer | null)?.name ?? null,
      })),
      dispute: row.dispute as Dispute | null,
      letter: row.letter as Letter | null,
      responseId: file.responses[0]?.id ?? null,
      attestations: (row.attestations as Attestation[] | null) ?? [],
    };
  });
}

/** Undefined for a file that nobody vouches for. */
export async function certificationOf(actor: Actor, id: string): Promise<CertificationView | undefined> {
  const { id: submissionId } = await findSubmission(actor, id);
  return (
    await toViews(await db().certification.findMany({ where: { submissionId }, include: WITH_FILE }))
  )[0];
}

export async function getCertification(actor: Actor, id: string): Promise<CertificationView> {
  const view = await certificationOf(actor, id);
  if (!view) throw new Refusal(404, "This file has no letter to sign, and no attestation on record.");
  return view;
}

const certificationQuery = pageQuery.extend({
  status: z.enum(CERTIFICATION_STATUSES).optional(),
  partner: shortText.optional(),
  name: shortText.optional(),
  direction: direction.default("desc"),
});

export async function listCertifications(actor: Actor, query: Query = {}): Promise<Page<CertificationView>> {
  const { status, partner, name, ...page } = parseQuery(certificationQuery, query);
  const filters = [
    status ? WITH_STATUS[status] : {},
    { partnerId: partner, submission: { name: name && containing(name) } },
  ];
  const { items, next } = await keysetPage<Row>([["serial", "int"]], page, ({ after, ...rest }) =>
    db().certification.findMany({
      where: { AND: [scope(actor), ...filters, after] },
      include: WITH_FILE,
      ...rest,
    }),
  );
  return { items: await toViews(items), next };
}

/** The files that have waited longest for a signature, and how many wait in all. */
export async function awaitingSignature(
  actor: Actor,
  take: number,
): Promise<{ items: CertificationView[]; total: number }> {
  const where = { AND: [scope(actor), { submission: { waitingFor: "signature" as const } }] };
  const rows = await db().certification.findMany({
    where,
    include: WITH_FILE,
    orderBy: { serial: "asc" },
    take,
  });
  const total = rows.length < take ? rows.length : await db().certification.count({ where });
  return { items: await toViews(rows), total };
}
