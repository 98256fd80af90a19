import { open, readFile, rename } from "node:fs/promises";
import { join } from "node:path";
import type { Signer } from "@/lib/core/certification/letter";
import type { Demo } from "@/lib/core/demo";
import type { ListName } from "@/lib/core/encounter/reference";
import { loadDemo, PORTAL_PROGRAM_IDS } from "@/lib/programs";
import { hashDemoPassword } from "../auth/password";
import { createUser, newSecrets, normalEmail, type Secrets } from "../auth/users";
import { db, transaction } from "../db/client";
import { Prisma } from "../db/generated/client";
import type { Role } from "../db/generated/enums";
import { settings } from "../settings";
import { newId, sha256 } from "../text";
import { partnerIdOf, seedProgram } from "./seed-program";

export interface DemoAccount extends Secrets {
  email: string;
  program: string;
  role: Role;
  /** The plan's ID, as `partner` takes it. An operator has none. */
  partner: string | null;
}

/**
 * Fills the portal with each program's demo, and writes `demo-accounts.json` in the data folder. It runs at every
 * start, and adds only what is missing. The secrets reach the file before their hashes reach the database, so that
 * a start that is cut off never leaves an account that nobody can use.
 */
export async function seedDemo(
  programs: readonly string[] = PORTAL_PROGRAM_IDS,
  postponed: readonly ListName[] = [],
): Promise<DemoAccount[]> {
  const path = join(settings().dataFolder, "demo-accounts.json");
  const known = await readAccounts(path);
  const accounts: DemoAccount[] = [];
  for (const program of programs) {
    const demo = await loadDemo(program);
    await seedProgram(program, demo, postponed);
    for (const { email, ...grant } of peopleOf(program, demo)) {
      const { password, token } = known.find((each) => each.email === email) ?? newSecrets();
      accounts.push({ email, password, token, ...grant });
    }
  }
  // Scripts find the other accounts by their places, so admins come last.
  accounts.sort((a, b) => Number(a.role === "admin") - Number(b.role === "admin"));
  await writeAccounts(path, accounts);
  await Promise.all(accounts.map(seedAccount));
  await seedSigners(accounts);
  return accounts;
}

function peopleOf(program: string, demo: Demo): Omit<DemoAccount, keyof Secrets>[] {
  const staff = demo.plans.flatMap((plan) => {
    const partner = partnerIdOf(program, plan);
    return [
      { email: plan.submitter, program, role: "submitter" as const, partner },
      { email: plan.admin, program, role: "admin" as const, partner },
      ...plan.certifiers
        .slice(0, 1)
        .map((email) => ({ email, program, role: "certifier" as const, partner })),
    ];
  });
  return [...staff, { email: demo.operator, program, role: "operator", partner: null }];
}

async function seedAccount(account: DemoAccount): Promise<void> {
  const tokenSha256 = sha256(account.token);
  if (await db().apiToken.findUnique({ where: { sha256: tokenSha256 } })) return;
  const passwordHash = await hashDemoPassword(account.password);
  const { email, program, role, partner } = account;
  await transaction(async (tx) => {
    const user = await tx.user.findUnique({ where: { email: normalEmail(email) } });
    if (!user) {
      await createUser(tx, {
        email,
        passwordHash,
        tokenSha256,
        grants: [{ program, role, partnerId: partner }],
      });
      return;
    }
    // The file was lost, and has been made again with new secrets.
    await tx.user.update({
      where: { id: user.id },
      data: { passwordHash, tokens: { deleteMany: {}, create: { id: newId(), sha256: tokenSha256 } } },
    });
  });
}

/** So that the demo's certifiers can sign at once. */
async function seedSigners(accounts: readonly DemoAccount[]): Promise<void> {
  const signer: Signer = { name: "Demo Certifier", capacity: "cfo" };
  const user = { email: { in: accounts.map(({ email }) => email) } };
  await db().grant.updateMany({
    where: { role: "certifier", user, signer: { equals: Prisma.DbNull } },
    data: { signer },
  });
}

async function readAccounts(path: string): Promise<DemoAccount[]> {
  try {
    return JSON.parse(await readFile(path, "utf8")) as DemoAccount[];
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return [];
    throw new Error(`${path} cannot be read. Delete it, and it will be made again with new secrets.`, {
      cause: error,
    });
  }
}

async function writeAccounts(path: string, accounts: readonly DemoAccount[]): Promise<void> {
  const draft = await open(`${path}.draft`, "w", 0o600);
  try {
    await draft.writeFile(`${JSON.stringify(accounts, null, 2)}\n`);
    await draft.sync();
  } finally {
    await draft.close();
  }
  await rename(`${path}.draft`, path);
}
