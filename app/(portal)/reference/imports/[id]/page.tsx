import type { Metadata } from "next";
import { addressOf, PAGE_SIZE } from "@/components/lists/address";
import { Pager } from "@/components/lists/pager";
import { ChangeCounts, ChangeExamples } from "@/components/reference/changes";
import { ErrorRows } from "@/components/reference/error-rows";
import { ImportFacts } from "@/components/reference/import-facts";
import { ImportOutcome } from "@/components/reference/import-outcome";
import { ImportProgress } from "@/components/reference/import-progress";
import { IMPORT_STATUS } from "@/components/reference/import-status";
import { importHref, IMPORTS_ROUTE } from "@/components/reference/paths";
import { RereadForm } from "@/components/reference/reread-form";
import { Badge } from "@/components/ui/badge";
import { buttonClass } from "@/components/ui/button";
import { ConfirmButton } from "@/components/ui/confirm-button";
import { formatCount, showControls } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PageHeading } from "@/components/ui/page-heading";
import { Panel } from "@/components/ui/panel";
import { LIMITS } from "@/lib/core/limits";
import { getImport, listErrors } from "@/lib/server/reference/imports/operator";
import { kindChoices } from "@/lib/server/reference/overview";
import { portalPage } from "../../../portal-page";
import { discardPreview, loadPreview, readImportAgain } from "../../actions";

export const metadata: Metadata = { title: "Import" };

export default portalPage<"id">(
  "/reference/imports/[id]",
  async ({ actor, params, query, programs, zoneOf }) => {
    const file = await getImport(actor, params.id);
    const { id, kind, status, reading, preview, options } = file;
    const program = programs.length > 1 ? file.program : undefined;
    const errors =
      status === "faulty" && (await listErrors(actor, id, { cursor: query.cursor, limit: PAGE_SIZE }));
    const asked = Boolean(preview?.asks.length);

    const reread = (status === "faulty" || status === "ready") && (
      <Panel title="How to read it">
        <RereadForm
          key={reading}
          file={{ kind, options }}
          kinds={kindChoices(programs.find((each) => each.id === file.program)!)}
          asked={asked}
          action={readImportAgain.bind(null, id)}
        />
      </Panel>
    );
    const actions = (
      <>
        {errors && (
          <Link href={addressOf("/reference", { program, kind })} className={buttonClass()}>
            Import another file
          </Link>
        )}
        {file.discardable && (
          <ConfirmButton
            label="Discard"
            title={`Discard ${file.name}?`}
            confirm="Discard"
            action={discardPreview.bind(null, id)}
          >
            <p>Nothing of it is loaded, and the file is deleted from the portal.</p>
          </ConfirmButton>
        )}
      </>
    );

    return (
      <>
        <PageHeading
          title={file.name}
          parent={{ href: addressOf("/reference", { program }), label: "Reference data" }}
          badges={<Badge {...IMPORT_STATUS[status]} />}
          actions={actions}
        />
        <ImportFacts file={file} zone={zoneOf(file.program)} />
        <div aria-live="polite">
          <ImportOutcome
            file={file}
            load={loadPreview.bind(null, id, reading)}
            readAgain={readImportAgain.bind(null, id, { kind, ...options })}
          />
        </div>
        {(status === "reading" || status === "comparing" || status === "loading") && (
          <ImportProgress rendered={file} />
        )}
        {status !== "loaded" && Boolean(preview?.notices.length) && (
          <Notice tone="neutral">
            {preview!.notices.map((notice, place) => (
              <p key={place}>{showControls(notice)}</p>
            ))}
          </Notice>
        )}
        {asked && reread}
        {errors && (
          <Panel
            title="Errors"
            note={preview!.errors > LIMITS.findings && `${formatCount(LIMITS.findings)} of them are listed`}
            actions={
              <a href={`${IMPORTS_ROUTE}/${id}/errors`} download className={buttonClass()}>
                Export CSV
              </a>
            }
          >
            <ErrorRows errors={errors.items} />
            <Pager path={importHref(id)} query={query} next={errors.next} />
          </Panel>
        )}
        {preview && !errors && (
          <>
            <Panel
              title={status === "loaded" ? "What changed" : "What would change"}
              actions={
                status === "ready" &&
                kind !== "earlier-encounters" &&
                preview.staged > 0 && (
                  <a href={`${IMPORTS_ROUTE}/${id}/changes`} download className={buttonClass()}>
                    Export every change
                  </a>
                )
              }
            >
              <div className="p-4">
                <ChangeCounts counts={preview.counts} />
              </div>
            </Panel>
            <ChangeExamples preview={preview} />
          </>
        )}
        {!asked && reread}
      </>
    );
  },
);
