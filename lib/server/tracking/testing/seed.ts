import { vi } from "vitest";
import { loadDemo } from "@/lib/programs";
import { seedDemo } from "../../demo/seed";

/** Seeds a program's demo with only the members that a text names, since loading them all takes seconds. */
export async function seedMembersOf(program: string, text: string) {
  const demo = await loadDemo(program);
  const members = [...demo.members()].filter(({ id }) => text.includes(id));
  const byId = new Map(members.map((member) => [member.id, member]));
  const assignments = [...(demo.assignments?.() ?? [])].filter(({ memberId }) => byId.has(memberId));
  const spies = [
    vi.spyOn(demo, "members").mockReturnValue(members),
    ...(demo.assignments ? [vi.spyOn(demo, "assignments").mockReturnValue(assignments)] : []),
  ];
  const accounts = (await seedDemo([program])).filter(({ role }) => role !== "certifier");
  for (const spy of spies) spy.mockRestore();
  return { accounts, members: byId };
}
