import type { Mode } from "@/lib/core/plan";
import { can, type Actor } from "../auth/actor";
import { db } from "../db/client";
import { notFound } from "../refusal";
import { storable } from "../text";

const FILES_REMEMBERED = 1000;

/** What a new file must not repeat of one that its plan sent before. */
export interface EarlierFile {
  id: string;
  name: string;
  sha256: string;
  /** Stored with the verdict, so a file that is read a second time never meets its own. */
  interchanges: string[];
}

export type EarlierFiles = Record<Mode, EarlierFile[]>;

/** The plan's latest files that still stand: neither rejected nor withdrawn. */
export function earlierFiles(partnerId: string, mode: Mode): Promise<EarlierFile[]> {
  return db().submission.findMany({
    where: { partnerId, mode, liveSha256: { not: null }, disposition: null },
    select: { id: true, name: true, sha256: true, interchanges: true },
    orderBy: { serial: "desc" },
    take: FILES_REMEMBERED,
  });
}

/** The same for the pre-check, which so agrees with the server. */
export async function getEarlierFiles(actor: Actor, partnerId: string): Promise<EarlierFiles> {
  const partner = await db().partner.findUnique({ where: { id: storable(partnerId) } });
  if (!partner || !can(actor, "submit", { program: partner.program, partnerId })) throw notFound("partner");
  return {
    test: await earlierFiles(partnerId, "test"),
    production: await earlierFiles(partnerId, "production"),
  };
}
