import { loadDemo, loadProgram } from "@/lib/programs";

export interface TypeTaken {
  id: string;
  title: string;
  hasSample: boolean;
  hasTemplate: boolean;
  /** Its records are about members. */
  tracked: boolean;
}

/** A program's file types, for a page to offer without loading the rule book. */
export async function typesTaken(programId: string): Promise<TypeTaken[]> {
  const [{ fileTypes }, { samples }] = await Promise.all([loadProgram(programId), loadDemo(programId)]);
  return fileTypes.map(({ id, title, sheet, tracking }) => ({
    id,
    title,
    hasSample: id in samples,
    hasTemplate: Boolean(sheet),
    tracked: Boolean(tracking),
  }));
}
