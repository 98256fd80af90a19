"use server";

import type { ActionResult } from "@/components/shell/action-result";
import { search, type SearchResults } from "@/lib/server/search/search";
import { act } from "../act";

export async function find(request: unknown): Promise<ActionResult<SearchResults>> {
  return act((actor) => search(actor, request));
}
