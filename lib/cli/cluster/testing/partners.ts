import { createHash } from "node:crypto";
import { encode } from "next-auth/jwt";
import type { SampleOptions } from "@/lib/core/demo";
import { inventDemo, type InventedDemo } from "@/lib/core/synthetic/demo";
import { demoPlan } from "@/lib/core/synthetic/plans";
import { clockIn } from "@/lib/core/values/day";
import { loadDemo } from "@/lib/programs";
import { beginSession } from "@/lib/server/auth/sessions";
import { createUser, newSecrets } from "@/lib/server/auth/users";
import { db } from "@/lib/server/db/client";
import { createPartner } from "@/lib/server/partners/partners";
import { loadRecords } from "@/lib/server/reference/load";
import { sharedSessionKey } from "@/lib/server/session-key";
import { sha256 } from "@/lib/server/text";

const PROGRAM = "arizona";
export const TODAY = clockIn("America/Phoenix", new Date()).day;
const PARTNERS = 50;
const MEMBERS_OF_EACH = 40;

export type Partner = Awaited<ReturnType<typeof seedPartners>>["partners"][number];

export interface File {
  partner: Partner;
  name: string;
  bytes: Buffer;
  sha256: string;
}

export function fileFrom(partner: Partner, name: string, text: string): File {
  const bytes = Buffer.from(text);
  return { partner, name, bytes, sha256: createHash("sha256").update(bytes).digest("hex") };
}

async function addUser(
  email: string,
  role: "submitter" | "certifier" | "operator",
  partnerId: string | null,
) {
  const { token } = newSecrets();
  const grants = [{ program: PROGRAM, role, partnerId }];
  const userId = await createUser(db(), { email, passwordHash: "", tokenSha256: sha256(token), grants });
  return { userId, token };
}

/** Fifty plans, each with its own identifiers, people and members, and only the lists that their claims need. */
export async function seedPartners() {
  const plans = Array.from({ length: PARTNERS }, (_, index) =>
    demoPlan(`Plan${index} Health`, {
      "tax-id": String(960_000_100 + index),
      "plan-id": String(930_100 + index),
      "submitter-number": String(500 + index),
    }),
  );
  const { design } = (await loadDemo(PROGRAM)) as InventedDemo;
  const demo = inventDemo({ ...design, plans, founders: MEMBERS_OF_EACH, members: MEMBERS_OF_EACH });
  const staying = new Set(demo.world.rosters.flatMap((roster) => roster.staying.map(({ id }) => id)));
  const members = [...demo.members()].filter(({ id }) => staying.has(id));
  await loadRecords(PROGRAM, "members", members);
  await loadRecords(PROGRAM, "providers", demo.providers());

  const secret = await sharedSessionKey();
  let seed = 0;
  async function addPartner({ name, identifiers, submitter, certifiers }, plan: number) {
    const id = `plan-${plan}`;
    await createPartner(db(), { id, program: PROGRAM, name, identifiers, approvedForProduction: true });
    await addUser(certifiers[0], "certifier", id);
    const { userId, token } = await addUser(submitter, "submitter", id);
    const session = await encode({ token: { sub: await beginSession(db(), userId) }, secret });
    return {
      id,
      token,
      cookie: `next-auth.session-token=${session}`,
      /** An 837P that repeats no other, in which one claim pends and one is rejected. */
      claims(records: number, mode: SampleOptions["mode"] = "test") {
        const options = { records, pends: 1, rejects: 1, seed: ++seed, asOf: TODAY, mode, plan };
        return [...demo.samples["837p"](options)].join("");
      },
    };
  }

  const partners: Awaited<ReturnType<typeof addPartner>>[] = [];
  for (const [index, plan] of plans.entries()) partners.push(await addPartner(plan, index));
  return { partners, operator: await addUser(demo.operator, "operator", null) };
}
