import type { Metadata } from "next";
import { ImportForm } from "@/components/bulk/import-form";
import { BULK_PATH, IMPORT_PATH } from "@/components/bulk/words";
import { PageHeading } from "@/components/ui/page-heading";
import { grantsFor, mustBeAble } from "@/lib/server/auth/actor";
import { BULK_LIMITS } from "@/lib/server/bulk/limits";
import { portalPage } from "../../../portal-page";

export const metadata: Metadata = { title: "Import a spreadsheet" };

export default portalPage(IMPORT_PATH, async ({ actor, programs }) => {
  mustBeAble(actor, "correct");
  const own = programs.filter(({ id }) => grantsFor(actor, "correct").some(({ program }) => program === id));
  return (
    <>
      <PageHeading title="Import a spreadsheet" parent={{ href: BULK_PATH, label: "Bulk changes" }}>
        Select pends in the queue and choose Export to fix. Fill in New value, Override reason or Void, and
        bring the file back here as XLSX or CSV.
      </PageHeading>
      <ImportForm
        programs={own.map(({ id, name }) => ({ id, name }))}
        megabytes={BULK_LIMITS.sheetMegabytes}
      />
    </>
  );
});
