import { OPERATIONS } from "@/lib/server/api/operations";
import { endpoint, route } from "@/lib/server/api/route";
import { readJson } from "@/lib/server/http/requests";
import { addNote, listNotes } from "@/lib/server/pends/notes";

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = route(
  endpoint(OPERATIONS.listNotes, async ({ actor, params, query }) => ({
    items: (await listNotes(actor, params.crn, query.program)).items,
    next: null,
  })),
  endpoint(OPERATIONS.addNote, async ({ actor, params, query, request }) =>
    addNote(actor, params.crn, await readJson(request), query.program),
  ),
);
