import { openPortal } from "@/lib/server/open-portal";
import { loadRecords } from "@/lib/server/reference/load";
import { world } from "./files";
import type { Portal } from "./portal";

export async function loadMembers({ data, databaseUrl }: Portal): Promise<void> {
  const [planId] = world.plans[0].identifiers.filter(({ kind }) => kind === "plan-id");
  const members = [...world.members()].filter(({ enrollments }) => enrollments[0].planId === planId.value);
  process.env.DATABASE_URL = databaseUrl;
  const portal = await openPortal({ data, existing: true });
  await loadRecords("arizona", "members", members);
  await portal.close();
}
