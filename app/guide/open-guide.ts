import { notFound } from "next/navigation";
import { cache } from "react";
import { isProgramId } from "@/lib/programs";
import { type CurrentGuide, currentGuide } from "@/lib/server/guide/guide";

/** Once for a request, though its layout, its title and its page all ask. */
export const openGuide = cache((program: string): Promise<CurrentGuide> => {
  return isProgramId(program) ? currentGuide(program) : notFound();
});
