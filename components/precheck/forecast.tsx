import type { ReactNode } from "react";
import { holdsClaims, recordNoun } from "@/lib/core/record-kinds";
import { countOf } from "@/lib/core/values/words";
import { CountsBar } from "../files/counts-bar";
import { buttonClass } from "../ui/button";
import { formatCount } from "../ui/format";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { VERDICT_STATUS } from "../ui/statuses";
import { AwaitingEdits } from "./awaiting-edits";
import type { CheckResult } from "./messages";

/** What will become of a file if it is submitted as it is. */
export function forecastOf(result: CheckResult): { title: string; advice: string } {
  const { report, duplicateOf, awaiting, made, fileOfRecord, offers } = result;
  const { type, verdict } = report;
  const { records, rejected, pended } = report.counts;
  const noun = recordNoun(type);
  const where = `${offers ? "here or " : ""}in ${made ? "the spreadsheet" : "the system that made the file"}`;
  // A claim that fails against the state's records pends, but any other record is rejected.
  const mayYetFail = !holdsClaims(type) && awaiting.some(({ needs }) => needs !== "partners");
  if (duplicateOf) {
    return {
      title: "This file was already submitted",
      advice:
        "Your plan has sent exactly these bytes, so there is nothing to send. Its page says how it fared.",
    };
  }
  if (result.encrypted) {
    return {
      title: "This file is encrypted with PGP, so it cannot be checked here",
      advice:
        "The portal decrypts and checks it once it is submitted. To see its findings before that, choose the plain file.",
    };
  }
  if (verdict === "rejected") {
    return {
      title: "This file would be rejected",
      advice: `Nothing in it would be taken in. Fix the findings below, ${where}.`,
    };
  }
  if (verdict === "partial") {
    const fate = holdsClaims(type) ? "gets no CRN and cannot be corrected online" : "goes no further";
    const resend = fileOfRecord
      ? "send the whole file again, since only the latest file is processed"
      : "send it in a new file";
    return {
      title: `${formatCount(rejected)} of ${countOf(records, noun)} would be rejected`,
      advice: `If the file is submitted as it is, the other ${formatCount(records - rejected)} will ${mayYetFail ? "go on to the portal’s own edits" : "be taken in"}. A rejected ${noun} ${fate}. ${offers ? "Fix it here first, or else" : `Fix it ${where} and`} ${resend}.`,
    };
  }
  return {
    title:
      records === 0
        ? `This file is sound, but it holds no ${noun}s`
        : "Nothing in this file would be rejected",
    advice:
      pended > 0
        ? `It would be taken in whole, but ${countOf(pended, noun)} would then pend. The findings below say why.`
        : mayYetFail
          ? `That is as far as the file alone shows. The portal also checks each ${noun} against the state’s records, and may reject some then.`
          : "It would be taken in whole.",
  };
}

/** Why a file cannot be sent, whatever its check found. */
export interface Bar {
  title: string;
  advice: ReactNode;
}

interface ForecastProps {
  result: CheckResult;
  bar?: Bar;
  action: ReactNode;
}

export function Forecast({ result, bar, action }: ForecastProps): ReactNode {
  const { report, awaiting, duplicateOf } = result;
  const { title, advice } = bar ?? forecastOf(result);
  if (duplicateOf) {
    const first = (
      <Link href={`/files/${duplicateOf}`} className={buttonClass("primary")}>
        Open the first submission
      </Link>
    );
    return (
      <Notice tone="waiting" title={title} action={first}>
        {advice}
      </Notice>
    );
  }
  if (result.encrypted) {
    return (
      <Notice tone="neutral" title={title} action={action}>
        {advice}
      </Notice>
    );
  }
  return (
    <>
      <Notice tone={bar ? "bad" : VERDICT_STATUS[report.verdict].tone} title={title} action={action}>
        {advice}
      </Notice>
      <div className="flex flex-wrap items-start gap-x-16 gap-y-3">
        {report.counts.records > 0 && <CountsBar type={report.type} counts={report.counts} />}
        <AwaitingEdits awaiting={awaiting} report={report} />
      </div>
    </>
  );
}
