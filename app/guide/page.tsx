import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { catalogue } from "@/lib/core/catalogue";
import { guideHref } from "@/lib/core/guide/addresses";
import { typeLabel } from "@/lib/core/record-kinds";
import { countOf } from "@/lib/core/values/words";
import { DEFAULT_PROGRAM_ID, loadProgram, PORTAL_PROGRAM_IDS } from "@/lib/programs";

export const metadata: Metadata = { title: "Companion guides" };

export default async function GuidesPage(): Promise<ReactNode> {
  const programs = await Promise.all(
    [...PORTAL_PROGRAM_IDS, DEFAULT_PROGRAM_ID].map((id) => loadProgram(id)),
  );
  return (
    <>
      <PageHeading title="Companion guides">
        What each program takes, how it is checked, and what comes back. A guide is made from the very rules
        that check your files, so the two always agree.
      </PageHeading>
      <ul className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
        {programs.map((program) => (
          <li
            key={program.id}
            className="relative space-y-1 rounded-lg border bg-surface p-4 hover:border-edge"
          >
            <h2 className="text-lg font-semibold">
              <Link href={guideHref(program.id)} className="link after:absolute after:inset-0">
                {program.name}
              </Link>
            </h2>
            <p>{program.fileTypes.map(({ id }) => typeLabel(id)).join(", ")}</p>
            <p className="text-sm text-muted">
              {countOf(catalogue(program).size, "edit")} · {countOf(program.responseKinds.length, "response")}
            </p>
          </li>
        ))}
      </ul>
    </>
  );
}
