import type { Metadata } from "next";
import { EditFacts } from "@/components/edits/edit-facts";
import { EditForm } from "@/components/edits/edit-form";
import { EFFECT_STATUS } from "@/components/edits/effects";
import { editLabel } from "@/components/encounters/edit-words";
import { GuideLink } from "@/components/guide/guide-link";
import { addressOf } from "@/components/lists/address";
import { Badge } from "@/components/ui/badge";
import { buttonClass } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { Panel } from "@/components/ui/panel";
import { getEdit } from "@/lib/server/edits/edits";
import { portalPage } from "../../portal-page";
import { programChoice } from "../../program-choice";
import { previewChange, saveChange } from "../actions";

export const metadata: Metadata = { title: "Edit" };

export default portalPage<"code">("/edits/[code]", async (visit) => {
  const { program } = programChoice(visit, "/edits").query;
  const edit = await getEdit(visit.actor, visit.params.code, program);
  const { code, setting } = edit;
  return (
    <>
      <PageHeading
        title={editLabel(edit)}
        parent={{ href: addressOf("/edits", { program }), label: "Edits" }}
        badges={<Badge {...EFFECT_STATUS[edit.effect]} />}
        actions={
          edit.checks === "encounter" && (
            <Link href={addressOf("/encounters", { status: "pended", code })} className={buttonClass()}>
              See its open pends
            </Link>
          )
        }
      />
      <Panel title="The rule" actions={<GuideLink program={edit.program} code={code} />}>
        <EditFacts edit={edit} />
        {edit.checks === "file" && (
          <p className="border-t px-4 py-3 text-sm text-muted">
            This is one of the file’s own edits, so its severity is fixed. The format or the state’s guide
            defines it, and what it rejects never reaches the state’s records.
          </p>
        )}
      </Panel>
      {setting && (
        <Panel
          title="Severity and dates"
          note="An encounter is always judged by the day on which its file was received."
          actions={
            <Link href={addressOf("/audit", { action: "change-edit", subject: code })}>Earlier changes</Link>
          }
        >
          <EditForm edit={edit} setting={setting} preview={previewChange} save={saveChange} />
        </Panel>
      )}
    </>
  );
});
