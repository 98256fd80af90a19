import type { Metadata } from "next";
import { PlanChoice, QuarterChoice } from "@/components/compliance/choices";
import { EnterTotals } from "@/components/compliance/enter-totals";
import { EumRows, ScoreChart } from "@/components/compliance/eum-rows";
import { SendTable } from "@/components/compliance/send-table";
import { EUM as path } from "@/components/compliance/words";
import { KeepFresh } from "@/components/cycles/keep-fresh";
import { Rows } from "@/components/lists/rows";
import { Badge } from "@/components/ui/badge";
import { ConfirmButton } from "@/components/ui/confirm-button";
import { Empty } from "@/components/ui/empty";
import { Field } from "@/components/ui/field";
import { formatDays } from "@/components/ui/format";
import { Panel } from "@/components/ui/panel";
import { formatQuarter, quarterOf } from "@/lib/core/scorecards/eum";
import { PAID_LIMITS } from "@/lib/core/scorecards/paid-tables";
import { formatShare } from "@/lib/core/scorecards/share";
import { can } from "@/lib/server/auth/actor";
import { plansSpokenFor, ruleOf } from "@/lib/server/compliance/access";
import { eumReports, quartersOf } from "@/lib/server/compliance/eum/reports";
import { scorecardPage } from "../scorecard-page";
import { changeThreshold, enter } from "./actions";

export const metadata: Metadata = { title: "EUM" };

const about =
  "Encounter Utilization Monitoring: each quarter, how much of what a plan has paid is in accepted encounters.";
const MOST_CHARTED = 12;
const QUARTERS_AHEAD = 2;

export default scorecardPage(path, { about, filters: ["plan"], exported: true }, async ({ actor, view }) => {
  const { program, today, plans } = view;
  const reports = await eumReports(view);
  const quarters = await quartersOf(view, QUARTERS_AHEAD);
  const now = quarterOf(today);
  const own = plansSpokenFor(actor, view);
  const withPlan = view.visible.length > 1;
  const scored = reports.filter(({ score }) => score).slice(0, MOST_CHARTED);

  const choices = (
    <>
      <p>
        Give what you have paid for the period&apos;s services, by rate cell. It takes the place of any totals
        that the quarter has.
      </p>
      <PlanChoice plans={own} />
      <QuarterChoice quarters={quarters.slice(QUARTERS_AHEAD)} chosen={now} />
    </>
  );
  const give = own.length > 0 && (
    <>
      <EnterTotals
        rateCells={scored[0]?.cells.map(({ rateCell }) => rateCell).filter(Boolean) ?? []}
        enter={enter}
      >
        {choices}
      </EnterTotals>
      <SendTable
        label="Upload totals"
        confirm="Score"
        route="paid-totals"
        template="paid-totals"
        megabytes={PAID_LIMITS.totalsBytes / 1024 ** 2}
        parent={path}
      >
        {choices}
      </SendTable>
    </>
  );
  const set = can(actor, "operate", { program: program.id, partnerId: null }) && (
    <ConfirmButton
      label="Set a threshold"
      title="Set a quarter's threshold"
      confirm="Set"
      action={changeThreshold.bind(null, program.id)}
    >
      <p>It holds for every plan, and for the scores that the quarter already has.</p>
      <QuarterChoice quarters={quarters} chosen={now} />
      <Field label="Threshold (%)">
        <input name="threshold" required inputMode="decimal" autoComplete="off" className="control w-24" />
      </Field>
    </ConfirmButton>
  );
  const terms = quarters.slice(0, QUARTERS_AHEAD + 3).map((each) => ({
    ...each,
    lacking: plans.filter(
      ({ id }) => !reports.some(({ partnerId, quarter }) => partnerId === id && quarter === each.quarter),
    ),
  }));
  return (
    <>
      <Panel title="Scores" actions={give}>
        {reports.some(({ status }) => status === "scoring") && <KeepFresh />}
        {scored.length > 0 && (
          <ScoreChart
            label="The latest scores"
            bars={scored.map(({ quarter, partnerName, score, threshold }) => ({
              label: formatQuarter(quarter) + (withPlan ? `: ${partnerName}` : ""),
              score: score!.score,
              threshold,
            }))}
          />
        )}
        {reports.length > 0 ? (
          <EumRows items={reports} withPlan={withPlan} />
        ) : (
          <Empty title="No quarter has been scored yet">
            {give ? "Enter or upload" : "A plan's submitter or certifier gives"} the paid totals by rate cell,
            and the score follows.
          </Empty>
        )}
      </Panel>
      <Panel title="Quarters" note={`Source: ${ruleOf(program, "eum").source}`} actions={set}>
        <Rows
          label="Quarters"
          rows={terms}
          keyOf={({ quarter }) => quarter}
          columns={[
            {
              heading: "Quarter",
              cell: ({ quarter }) => (
                <>
                  {formatQuarter(quarter)} {quarter === now && <Badge label="This quarter" tone="neutral" />}
                </>
              ),
            },
            { heading: "Services of", cell: ({ from, to }) => formatDays(from, to) },
            { heading: "Threshold", align: "right", cell: ({ threshold }) => formatShare(threshold) },
            {
              heading: "Totals",
              cell: ({ quarter, lacking }) => {
                if (quarter > now) return "Not open yet";
                if (lacking.length === 0) return "Given";
                return withPlan ? `Not given by ${lacking.map(({ name }) => name).join(", ")}` : "Not given";
              },
            },
          ]}
        />
      </Panel>
    </>
  );
});
