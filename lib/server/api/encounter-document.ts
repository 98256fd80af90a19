import type { z } from "zod";
import type { EncounterDetail } from "../ledger/encounter-detail";
import type { encounter } from "./schemas";

/** The claim's fields stand at the top level, so that a finding's `path` resolves in this very document. */
export function encounterDocument(detail: EncounterDetail): z.input<typeof encounter> {
  const { status, deniedBy, lineStandings } = detail;
  const lines = detail.encounter.lines.map((line, index) => ({
    ...line,
    status,
    deniedBy,
    ...lineStandings[index],
  }));
  return { ...detail, ...detail.encounter, lines };
}
